import { bundlesOf, type Bundles } from "../problem/bundles.js";
import { isSetCut, type Links } from "../problem/links.js";
import type { Problem } from "../problem/problem.js";

/** Which sets of the links a plan cuts, and for how many samples each has been cut. */
export class CutLinks {
  cutEdges = 0;
  private readonly bundles: Bundles;
  private readonly links: Links;
  /** For each bundle, a bit for each set that is cut. */
  private readonly cut: Int32Array;
  /** For each set in the bundles' order, the clock's readings when it was mended, less those when it was cut. */
  private readonly cutClock: Float64Array;
  /** For each district, the sets of one bundle that have their end in it. */
  private readonly home: Int32Array;
  private readonly stale: Uint8Array;
  private readonly queue: Int32Array;

  constructor({ links, graph, rules }: Problem) {
    this.bundles = bundlesOf(links, graph);
    const { count, sets } = this.bundles;
    this.links = links;
    this.cut = new Int32Array(count);
    this.cutClock = new Float64Array(sets.length);
    this.home = new Int32Array(rules.districts);
    this.stale = new Uint8Array(count);
    this.queue = new Int32Array(count + 1);
  }

  /** @param clock The number of samples recorded so far. */
  scoreAll(assignment: Uint16Array, clock: number): void {
    for (let b = 0; b < this.cut.length; b++) this.score(b, assignment, clock);
  }

  /** Looks only at the bundles that hold one of the first `moving` units of `move`. */
  scoreMove(assignment: Uint16Array, move: Int32Array, moving: number, clock: number): void {
    if (moving === 1) return this.scoreUnit(assignment, move[0], clock);
    const { stale, queue } = this;
    const { unitStart, unitBundles } = this.bundles;
    let count = 0;
    for (let i = 0; i < moving; i++) {
      const u = move[i];
      for (let j = unitStart[u], end = unitStart[u + 1]; j < end; j++) {
        const b = unitBundles[j];
        queue[count] = b;
        count += stale[b] ^ 1;
        stale[b] = 1;
      }
    }
    for (let i = 0; i < count; i++) {
      stale[queue[i]] = 0;
      this.score(queue[i], assignment, clock);
    }
  }

  /** For each set, how many of the first `clock` samples cut it. */
  setCuts(clock: number): Float64Array {
    const { cut, cutClock } = this;
    const { sets } = this.bundles;
    const samples = new Float64Array(this.links.weight.length);
    for (let i = 0; i < sets.length; i++) samples[sets[i]] = cutClock[i] + ((cut[i >> 5] >>> i) & 1) * clock;
    return samples;
  }

  /** One unit is in few of a bundle's sets, so those are tested one by one. */
  private scoreUnit(assignment: Uint16Array, u: number, clock: number): void {
    const { cut, cutClock } = this;
    const { start, members, weight } = this.links;
    const { unitStart, unitBundles, unitBits, sets } = this.bundles;
    let { cutEdges } = this;
    for (let j = unitStart[u], end = unitStart[u + 1]; j < end; j++) {
      const b = unitBundles[j];
      for (let left = unitBits[j]; left !== 0; left &= left - 1) {
        const bit = 31 - Math.clz32(left & -left);
        const s = sets[32 * b + bit];
        const change = isSetCut(start, members, assignment, s) - ((cut[b] >>> bit) & 1);
        cut[b] ^= (change & 1) << bit;
        cutEdges += Math.imul(change, weight[s]);
        cutClock[32 * b + bit] -= change * clock;
      }
    }
    this.cutEdges = cutEdges;
  }

  private score(b: number, assignment: Uint16Array, clock: number): void {
    const { home, cutClock } = this;
    const { weight } = this.links;
    const { ends, others, sets } = this.bundles;
    const { unit, bits } = others;
    const { unit: endUnit, bits: endBits } = ends;
    const firstEnd = ends.start[b];
    const lastEnd = ends.start[b + 1];
    for (let i = firstEnd; i < lastEnd; i++) home[assignment[endUnit[i]]] |= endBits[i];
    let now = 0;
    for (let i = others.start[b], last = others.start[b + 1]; i < last; i++) {
      now |= bits[i] & ~home[assignment[unit[i]]];
    }
    for (let i = firstEnd; i < lastEnd; i++) home[assignment[endUnit[i]]] = 0;

    let { cutEdges } = this;
    for (let changed = now ^ this.cut[b]; changed !== 0;) {
      const bit = 31 - Math.clz32(changed);
      const change = 2 * ((now >>> bit) & 1) - 1;
      changed ^= 1 << bit;
      cutEdges += Math.imul(change, weight[sets[32 * b + bit]]);
      cutClock[32 * b + bit] -= change * clock;
    }
    this.cutEdges = cutEdges;
    this.cut[b] = now;
  }
}
