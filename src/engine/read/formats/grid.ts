/** Finds the table in the rows of a CSV file or a sheet, among titles, notes and empty rows. */
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import { checkCellLength, checkTableSize, type FormatOptions, type Layer } from "./layer.js";

/** How far down the header may be. */
export const HEAD = 40;

const filled = (row: Cell[]) => row.reduce<number>((count, cell) => count + (cell === null ? 0 : 1), 0);
const isNumeric = (cell: Cell) => cell !== null && /^[-+]?\d[\d.,]*$|^\d{7}US/.test(`${cell}`);

/** The commonest value and its count; the larger value in a tie. */
export function commonest(values: number[]): [value: number, count: number] {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((p, q) => q[1] - p[1] || q[0] - p[0])[0] ?? [0, 0];
}

/** The first row of the table, and whether it names the columns. */
function findStart(
  rows: Cell[][],
  knownNames: (cells: string[]) => number,
): { start: number; named: boolean } {
  const [usual] = commonest(
    rows
      .slice(0, 200)
      .map(filled)
      .filter((count) => count > 1),
  );
  const wide = (row: Cell[]) => filled(row) >= Math.max(Math.min(2, usual), 0.6 * usual);
  let start = -1;
  let best = 0;
  let above = 0;
  let dataRows = 0;
  for (const [i, row] of rows.slice(0, HEAD).entries()) {
    if (!wide(row)) continue;
    const known = knownNames(row.filter((cell) => typeof cell === "string"));
    const hasNumbers = row.some(isNumeric);
    // Years may name columns, but a row of data may hold a word such as "Precinct" too.
    const isData = hasNumbers && (best > 0 || (known < 2 && (above > 0 || filled(row) < 3)));
    above++;
    if (isData && ++dataRows > 3) break;
    // Between a title and a header with as many known names, the header is wider or has numbers under it.
    const score = known && known + filled(row) / 1000 + (rows[i + 1]?.some(isNumeric) ? 1e-4 : 0);
    if (!isData && score > best) [start, best] = [i, score];
  }
  if (start >= 0) return { start, named: true };
  start = Math.max(0, rows.findIndex(wide));
  return { start, named: !isNumeric(rows[start].find((cell) => cell !== null) ?? null) };
}

/** A row under the table that is no part of it: a total, or prose such as its source. */
function isNote(row: Cell[]): boolean {
  if (/^(grand )?totals?:?$/i.test(`${row.find((cell) => cell !== null)}`)) return true;
  return /^#|^(source|note)s?\b/i.test(`${row[0]}`)
    ? !row.some(isNumeric)
    : filled(row) === 1 && /:| .+ .+ /.test(`${row[0]}`);
}

export function fromGrid(name: string, format: string, grid: Cell[][], options: FormatOptions): Layer {
  const { knownNames = () => 0 } = options;
  for (const row of grid)
    for (const cell of row) if (typeof cell === "string") checkCellLength(name, cell.length);
  const kept = [...grid.keys()].filter((i) => {
    const count = filled(grid[i]);
    return count > 1 || (count === 1 && !/^#(\s|$)/.test(`${grid[i][0]}`));
  });
  if (kept.length === 0) return { name, format, rows: 0, columns: new Map() };
  const { start, named } = findStart(
    kept.slice(0, 200).map((i) => grid[i]),
    knownNames,
  );
  const first = grid[kept[start]];
  const header = first.map((cell) => (named && cell !== null ? `${cell}`.replace(/\s+/g, " ") : null));
  const repeatsHeader = (row: Cell[]) => named && first.every((cell, j) => cell === (row[j] ?? null));
  const body = kept.slice(start + (named ? 1 : 0)).filter((i) => !repeatsHeader(grid[i]));
  // The census site puts a row of labels under the row of codes.
  const geoId = header.findIndex((cell) => /^geo.?id$/i.test(cell ?? ""));
  const hasLabels = body.length > 0 && /^(geography|id2?)$/i.test(`${grid[body[0]][geoId]}`);
  const labels = hasLabels ? grid[body.shift()!] : [];
  while (body.length > 1 && header.length > 1 && isNote(grid[body.at(-1)!])) body.pop();

  checkTableSize(name, body.length, header.length);
  const overlong = body.find(
    (i) => grid[i].length > header.length && filled(grid[i].slice(header.length)) > 0,
  );
  if (overlong !== undefined) {
    throw new InputError(
      `${name}, row ${overlong + 1}: there are ${grid[overlong].length} values under ${header.length} column names.`,
      'Put quotes around a value that holds the separator, such as "1,234".',
    );
  }
  const columns = new Map<string, Cell[]>();
  const aliases = new Map<string, string>();
  header.forEach((title, j) => {
    const cells = body.map((i) => grid[i][j] ?? null);
    if (title === null && filled(cells) === 0) return;
    const key = title ?? `column ${j + 1}`;
    if (labels[j] != null) aliases.set(key, `${labels[j]}`);
    const twin = columns.get(key);
    if (!twin) columns.set(key, cells);
    else if (twin.some((cell, i) => cell !== cells[i])) {
      if (knownNames([key]) > 0) {
        throw new InputError(`${name} has two different columns called "${key}".`, "Rename or remove one.");
      }
      columns.set(`${key} (column ${j + 1})`, cells);
    }
  });
  const rowNumbers = body.map((i) => i + 1);
  return { name, format, rows: body.length, columns, rowNumbers, ...(hasLabels && { aliases }) };
}
