/** Finding columns by name, whatever their letter case, spaces and punctuation. */
import { InputError } from "../../errors.js";
import { listed } from "../../text.js";

export const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** The columns whose plain names match, those of earlier patterns first. */
export function columnsLike(names: Iterable<string>, patterns: readonly RegExp[]): string[] {
  const all = [...names].map((name) => [name, plain(name)]);
  const found = patterns.flatMap((pattern) =>
    all.filter(([, key]) => pattern.test(key)).map(([name]) => name),
  );
  return [...new Set(found)];
}

export function isLike(name: string, patterns: readonly RegExp[]): boolean {
  return patterns.some((pattern) => pattern.test(plain(name)));
}

export function findColumn(names: Iterable<string>, wanted: string): string | undefined {
  const all = [...names];
  return (
    all.find((name) => name === wanted) ??
    all.find((name) => name.trim().toLowerCase() === wanted.toLowerCase()) ??
    all.find((name) => plain(name) !== "" && plain(name) === plain(wanted))
  );
}

export function listColumns(names: Iterable<string>): string {
  const all = [...names];
  return all.length ? `The columns are ${listed(all, 30)}.` : "There are no columns.";
}

/** The column that a setting names. */
export function namedColumn(file: string, names: Iterable<string>, wanted: string, setting: string): string {
  const all = [...names];
  const found = findColumn(all, wanted);
  if (found !== undefined) return found;
  throw new InputError(
    `There is no column "${wanted}" in ${file}.`,
    `Give --${setting} one that exists. ${listColumns(all)}`,
  );
}
