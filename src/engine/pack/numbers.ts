/**
 * Whole numbers in few bytes. Each is split into its length in bits, which deflate then codes by how common it is,
 * and the bits after its leading one, which no coder could shorten.
 */
import { demand, record, stored, uint8s, type Codec } from "../saved/codec.js";

interface Split {
  lengths: Uint8Array;
  bits: Uint8Array;
}

function split(values: Int32Array): Split {
  const lengths = new Uint8Array(values.length);
  const bits = new Uint8Array(4 * values.length + 1);
  let at = 0;
  for (let i = 0; i < values.length; i++) {
    // 0, -1, 1, -2 and so on become 0, 1, 2, 3.
    const folded = (values[i] << 1) ^ (values[i] >> 31);
    lengths[i] = 32 - Math.clz32(folded);
    for (let bit = lengths[i] - 2; bit >= 0; bit--, at++)
      bits[at >> 3] |= ((folded >>> bit) & 1) << (7 - (at & 7));
  }
  return { lengths, bits: bits.slice(0, (at + 7) >> 3) };
}

function join({ lengths, bits }: Split, path: string): Int32Array {
  const values = new Int32Array(lengths.length);
  let at = 0;
  for (let i = 0; i < lengths.length; i++) {
    demand(lengths[i] <= 32, path);
    let folded = lengths[i] ? 1 : 0;
    for (let left = lengths[i] - 1; left > 0;) {
      const spare = 8 - (at & 7);
      const taken = Math.min(left, spare);
      folded = (folded << taken) | ((bits[at >> 3] >> (spare - taken)) & ((1 << taken) - 1));
      left -= taken;
      at += taken;
    }
    values[i] = (folded >>> 1) ^ -(folded & 1);
  }
  demand((at + 7) >> 3 === bits.length, path);
  return values;
}

export const integers: Codec<Int32Array> = stored(
  record<Split>({ lengths: uint8s, bits: uint8s }),
  split,
  join,
);

/** Positions on a grid of `scale` steps to a degree, each as the step from the one before. */
export function positions(scale: number): Codec<Float64Array> {
  return stored(
    integers,
    (degrees: Float64Array) =>
      Int32Array.from(
        degrees,
        (value, i) => Math.round(value * scale) - Math.round((degrees[i - 2] ?? 0) * scale),
      ),
    (steps, path): Float64Array => {
      demand(steps.length % 2 === 0, path);
      for (let i = 2; i < steps.length; i++) steps[i] += steps[i - 2];
      return Float64Array.from(steps, (value) => value / scale);
    },
  );
}
