/** Many plans at once, a bit for each, so that one operation on a word scores a link under 32 of them. */

import type { Labels } from "../ensemble/kept-plans.js";
import type { UnitSets } from "../model.js";

/** Bit `b` of unit `u`'s district under plan `p` is bit `p % 32` of `planes[(u * bits + b) * words + (p >> 5)]`. */
export interface Sliced {
  /** The number of plans from each chain. They follow one another. */
  lengths: number[];
  plans: number;
  words: number;
  bits: number;
  planes: Int32Array;
}

/** Transposes 32 × 32 bits in place, by exchanging ever smaller blocks. */
function transpose(block: Int32Array): void {
  for (let size = 16, mask = 0xffff; size > 0; size >>= 1, mask ^= mask << size) {
    for (let i = 0; i < 32; i = (i + size + 1) & ~size) {
      const moved = ((block[i] >>> size) ^ block[i + size]) & mask;
      block[i] ^= moved << size;
      block[i + size] ^= moved;
    }
  }
}

export function slicePlans({ chains, districts }: { chains: Labels[][]; districts: number }): Sliced {
  const all = chains.flat();
  const units = all[0].length;
  const words = Math.ceil(all.length / 32);
  const bits = Math.max(1, 32 - Math.clz32(districts - 1));
  const planes = new Int32Array(units * bits * words);
  const block = new Int32Array(32);
  const together = Math.floor(32 / bits);
  for (let word = 0; word < words; word++) {
    const some = all.slice(32 * word, 32 * word + 32);
    for (let first = 0; first < units; first += together) {
      const taken = Math.min(together, units - first);
      block.fill(0);
      for (let p = 0; p < some.length; p++) {
        const labels = some[p];
        for (let k = 0; k < taken; k++) block[p] |= labels[first + k] << (k * bits);
      }
      transpose(block);
      for (let row = 0; row < taken * bits; row++) planes[(first * bits + row) * words + word] = block[row];
    }
  }
  return { lengths: chains.map(({ length }) => length), plans: all.length, words, bits, planes };
}

const CACHE_BITS = 16;

/** Tells which plans cut a set of units. The same pairs of units recur in many sets, and are remembered. */
export class Cutter {
  /** The answer of the last `cut`: a bit for each plan. */
  readonly mask: Int32Array;
  private readonly pairs = new Int32Array(2 << CACHE_BITS).fill(-1);
  private readonly parted: Int32Array;

  constructor(private readonly sliced: Sliced) {
    this.mask = new Int32Array(sliced.words);
    this.parted = new Int32Array(sliced.words << CACHE_BITS);
  }

  cut({ start, members }: UnitSets, s: number): Int32Array {
    const { mask, parted } = this;
    const { words, plans } = this.sliced;
    const spare = plans % 32 ? -1 << (plans % 32) : 0;
    mask.fill(0);
    // The first and the last unit come first. They tend to lie far apart, and if all plans part them, that is all.
    const last = start[s + 1] - 1;
    for (let m = start[s]; m < last; m++) {
      const at =
        m === start[s] ? this.pair(members[m], members[last]) : this.pair(members[m - 1], members[m]);
      let all = (mask[words - 1] |= parted[at + words - 1]) | spare;
      for (let w = 0; w < words - 1; w++) all &= mask[w] |= parted[at + w];
      if (all === -1) break;
    }
    return mask;
  }

  /** Where `parted` has the plans that put two units in different districts. */
  private pair(a: number, b: number): number {
    const { pairs, parted } = this;
    const { words, bits, planes } = this.sliced;
    const slot = Math.imul(Math.imul(a, 0x85ebca6b) ^ b, 0x9e3779b1) >>> (32 - CACHE_BITS);
    const at = slot * words;
    if (pairs[2 * slot] === a && pairs[2 * slot + 1] === b) return at;
    pairs[2 * slot] = a;
    pairs[2 * slot + 1] = b;
    let i = a * bits * words;
    let j = b * bits * words;
    for (let w = 0; w < words; w++) parted[at + w] = planes[i++] ^ planes[j++];
    for (let bit = 1; bit < bits; bit++) {
      for (let w = 0; w < words; w++) parted[at + w] |= planes[i++] ^ planes[j++];
    }
    return at;
  }
}

/** A sum for each plan, held as binary digits across words. */
export class Tally {
  private readonly digits: Int32Array;

  constructor(private readonly sliced: Pick<Sliced, "plans" | "words">) {
    this.digits = new Int32Array(32 * sliced.words);
  }

  /** Adds a whole number to the sums of the plans in a mask. */
  add(mask: Int32Array, weight: number): void {
    const { digits } = this;
    for (let rest = weight; rest > 0; rest &= rest - 1) {
      const lowest = 31 - Math.clz32(rest & -rest);
      for (let w = 0; w < mask.length; w++) {
        for (let carry = mask[w], at = 32 * w + lowest; carry !== 0; at++) {
          const digit = digits[at];
          digits[at] = digit ^ carry;
          carry &= digit;
        }
      }
    }
  }

  sums(): Float64Array {
    const digits = this.digits.slice();
    for (let at = 0; at < digits.length; at += 32) transpose(digits.subarray(at, at + 32));
    return Float64Array.from(digits.subarray(0, this.sliced.plans));
  }
}

export function ones(mask: Int32Array): number {
  let total = 0;
  for (let w = 0; w < mask.length; w++) {
    let x = mask[w] - ((mask[w] >>> 1) & 0x55555555);
    x = (x & 0x33333333) + ((x >>> 2) & 0x33333333);
    total += Math.imul((x + (x >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return total;
}
