/** The votes of two parties. */
import { InputError } from "../../errors.js";
import type { Votes } from "../../model.js";
import { note, type Context } from "./context.js";
import type { Roster } from "./roster.js";
import { countsIn, namedOf, type Column } from "./tables.js";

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

export function isVoteName(name: string): boolean {
  return PARTY_VOTES.some((pattern) => pattern.test(name.toLowerCase()));
}

export function readVotes(all: Column[], roster: Roster, context: Context): Votes | null {
  const { votes } = context.options;
  const names = votes?.split(",") ?? votePair(all.map(({ name }) => name));
  const columns = names?.map((name) => namedOf(all, name.trim(), "votes"));
  if (!columns) return null;
  if (columns.length !== 2 || columns[0] === columns[1]) {
    throw new InputError(
      `The setting votes cannot be "${votes}".`,
      "Give --votes two columns, such as dem,rep.",
    );
  }
  try {
    const [first, second] = columns.map((column) => countsIn(column, "count of votes", roster, context));
    // Columns that were not asked for may be shares, which cannot be added up.
    if (!votes && first.every((count, unit) => count + second[unit] <= 1.001)) return null;
    for (const { file } of columns) {
      note(file, { votes: columns.flatMap((column) => (column.file === file ? column.own : [])).join(", ") });
    }
    return { columns: [columns[0].name, columns[1].name], first, second };
  } catch (error) {
    if (votes || !(error instanceof InputError)) throw error;
    context.warnings.push(`The votes were not used. ${error.message}`);
    return null;
  }
}
