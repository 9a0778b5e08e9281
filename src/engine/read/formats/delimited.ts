/** CSV and its kin. */
import { dsvFormat } from "d3-dsv";
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import { commonest, fromGrid } from "./grid.js";
import { checkTableSize, type Layer } from "./layer.js";

/** The comma comes last, since it also appears inside numbers and names. */
const SEPARATORS = ["\t", ";", "|", ","];

/** The separator that gives the most rows of one width. */
function detectSeparator(text: string): string {
  const sample = text.slice(0, 200_000);
  let best = { separator: ",", rows: 0 };
  // The parser takes any character after a closing quote for the separator, so quoted cells would suit them all.
  const unquoted = sample.replace(/(?<=^|[,;|\t])"[^"]*(""[^"]*)*"/gm, "");
  for (const separator of SEPARATORS.filter((candidate) => unquoted.includes(candidate))) {
    const widths = dsvFormat(separator)
      .parseRows(sample)
      .slice(0, 200)
      .map((row) => row.length);
    const [, rows] = commonest(widths.filter((width) => width > 1));
    if (rows > best.rows) best = { separator, rows };
  }
  return best.separator;
}

function occurrences(text: string, character: string): number {
  let count = 0;
  for (let i = text.indexOf(character); i >= 0; i = text.indexOf(character, i + 1)) count++;
  return count;
}

/** Our own exports put an apostrophe before text that a spreadsheet would take for a formula. */
function toCell(text: string): Cell {
  const cell = text.trim();
  return (/^'+[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell) || null;
}

export function readDelimited(name: string, text: string): Layer {
  // Excel's way to state the separator. The line stays, empty, so that rows keep their numbers.
  const stated = /^"?sep=([^\r\n])"?(?=[\r\n])/i.exec(text);
  if (stated) text = text.slice(stated[0].length);
  const separator = stated?.[1] ?? detectSeparator(text);
  const lines = occurrences(text, "\n") || occurrences(text, "\r");
  checkTableSize(name, lines, occurrences(text, separator) / (lines || 1) || 1);
  if (text.includes(`${separator} "`)) text = text.replace(/("[^"]*")|(?<=[,;|\t]) +(?=")/g, "$1");
  const grid = dsvFormat(separator).parseRows(text, (row) => row.map(toCell));
  // A quote that is never closed swallows the rows after it without a sign.
  if (occurrences(text, '"') % 2 === 1) {
    const row = grid.findIndex((cells) => cells.some((cell) => /[\r\n]/.test(`${cell}`)));
    if (row >= 0)
      throw new InputError(`${name}, row ${row + 1}: a quote is never closed.`, "Close or remove it.");
  }
  return { ...fromGrid(name, separator === "\t" ? "TSV" : "CSV", grid), semicolons: separator === ";" };
}
