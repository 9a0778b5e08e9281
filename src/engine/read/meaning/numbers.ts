/** Numbers as people and spreadsheets write them. */
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import type { Layer } from "../formats/layer.js";
import type { ReadOptions } from "../dataset/request.js";

type Mark = "point" | "comma";

const GRAMMAR: Record<Mark, RegExp> = {
  point: /^[-+]?((\d+|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i,
  comma: /^[-+]?((\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?|,\d+)(e[-+]?\d+)?$/i,
};

const tidy = (text: string) =>
  text
    .normalize("NFKC")
    .replace(/^="(.*)"$|^'/, "$1")
    .replace(/^[−–]/, "-")
    .replace(/(?<=\d)[\s'’_](?=\d{3}(\D|$))/g, "");

/** NaN for anything that is not a number with that decimal mark. */
export function parseNumber(cell: Cell, mark: Mark): number {
  if (typeof cell !== "string") return cell ?? NaN;
  const text = tidy(cell);
  if (!GRAMMAR[mark].test(text)) return NaN;
  return Number(mark === "point" ? text.replaceAll(",", "") : text.replaceAll(".", "").replace(",", "."));
}

/** The mark that most values can only be read with, and the first row that reads two ways, like 1.234. */
function evidence(cells: Cell[]): { mark: Mark | null; doubtful: number } {
  let balance = 0;
  let doubtful = -1;
  cells.forEach((cell, row) => {
    if (typeof cell !== "string" || !/[.,]/.test(cell)) return;
    const [point, comma] = [GRAMMAR.point.test(tidy(cell)), GRAMMAR.comma.test(tidy(cell))];
    if (point && comma && doubtful < 0) doubtful = row;
    balance += Number(point) - Number(comma);
  });
  return { mark: balance > 0 ? "point" : balance < 0 ? "comma" : null, doubtful };
}

/** Reads a column of people or votes. `where` names the unit of a row. */
export function readCounts(
  layer: Layer,
  column: string,
  what: string,
  where: (row: number) => string,
  options: ReadOptions,
): Float64Array {
  const cells = layer.columns.get(column)!;
  const refuse = (row: number, fault: string, remedy: string) =>
    new InputError(`${layer.name}, ${where(row)}: the ${what} in column ${column} ${fault}.`, remedy);
  const found = evidence(cells);
  let mark = options.decimal ?? found.mark ?? "point";
  if (!options.decimal && found.doubtful >= 0) {
    const hasComma = `${cells[found.doubtful]}`.includes(",");
    // Counts are whole as a rule, so 1,234 is thousands. 1.234 is so only among semicolons.
    if (!found.mark && !hasComma && layer.semicolons) mark = "comma";
    else if (found.mark ? hasComma && mark === "comma" && !layer.semicolons : !hasComma) {
      throw refuse(
        found.doubtful,
        `is "${cells[found.doubtful]}", which may hold a decimal mark or a thousands separator`,
        "Say which mark is the decimal one, with --decimal point or --decimal comma.",
      );
    }
  }
  return Float64Array.from(cells, (cell, row) => {
    const value = parseNumber(cell, mark);
    if (value >= 0 && value <= Number.MAX_SAFE_INTEGER) return value + 0;
    const fault =
      cell === null ? "is missing" : value < 0 ? `is negative (${cell})` : `is "${cell}", not a number`;
    throw refuse(row, fault, "Give a number, or 0 where there are none.");
  });
}

/** Reads a column of coordinates, which may name a hemisphere: "93.6° W". NaN where one cannot be read. */
export function readCoordinates(cells: Cell[], options: ReadOptions): number[] {
  const bare = cells.map((cell) =>
    typeof cell === "string"
      ? cell.replace(/^([\d.,]+)\s*°?\s*[WS]$/i, "-$1").replace(/(?<=\d)\s*(°\s*[NE]?|[NE])$/i, "")
      : cell,
  );
  const found = evidence(bare);
  // Degrees have no thousands, so a lone comma is a decimal mark.
  const mark = options.decimal ?? found.mark ?? (`${bare[found.doubtful]}`.includes(",") ? "comma" : "point");
  return bare.map((cell) => parseNumber(cell, mark));
}
