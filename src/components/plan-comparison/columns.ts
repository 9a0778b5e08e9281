/** The columns of the units that can be summed. */
import type { Cell } from "../../engine/model.js";
import { parseNumber } from "../../engine/read/meaning/numbers.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";

/** Codes and coordinates are numbers too, and their sums are nonsense. They are summed only when named. */
const CODES =
  /(fp|fips|(tract|blkgrp|block)ce|(^|_|geo|object|f)id|code|zip|zcta)\d*$|^(cd\d|sld[ul]|intpt)|^(x|y|lat|lon|lng|latitude|longitude)$/i;

/** A column as numbers, with NaN where a value is missing. Null where it holds text, or could be read two ways. */
export function numbersOf(cells: Cell[], decimal: "point" | "comma" | null): Float64Array | null {
  const isBlank = (cell: Cell): boolean => cell === null || cell === "";
  const [first, second] = (decimal ? [decimal] : (["point", "comma"] as const))
    .map((mark) => Float64Array.from(cells, (cell) => parseNumber(cell, mark)))
    .filter((values) => values.every((value, row) => Number.isFinite(value) || isBlank(cells[row])));
  // Counts are whole as a rule, so 1,234 is thousands. 1.234 may be either.
  const isDoubtful = second && cells.some((cell) => typeof cell === "string" && cell.includes("."));
  return first && !isDoubtful && !cells.every(isBlank) ? first : null;
}

/** The columns worth offering, besides the people and the votes. */
export function summable({ dataset, settings }: Snapshot): Map<string, Float64Array> {
  const { units, planColumns, votes, regions, recognised } = dataset;
  const used = recognised.flatMap(({ role, used }) =>
    role === "units" || role === "table" ? Object.values(used) : [],
  );
  const spoken = new Set([...used, ...planColumns, ...(votes?.columns ?? []), regions?.column]);
  return new Map(
    Object.entries(units.columns).flatMap(([name, cells]) => {
      const values = !spoken.has(name) && !isCode(name, cells) && numbersOf(cells, settings.decimal);
      return values ? [[name, values]] : [];
    }),
  );
}

function isCode(name: string, cells: Cell[]): boolean {
  return CODES.test(name) || cells.some((cell) => typeof cell === "string" && /^0\d/.test(cell));
}
