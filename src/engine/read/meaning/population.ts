/** Which column holds the people: by its name, by what its file calls it, by its year and by its total. */
import { InputError } from "../../errors.js";
import { listed, whole } from "../../text.js";
import { censusIds } from "./census-ids.js";
import { isLike, listColumns, plain } from "./columns.js";
import type { Context } from "./context.js";
import * as names from "./names.js";
import { roughCounts, sum } from "./numbers.js";
import type { Roster } from "./roster.js";
import { knownState } from "./states.js";
import { namedOf, type Column } from "./tables.js";
import { isVoteName } from "./votes.js";

interface Candidate extends Column {
  /** Null where the cells are not counts. */
  counts: number[] | null;
  total: number;
}

const CENSUS = 2020;

const weigh = (column: Column, { options }: Context): Candidate => {
  const counts = roughCounts(column.layer, column.own, options);
  return { ...column, counts, total: sum(counts ?? []) };
};

const sameCounts = (p: Candidate, q: Candidate) => `${p.counts}` === `${q.counts}`;
const withTotal = ({ name, total }: Candidate) => `${name} (${whole(total)})`;
const isTable = ({ file }: Column) => file.account.role === "table";

/** The columns that are called a population, the likeliest first. Labels and nested names count where no name does. */
function called(columns: Column[]): Column[] {
  const ways = [
    ({ own }: Column) => own,
    ({ own, layer }: Column) => layer.aliases?.get(own)?.replace(/^estimate!!/i, "") ?? "",
    ({ own }: Column) => (names.OTHER_COUNT.test(plain(own)) ? "" : own.replace(/^.*\.(?=\D)/, "")),
  ];
  for (const way of ways) {
    const found = names.POPULATION.flatMap((pattern) =>
      columns.filter((column) => isLike(way(column), [pattern])),
    );
    if (found.length > 0) return [...new Set(found)];
  }
  return [];
}

/** The year that a name gives: 0 for a survey or an estimate of no stated year, and null where it gives none. */
function yearOf({ own }: Column): number | null {
  const name = plain(own);
  if (/^(p[12]001n|p00[12]0001|dp10001c|u7[bh]001)$/.test(name)) return CENSUS;
  if (/^(p001001|h7v001)$/.test(name)) return 2010;
  if (/acs|\de$|estimate$/.test(name)) return 0;
  const digits = /(?<!\d)(\d\d|\d{4})(?!\d)/.exec(name)?.[1];
  return digits === undefined
    ? null
    : Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 50 ? 2000 : 1900);
}

/** Of candidates that differ, the one with the census's own total, or else of the census's year, or the latest. */
function settle(rivals: Candidate[], census: number | undefined): Candidate | undefined {
  const exact = rivals.filter(({ total }) => total === census);
  if (exact.length === 1) return exact[0];
  // A column of no year may be the census's, or newer, so it beats only those that are neither.
  const current = rivals.filter((rival) => [null, CENSUS].includes(yearOf(rival)));
  const latest = Math.max(...rivals.map((rival) => yearOf(rival) ?? 0));
  const left = current.length > 0 ? current : rivals.filter((rival) => yearOf(rival) === latest);
  return left.length === 1 ? left[0] : undefined;
}

function chooseAmong(found: Column[], census: number | undefined, context: Context): Candidate {
  const weighed = found.map((column) => weigh(column, context));
  // Shares, such as a column "pop" that sums to 1, are no people.
  const usable = weighed.filter(({ total }) => total > 1.001);
  const rivals = usable.filter((one, i) => !usable.slice(0, i).some((other) => sameCounts(one, other)));
  if (rivals.length < 2) return rivals[0] ?? weighed[0];
  const chosen = settle(rivals, census);
  if (!chosen) {
    throw new InputError(
      `Several columns could be the population, and they differ: ${listed(rivals.map(withTotal))}.`,
      "Choose one with --population.",
    );
  }
  const others = listed(rivals.filter((rival) => rival !== chosen).map(({ name }) => name));
  context.warnings.push(
    `The population is column ${chosen.own} of ${chosen.layer.name}, and not ${others}. Choose another with --population.`,
  );
  return chosen;
}

const NOT_PEOPLE = [
  names.ID,
  names.POSSIBLE_ID,
  names.CENSUS_ID,
  names.CENSUS_PART,
  names.ROW_NUMBER,
  names.DISTRICT,
]
  .flat()
  .concat(
    names.LONGITUDE,
    names.LATITUDE,
    names.OTHER_COUNT,
    /area|aland|awater|leng|perim|dens|pct|perc|share/,
  );

/** Columns of counts whose names do not say what they count. */
function unexplained(columns: Column[], context: Context): Candidate[] {
  const { regions, votes } = context.options;
  const given = `${regions ?? ""},${votes ?? ""}`.split(",").map(plain);
  return columns
    .filter(
      ({ own, file }) => !isLike(own, NOT_PEOPLE) && !isVoteName(own) && own !== file.account.used.tableId,
    )
    .filter(({ name }) => !given.includes(plain(name)))
    .map((column) => weigh(column, context))
    .filter(({ total }) => total > 0);
}

/** A table was brought for something. If it holds what may be newer people, the units' own are not taken unasked. */
function checkTables(
  own: Candidate,
  tables: Column[],
  census: number | undefined,
  context: Context,
): Candidate {
  const isAlone = ({ file, own: name }: Column) =>
    !tables.some(
      (other) =>
        other.file === file &&
        ![name, file.account.used.tableId].includes(other.own) &&
        weigh(other, context).counts,
    );
  // Among other counts, such as a candidate's votes, only a like total speaks for a column.
  const isNear = (rival: Candidate) => {
    const factor = Math.max(rival.total / own.total, own.total / rival.total);
    return factor < 1.5 || (factor < 10 && (/pop/.test(plain(rival.own)) || isAlone(rival)));
  };
  const rivals = unexplained(tables, context).filter((rival) => isNear(rival) && !sameCounts(rival, own));
  if (rivals.length === 0) return own;
  const exact = rivals.filter(({ total }) => total === census);
  if (exact.length === 1 && own.total !== census) return exact[0];
  throw new InputError(
    `The population could be ${withTotal(own)} of ${own.layer.name}, or in ${rivals[0].layer.name}: ${listed(rivals.map(withTotal), 5)}.`,
    "Choose one with --population.",
  );
}

/** The column of the population, or null if none is found. The tables' come before the units' own. */
export function choosePopulation(columns: Column[], roster: Roster, context: Context): Column | null {
  if (context.options.population) {
    return namedOf(
      [...columns.filter(isTable), ...columns.filter((c) => !isTable(c))],
      context.options.population,
      "population",
    );
  }
  const census = knownState(roster.fips)?.people;
  const tables = columns.filter(isTable);
  const inTables = called(tables);
  if (inTables.length > 0) return chooseAmong(inTables, census, context);
  const own = called(columns.filter((column) => !isTable(column)));
  if (own.length > 0) return checkTables(chooseAmong(own, census, context), tables, census, context);
  const exact = unexplained(columns, context).filter(({ total }) => total === census);
  return exact.length > 0 && exact.every((one) => sameCounts(one, exact[0])) ? exact[0] : null;
}

/** @param layers The tables, and then the units. */
export function noPopulation(layers: Column["layer"][], roster: Roster, bundled: string | null): InputError {
  if (bundled && layers.length === 1) {
    return new InputError(
      `No population is bundled for ${bundled}.`,
      `Give --level tract to download the Census Bureau's tracts, people and enacted plan, or --pack. For counties, at data.census.gov open table P1 of the 2020 Decennial Census (Redistricting Data, PL 94-171), choose all counties in ${bundled}, download it as a ZIP, and give that with --table.`,
    );
  }
  const level = censusIds(roster.ids)?.level.replace(" or voting districts", "") ?? "units";
  return new InputError(
    `${layers[0].name} has no column that is recognised as the population.`,
    `Name one with --population, or bring a table that has one with --table, such as table P1 of the 2020 Decennial Census (Redistricting Data, PL 94-171) for these ${level}, from data.census.gov. ${listColumns(layers[0].columns.keys())}`,
  );
}
