/** Which of the Census Bureau's files a state is made from, and where the Bureau keeps them. */
import type { Chamber, Enacted, Level } from "../model.js";

export const BUREAU = "https://www2.census.gov/";
export const CENSUS_YEAR = 2020;

/** The plans are those of the 2024 TIGER/Line files. */
const PLAN_YEAR = 2024;
const CONGRESS = 119;

export interface CensusFile {
  name: string;
  /** Under the Bureau's address, with the name. */
  path: string;
}

const inFolder = (folder: string, name: string): CensusFile => ({ name, path: `geo/${folder}/${name}` });

export const LEVELS: Record<
  Level,
  { plural: string; shapes: string | null; people: [folder: string, code: string] }
> = {
  county: { plural: "counties", shapes: null, people: ["county", "CO"] },
  tract: { plural: "tracts", shapes: "tract", people: ["tract", "TR"] },
  "block-group": { plural: "block groups", shapes: "bg", people: ["blkgrp", "BG"] },
};

export const CHAMBERS: Record<Chamber, { folder: string; layer: string; column: string; districts: string }> =
  {
    congress: {
      folder: "CD",
      layer: `cd${CONGRESS}`,
      column: `CD${CONGRESS}FP`,
      districts: "congressional districts",
    },
    senate: { folder: "SLDU", layer: "sldu", column: "SLDUST", districts: "state senate districts" },
    house: { folder: "SLDL", layer: "sldl", column: "SLDLST", districts: "state house districts" },
  };

/** Null for counties, which are bundled. */
export function shapesFile(fips: string, level: Level): CensusFile | null {
  const { shapes } = LEVELS[level];
  return shapes
    ? inFolder(`tiger/GENZ${CENSUS_YEAR}/shp`, `cb_${CENSUS_YEAR}_${fips}_${shapes}_500k.zip`)
    : null;
}

/** One file serves every state. */
export function peopleFile(level: Level): CensusFile {
  const [folder, code] = LEVELS[level].people;
  return inFolder(`docs/reference/cenpop${CENSUS_YEAR}/${folder}`, `CenPop${CENSUS_YEAR}_Mean_${code}.txt`);
}

export function planFile(fips: string, chamber: Chamber): CensusFile {
  const { folder, layer } = CHAMBERS[chamber];
  return inFolder(`tiger/TIGER${PLAN_YEAR}/${folder}`, `tl_${PLAN_YEAR}_${fips}_${layer}.zip`);
}

export function enactedPlan(state: string, chamber: Chamber): { name: string; enacted: Enacted } {
  const congress = chamber === "congress" ? CONGRESS : null;
  return {
    name: `${state}'s ${CHAMBERS[chamber].districts} of ${PLAN_YEAR}${congress ? ` (${congress}th Congress)` : ""}`,
    enacted: { chamber, year: PLAN_YEAR, congress },
  };
}
