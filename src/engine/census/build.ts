/** Makes a pack from the Census Bureau's files. A state by name is opened as that pack, so both give one result. */
import type { MultiPolygon } from "geojson";
import { expandState } from "../bundled/expand.js";
import type { BundledState } from "../bundled/format.js";
import { InputError } from "../errors.js";
import type { Ground } from "../fit/choice.js";
import { fitShapes } from "../fit/fit.js";
import { joinIslands } from "../geometry/islands.js";
import { measureNeighbours } from "../geometry/measure.js";
import { overlapShares } from "../geometry/overlay.js";
import { alignLongitudes, toShapes } from "../geometry/shapes.js";
import type { Chamber, Level } from "../model.js";
import type { Pack, PackedPlan } from "../pack/layout.js";
import { unitColumns } from "../pack/open.js";
import { packedPlan } from "../pack/plan.js";
import type { Source } from "../read/bytes/source.js";
import { readPolygons } from "../read/formats/coordinates.js";
import { readLayers } from "../read/formats/index.js";
import { rowName, type Extras } from "../read/formats/layer.js";
import { counted } from "../text.js";
import { CENSUS_YEAR, CHAMBERS, enactedPlan, LEVELS } from "./files.js";
import { readPeople } from "./people.js";
import { countiesOf, countyOutlines, joinUnits } from "./units.js";

export interface Sources {
  state: BundledState;
  level: Level;
  /** Null for counties. */
  shapes: Source | null;
  people: Source;
  plan: { chamber: Chamber; file: Source } | null;
}

/** Chambers whose districts elect different numbers of members, and so differ in people on purpose. */
const UNEQUAL = ["MD house", "NH house", "VT house", "VT senate"];

/** The shapes of a file by the values of one column, or by the end of their ids. Rows with no shape are left out. */
async function shapesBy(column: string, source: Source, extras?: Extras): Promise<Map<string, MultiPolygon>> {
  const layer = (await readLayers(source, {}, extras)).find(
    ({ geometries, columns }) => geometries && (columns.has(column) || columns.has("GEOID")),
  );
  if (!layer) {
    throw new InputError(
      `${source.name} has no shapes with the column ${column}, so it is not the Census Bureau's file.`,
      "Replace it in the cache and in any mirror.",
    );
  }
  const found = new Map<string, MultiPolygon>();
  const context = { options: {}, extras, warnings: [] };
  readPolygons(layer, (row) => rowName(layer, row), context, true).forEach(({ coordinates }, row) => {
    const key = `${layer.columns.get(column)?.[row] ?? `${layer.columns.get("GEOID")![row]}`.slice(2)}`;
    if (coordinates.length > 0)
      found.set(key, {
        type: "MultiPolygon",
        coordinates: [...(found.get(key)?.coordinates ?? []), ...coordinates],
      });
  });
  return found;
}

async function fitEnacted({ state, plan }: Sources, units: Ground, extras?: Extras): Promise<PackedPlan> {
  const { chamber, file } = plan!;
  const { name, enacted } = enactedPlan(state.name, chamber);
  // ZZ is water that lies in no district.
  const drawn = [...(await shapesBy(CHAMBERS[chamber].column, file, extras))].filter(
    ([code]) => !/^Z+$/.test(code),
  );
  drawn.sort(([p], [q]) => (p < q ? -1 : 1));
  const lines = toShapes(drawn.map(([, shape]) => shape));
  alignLongitudes(lines.coordinates, units.shapes!);
  const labels = drawn.map(([code]) => code.replace(/^0+(?=.)/, ""));
  const warnings = UNEQUAL.includes(`${state.code} ${chamber}`)
    ? [
        `${name} elect different numbers of members, so they differ in population on purpose. The sampled plans have equal districts, and are no like comparison.`,
      ]
    : [];
  const fitted = fitShapes({ name, origin: file.name, labels }, lines, units, overlapShares, warnings);
  return packedPlan(
    { ...fitted, enacted },
    `Plan: U.S. Census Bureau, TIGER/Line shapefiles of ${enacted.year} (${file.name}).`,
    warnings,
  );
}

export async function buildPack(sources: Sources, extras?: Extras): Promise<Pack> {
  const { level, people } = sources;
  const state = expandState(sources.state);
  const notes: string[] = [];
  const outlines = sources.shapes ? await shapesBy("GEOID", sources.shapes, extras) : countyOutlines(state);
  const joined = joinUnits(
    outlines,
    { name: people.name, rows: readPeople(people, state.fips) },
    level,
    notes,
  );
  const { ids, shapes } = joined;

  const { neighbours, joined: islands } = joinIslands(measureNeighbours(shapes), ids.length, shapes, null)!;
  if (islands.length > 0)
    notes.push(`${counted(islands.length, "island is", "islands are")} joined to the nearest shore.`);
  const units = {
    credit: `Shapes of ${LEVELS[level].plural} and people: U.S. Census Bureau, cartographic boundaries and ${CENSUS_YEAR} census (${sources.shapes?.name ?? "us-atlas"}, ${people.name}).`,
    ...joined,
    bridges: Int32Array.from(islands.flatMap(({ from, to }) => [from, to])),
  };
  const counties = countiesOf(ids, state);
  const columns = unitColumns({ units, counties });
  const ground = {
    ids,
    names: columns.NAME as string[],
    population: Float64Array.from(units.population),
    neighbours,
    shapes,
    columns,
  };
  return {
    state: { code: state.code, fips: state.fips, name: state.name },
    level,
    year: CENSUS_YEAR,
    notes,
    counties,
    units,
    plan: sources.plan && (await fitEnacted(sources, ground, extras)),
    points: {
      source: "GeoNames",
      credit: "ZIP code locations, a stand-in for post offices: GeoNames (CC BY).",
      standIn: true,
      approximate: null,
      towns: null,
      ...state.points,
    },
  };
}
