/** CSV and its kin. */
import { dsvFormat } from "d3-dsv";
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import type { Cell } from "../../model.js";
import { commonest, fromGrid, HEAD } from "./grid.js";
import { checkCellLength, checkTableSize, type FormatOptions, type Layer } from "./layer.js";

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

const [QUOTE, LINE_FEED, RETURN] = [34, 10, 13];

/** Refuses a table at the first place where it passes a limit, before any of it is parsed. Counts the quotes. */
function checkLimits(name: string, text: string, separator: string): { quotes: number } {
  const mark = separator.charCodeAt(0);
  let [rows, cells, width, start, quotes] = [0, 0, 0, 0, 0];
  let quoted = false;
  const longest = LIMITS.cellLength + 2;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) {
      quotes++;
      if (quoted || text.charCodeAt(start) === QUOTE) quoted = !quoted;
    } else if (!quoted && (code === mark || code === LINE_FEED || code === RETURN)) {
      cells++;
      if (++width > LIMITS.columns) checkTableSize(name, 1, width);
      if (code !== mark) {
        if (code === RETURN && text.charCodeAt(i + 1) === LINE_FEED) i++;
        width = 0;
        // The header and what stands above it are no rows. The exact count comes later.
        if (++rows > HEAD) checkTableSize(name, rows - HEAD, cells / rows);
      }
      start = i + 1;
    }
    if (i - start > longest) checkCellLength(name, i - start);
  }
  return { quotes };
}

/** Our own exports put an apostrophe before text that a spreadsheet would take for a formula. */
function toCell(text: string): Cell {
  const cell = text.trim();
  return (/^'+[=+\-@\t\r]/.test(cell) ? cell.slice(1) : cell) || null;
}

export function readDelimited(name: string, text: string, options: FormatOptions): Layer {
  // Excel's way to state the separator. The line stays, empty, so that rows keep their numbers.
  const stated = /^"?sep=([^\r\n])"?(?=[\r\n])/i.exec(text);
  if (stated) text = text.slice(stated[0].length);
  const separator = stated?.[1] ?? detectSeparator(text);
  const { quotes } = checkLimits(name, text, separator);
  if (text.includes(`${separator} "`)) text = text.replace(/("[^"]*")|(?<=[,;|\t]) +(?=")/g, "$1");
  const grid = dsvFormat(separator).parseRows(text, (row) => row.map(toCell));
  // A quote that is never closed swallows the rows after it without a sign.
  if (quotes % 2 === 1) {
    const row = grid.findIndex((cells) => cells.some((cell) => /[\r\n]/.test(`${cell}`)));
    if (row >= 0)
      throw new InputError(`${name}, row ${row + 1}: a quote is never closed.`, "Close or remove it.");
  }
  return {
    ...fromGrid(name, separator === "\t" ? "TSV" : "CSV", grid, options),
    semicolons: separator === ";",
  };
}
