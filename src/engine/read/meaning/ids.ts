/** Unit ids: their many spellings, their order, and what census ids say. */
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import { columnsLike } from "./columns.js";
import { rowName, type Layer } from "../formats/layer.js";
import { CENSUS_PARTS } from "./names.js";

export const isDigits = (id: string): boolean => /^\d+$/.test(id);

/** An id without what the census site and spreadsheets add to it. Empty for a blank. */
export function cleanId(cell: Cell): string {
  const text = `${cell ?? ""}`;
  if (isDigits(text)) return text;
  const id = text
    .trim()
    .normalize()
    .replace(/^="(.*)"$|^'(?=\d+$)/, "$1")
    .replace(/^\d{3}[\dA-Z]{2,4}US(?=\w)/i, "")
    .replace(/^(\d+)[.,]00?$/, "$1");
  if (/^[1-9]\d{0,2}(,\d{3})+(\.0+)?$/.test(id)) return id.replace(/,|\..*/g, "");
  // Scientific notation is harmless while it keeps every digit.
  const [, fraction, power] = /^\d[.,](\d+)E\+(\d+)$/i.exec(id) ?? [];
  return fraction?.length >= Number(power) ? `${Number(id.replace(",", "."))}` : id;
}

/** The same for an id with and without its leading zeros. */
export function idKey(id: string): string {
  return id[0] === "0" && isDigits(id) ? id.replace(/^0+(?=\d)/, "") : id;
}

/** Numbers by value, then text by code unit, so that no locale and no lost zero changes the order. */
export function compareIds(p: string, q: string): number {
  const [a, b] = [idKey(p), idKey(q)];
  const numeric = isDigits(a);
  if (numeric !== isDigits(b)) return numeric ? -1 : 1;
  return (numeric && a.length - b.length) || (a < b ? -1 : a > b ? 1 : 0);
}

export function readIds(layer: Layer, column: string): string[] {
  return layer.columns.get(column)!.map((cell, row) => {
    const id = cleanId(cell);
    if (!/^\d([.,]\d+)?E\+\d+$/i.test(id)) return id;
    throw new InputError(
      `${layer.name}, ${rowName(layer, row)}: the id ${id} in column ${column} was rounded by a spreadsheet, and its digits are lost.`,
      "Download the file again, and use it unopened or import that column as text.",
    );
  });
}

/** Census ids put together from columns for the state, the county and so on, as the census API gives them. */
export function composedIds(layer: Layer): { column: string; ids: string[] } | null {
  const used: string[] = [];
  let ids = new Array<string>(layer.rows).fill("");
  for (const [patterns, width] of CENSUS_PARTS) {
    const [column] = columnsLike(layer.columns.keys(), patterns);
    const parts = layer.columns.get(column)?.map(cleanId);
    if (!parts?.every((part) => isDigits(part) && part.length <= width)) break;
    ids = ids.map((id, row) => id + parts[row].padStart(width, "0"));
    used.push(column);
  }
  return used.length > 1 ? { column: used.join(" + "), ids } : null;
}

const LEVELS: Record<number, string> = {
  5: "counties",
  11: "tracts or voting districts",
  12: "block groups",
  15: "blocks",
};

/** The ids with any lost zero restored, if they all have the form of one kind of census id. */
export function censusIds(ids: string[]): { level: string; ids: string[] } | null {
  if (ids.length === 0 || !ids.every((id) => /^\d{4}[\dA-Z-]*$/i.test(id))) return null;
  const longest = ids.reduce((most, id) => Math.max(most, id.length), 0);
  let width = longest in LEVELS ? longest : longest + 1;
  // A block group that lost its zero is as long as a tract. Nearly all county codes are odd, which tells them apart.
  const odd = (place: number) => ids.filter((id) => Number(id[place]) % 2 === 1).length > 0.95 * ids.length;
  const oneState = ids.every((id) => id.length === 11 && isDigits(id) && id[0] === ids[0][0]);
  if (width === 11 && oneState && ids[0][0] !== "0" && odd(3) && !odd(4)) width = 12;
  if (!(width in LEVELS) || ids.some((id) => id.length < width - 1)) return null;
  return { level: LEVELS[width], ids: ids.map((id) => id.padStart(width, "0")) };
}
