/** From text to a JSON value, within the limits. */
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { HEAD } from "./grid.js";
import { checkCellLength, checkTableSize } from "./layer.js";

const DEEPEST = 200;
const [QUOTE, BACKSLASH, COMMA, OPEN, CLOSE] = [...'"\\,{}'].map((character) => character.charCodeAt(0));

/** `JSON.parse` cannot be stopped, so a list, a string or a nesting that passes a limit is found first. */
function checkLimits(name: string, text: string): void {
  const outer: number[] = [];
  const most = LIMITS.rows + HEAD;
  let items = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) {
      const start = i;
      while (++i < text.length && text.charCodeAt(i) !== QUOTE && i - start <= LIMITS.cellLength + 1)
        if (text.charCodeAt(i) === BACKSLASH) i++;
      checkCellLength(name, i - start - 1);
    } else if (code === COMMA) {
      if (++items > most) checkTableSize(name, items, 1);
    } else if ((code | 32) === OPEN) {
      // That is "{" or "[". At the top, each begins a line of JSON Lines.
      if (outer.length === 0 && ++items > most) checkTableSize(name, items, 1);
      if (outer.push(items) > DEEPEST)
        throw new InputError(`${name} is JSON nested more than ${DEEPEST} deep.`, "Export it again.");
      items = 0;
    } else if ((code | 32) === CLOSE) items = outer.pop() ?? 0;
  }
}

export function parseJson(name: string, text: string): unknown {
  checkLimits(name, text);
  try {
    return JSON.parse(text);
  } catch (error) {
    // Python writes NaN and Infinity, which JSON lacks.
    const mended = /NaN|Infinity/.test(text)
      ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|NaN|-?Infinity/g, (token) =>
          token[0] === '"' ? token : "null",
        )
      : text;
    const byLine = () =>
      mended
        .replaceAll("\x1e", "")
        .split(/[\r\n]+/)
        .flatMap((line) => (line.trim() ? [JSON.parse(line)] : []));
    for (const attempt of [() => JSON.parse(mended), byLine]) {
      try {
        return attempt();
      } catch {
        // The first error is the one that explains the file.
      }
    }
    throw new InputError(
      `${name} is not valid JSON (${(error as Error).message.replace(/\s+/g, " ")}).`,
      "If it was cut short, download or export it again.",
    );
  }
}
