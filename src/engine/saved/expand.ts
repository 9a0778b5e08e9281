/**
 * Reads the entries of a baked study, which are stored in forms that deflate to a third. No value is changed.
 * An entry's form is a further ending of its name:
 * - `.planes`: the first byte of every number, then every second byte, and so on.
 * - `.steps`: 32-bit integers as their differences, folded (0, -1, 1 become 0, 1, 2) and in planes.
 * - `.path`: positions on a grid, as folded integers in planes. They are the steps to a degree, the number of
 *   positions, a turn for each, and then the steps east and north of the new ones. A turn of 0 is a new position,
 *   a step away from the last. Any other moves a cursor over the positions of this and all earlier paths, by that
 *   much if it is negative and else by one less, and repeats the position there.
 */

import { demand, type Entries } from "./codec.js";

/** Rows become columns. `rows` is the number of rows of the input. */
export function transposed(bytes: Uint8Array, rows: number): Uint8Array {
  const out = new Uint8Array(bytes.length);
  const columns = bytes.length / rows;
  for (let r = 0, at = 0; r < rows; r++) for (let c = 0; c < columns; c++) out[c * rows + r] = bytes[at++];
  return out;
}

function positions(numbers: Int32Array, seen: number[], name: string): Float64Array {
  const [scale, length] = numbers;
  demand(scale > 0 && length >= 0 && length + 2 <= numbers.length, name);
  const first = seen.length;
  let [step, cursor, x, y] = [length + 2, 0, 0, 0];
  for (const turn of numbers.subarray(2, step)) {
    if (turn) {
      cursor += 2 * (turn < 0 ? turn : turn - 1);
      demand(cursor >= 0 && cursor < seen.length, name);
      x = seen[cursor];
      y = seen[cursor + 1];
    } else {
      x = (Math.round(x * scale) + numbers[step++]) / scale;
      y = (Math.round(y * scale) + numbers[step++]) / scale;
    }
    seen.push(x, y);
  }
  demand(step === numbers.length, name);
  return Float64Array.from(seen.slice(first));
}

/** Paths are read in the order of their names, from the last. */
export function expand(entries: Entries): Entries {
  const seen: number[] = [];
  const plain = (name: string): [string, Uint8Array] => {
    const [, own, bits, form] = /^(.*\.\w(16|32|64))\.(planes|steps|path)$/.exec(name) ?? [];
    if (!form) return [name, entries[name]];
    const width = form === "planes" ? Number(bits) / 8 : 4;
    demand(entries[name].length % width === 0, name);
    const bytes = transposed(entries[name], width);
    if (form === "planes") return [own, bytes];
    const numbers = new Int32Array(bytes.buffer).map((folded) => (folded >>> 1) ^ -(folded & 1));
    if (form === "path") return [own, new Uint8Array(positions(numbers, seen, name).buffer)];
    for (let i = 1; i < numbers.length; i++) numbers[i] += numbers[i - 1];
    return [own, new Uint8Array(numbers.buffer)];
  };
  return Object.fromEntries(Object.keys(entries).sort().reverse().map(plain));
}
