/** Row numbers by which an earlier release may have known the units. Plan links from then refer to them. */
import type { Units } from "../../model.js";

/** For each column of distinct whole numbers: those numbers in order, and the unit that has each. */
export function formerIds({ columns }: Pick<Units, "columns">): { ids: string[]; units: number[] }[] {
  return Object.values(columns).flatMap((cells) => {
    if (!cells.every((cell) => /^\d+$/.test(`${cell}`)) || new Set(cells).size < cells.length) return [];
    const units = [...cells.keys()].sort((p, q) => Number(cells[p]) - Number(cells[q]));
    return { ids: units.map((unit) => `${cells[unit]}`), units };
  });
}
