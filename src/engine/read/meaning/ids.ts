/** Unit ids: their many spellings and their order. */
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import { rowName, type Layer } from "../formats/layer.js";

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

/** Whether ids count the rows, from 0 or from 1, in any order. */
export function isSerial(ids: string[]): boolean {
  if (!ids.every((id) => isDigits(id) && Number(id) <= ids.length)) return false;
  return new Set(ids.map(Number)).size === ids.length;
}

/** How many different ids there are, blanks apart. */
export function countDistinct(ids: string[]): number {
  return new Set(ids.map(idKey)).add("").size - 1;
}
