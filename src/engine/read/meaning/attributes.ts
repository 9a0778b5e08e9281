/** What else the units' columns hold: regions, votes and plans. */
import { InputError } from "../../errors.js";
import type { Regions, Units, Votes } from "../../model.js";
import { counted } from "../../text.js";
import { columnsLike, findColumn, namedColumn } from "./columns.js";
import { commonest } from "../formats/grid.js";
import { censusIds, cleanId, compareIds, idKey } from "./ids.js";
import type { Context, Layer } from "../formats/layer.js";
import { CENSUS_PARTS, COUNTY, DISTRICT } from "./names.js";
import { districtLabel, labelKey, unitNames, WATER } from "./plan-column.js";
import { countsIn } from "./roster.js";

function regionLabels(units: Units, wanted: string): { column: string; labels: string[] } {
  const names = Object.keys(units.columns);
  const read = (column: string) => ({ column, labels: units.columns[column].map(cleanId) });
  if (wanted.toLowerCase() !== "county" || findColumn(names, wanted)) {
    return read(namedColumn("the units", names, wanted, "regions"));
  }
  const [column] = columnsLike(names, COUNTY);
  if (column) return read(column);
  const census = censusIds(units.ids);
  if (census) return { column: "county", labels: census.ids.map((id) => id.slice(0, 5)) };
  throw new InputError(
    "The units have no county column, and their ids are not census ids, which would show the county.",
    "Give --regions the name of a column.",
  );
}

export function readRegions(units: Units, wanted: string): Regions {
  const { column, labels } = regionLabels(units, wanted);
  const blank = [...labels.keys()].filter((unit) => labels[unit] === "");
  if (blank.length > 0) {
    throw new InputError(
      `Column ${column} has no region for ${counted(blank.length, "unit")}: ${unitNames(units, blank)}.`,
      "Give every unit one, or name another column with --regions.",
    );
  }
  const index = new Map([...new Set(labels.map(idKey))].sort(compareIds).map((label, i) => [label, i]));
  return { column, region: Int32Array.from(labels, (label) => index.get(idKey(label))!), count: index.size };
}

/** Names of a party's votes. The first group is the contest, and the second the party's first letter. */
const PARTY_VOTES = [
  /^([gprs]\d\d[a-z]{3})([dr])[a-z]{3}$/,
  /^((?:.*[_ .\d])?)(?=(?:dem|democrats?|democratic|rep|republicans?)(?:[_ .\d]|votes|$))([dr])/,
  /^([a-z]+\d\d_?)([dr])$/,
];

/** The one contest, if there is just one, that has a column for each of the two parties. */
function votePair(names: string[]): string[] | null {
  const contests = new Map<string, { d: string[]; r: string[] }>();
  for (const name of names.filter((name) => !/pct|perc|share|%/i.test(name))) {
    const [, contest, party] =
      PARTY_VOTES.map((pattern) => pattern.exec(name.toLowerCase())).find(Boolean) ?? [];
    if (!party) continue;
    if (!contests.has(contest)) contests.set(contest, { d: [], r: [] });
    contests.get(contest)![party as "d" | "r"].push(name);
  }
  const pairs = [...contests.values()].filter(({ d, r }) => d.length > 0 && r.length > 0);
  const both = pairs.flatMap(({ d, r }) => [...d, ...r]);
  return both.length === 2 ? both : null;
}

export function readVotes(units: Units, layers: Layer[], context: Context): Votes | null {
  const names = Object.keys(units.columns);
  const given = context.options.votes
    ?.split(",")
    .map((name) => namedColumn("the units", names, name.trim(), "votes"));
  if (given && (given.length !== 2 || given[0] === given[1])) {
    throw new InputError(
      `The setting votes cannot be "${context.options.votes}".`,
      "Give --votes two columns, such as dem,rep.",
    );
  }
  const columns = given ?? votePair(names);
  if (!columns) return null;
  try {
    const [first, second] = columns.map((column) =>
      countsIn(layers, column, "count of votes", units, context),
    );
    // Columns that were not asked for may be shares, which cannot be added up.
    if (!given && first.every((votes, unit) => votes + second[unit] <= 1.001)) return null;
    return { columns: [columns[0], columns[1]], first, second };
  } catch (error) {
    if (given || !(error instanceof InputError)) throw error;
    context.warnings.push(`The votes were not used. ${error.message}`);
    return null;
  }
}

/** 3 for "3" and for "c". */
function placeInSequence(label: string): number {
  return /^[a-z]$/.test(label) ? parseInt(label, 36) - 9 : /^\d+$/.test(label) ? Number(label) : NaN;
}

/** Columns named like plans, and columns of a few short labels that mostly agree between neighbours. */
export function findPlanColumns({ columns, neighbours, ids }: Units): string[] {
  const names = Object.keys(columns);
  const named = new Set(columnsLike(names, [...DISTRICT, /district|plan/]));
  const parts = new Set(
    columnsLike(
      names,
      CENSUS_PARTS.flatMap(([patterns]) => patterns),
    ),
  );
  return names.filter((name) => {
    const cells = columns[name];
    const most = named.has(name) ? ids.length - 1 : ids.length / 2;
    const distinct = [...new Set(cells)];
    if (parts.has(name) || distinct.length > Math.min(most, 500)) return false;
    const labels = distinct.map(districtLabel).filter((label) => label !== WATER);
    if (labels.length < 2 || labels.includes(null)) return false;
    if (named.has(name)) return true;
    if (!labels.every((label) => placeInSequence(labelKey(label!)) <= labels.length)) return false;
    const agreeing = neighbours.a.filter((a, i) => cells[a] === cells[neighbours.b[i]]).length;
    const [, largest] = commonest(cells.map((cell) => placeInSequence(labelKey(`${cell}`))));
    return agreeing >= neighbours.a.length / 2 && largest <= 0.8 * ids.length;
  });
}
