import type { Graph } from "./graph.js";
import type { Links } from "./links.js";

/** For each bundle, some units, each with a bit for each of the bundle's sets that it stands for. */
interface Entries {
  start: Int32Array;
  unit: Int32Array;
  bits: Int32Array;
}

/**
 * The sets of the links in bundles of 32 that run side by side. A city's links pass through the same few
 * units, so one look at a unit serves every set of the bundle that holds it.
 */
export interface Bundles {
  count: number;
  /** Bit `i` of bundle `b` is the set `sets[32 * b + i]`. */
  sets: Int32Array;
  /** One end of each set, and its other units. A set is cut when one of those is not in its end's district. */
  ends: Entries;
  others: Entries;
  /** Unit `u` is in the bundles `unitBundles[unitStart[u]]` to `unitBundles[unitStart[u + 1]]`. */
  unitStart: Int32Array;
  unitBundles: Int32Array;
  /** For each of those, the sets that hold the unit. */
  unitBits: Int32Array;
}

const GRID_BITS = 7;
/** More than there can be sets, and small enough that a key and a set fit in one number. */
const SET_RANGE = 2 ** 24;

/** Each unit's column or row in a grid whose columns, and whose rows, hold as many units each. */
function gridLine({ size, centroids }: Graph, axis: number): Uint8Array {
  const units = Int32Array.from({ length: size }, (_, u) => u);
  if (centroids) units.sort((u, v) => centroids[2 * u + axis] - centroids[2 * v + axis]);
  const line = new Uint8Array(size);
  for (let i = 0; i < size; i++) line[units[i]] = (i << GRID_BITS) / size;
  return line;
}

/** The sets that have weight, along a Z-order curve through the places of both their ends. */
function sortSets({ start, members, weight }: Links, graph: Graph): { sets: Int32Array; end: Int32Array } {
  const [x, y] = [gridLine(graph, 0), gridLine(graph, 1)];
  const end = new Int32Array(weight.length);
  const keys = new Float64Array(weight.length);
  let count = 0;
  for (let s = 0; s < weight.length; s++) {
    if (!weight[s]) continue;
    let west = members[start[s]];
    let [east, south, north] = [west, west, west];
    for (let m = start[s] + 1; m < start[s + 1]; m++) {
      const u = members[m];
      if (x[u] < x[west]) west = u;
      if (x[u] >= x[east]) east = u;
      if (y[u] < y[south]) south = u;
      if (y[u] >= y[north]) north = u;
    }
    const wide = x[east] - x[west] >= y[north] - y[south];
    const p = (end[s] = wide ? west : south);
    const q = wide ? east : north;
    let key = 0;
    for (let bit = GRID_BITS - 1; bit >= 0; bit--) {
      key = (key << 2) | (((x[p] >> bit) & 1) << 1) | ((y[p] >> bit) & 1);
      key = (key << 2) | (((x[q] >> bit) & 1) << 1) | ((y[q] >> bit) & 1);
    }
    keys[count++] = key * SET_RANGE + s;
  }
  keys.subarray(0, count).sort();
  const sets = new Int32Array(count);
  for (let i = 0; i < count; i++) sets[i] = keys[i] % SET_RANGE;
  return { sets, end };
}

/** Collects the entries of one bundle after another. */
class EntryWriter {
  private readonly start = [0];
  private readonly unit: number[] = [];
  private readonly bits: number[] = [];
  private readonly open: Int32Array;

  constructor(units: number) {
    this.open = new Int32Array(units);
  }

  add(unit: number, bit: number): void {
    if (this.open[unit] === 0) this.unit.push(unit);
    this.open[unit] |= bit;
  }

  endBundle(): void {
    const { unit, bits, open } = this;
    for (let i = bits.length; i < unit.length; i++) {
      bits.push(open[unit[i]]);
      open[unit[i]] = 0;
    }
    this.start.push(unit.length);
  }

  entries(): Entries {
    return {
      start: new Int32Array(this.start),
      unit: new Int32Array(this.unit),
      bits: new Int32Array(this.bits),
    };
  }
}

function indexByUnit(
  units: number,
  count: number,
  ...lists: Entries[]
): Pick<Bundles, "unitStart" | "unitBundles" | "unitBits"> {
  const unitStart = new Int32Array(units + 1);
  for (const { unit } of lists) for (let i = 0; i < unit.length; i++) unitStart[unit[i] + 1]++;
  for (let u = 0; u < units; u++) unitStart[u + 1] += unitStart[u];
  const next = unitStart.slice();
  const unitBundles = new Int32Array(unitStart[units]);
  const unitBits = new Int32Array(unitStart[units]);
  for (const { start, unit, bits } of lists) {
    for (let b = 0; b < count; b++) {
      for (let i = start[b]; i < start[b + 1]; i++) {
        unitBits[next[unit[i]]] = bits[i];
        unitBundles[next[unit[i]]++] = b;
      }
    }
  }
  return { unitStart, unitBundles, unitBits };
}

function bundle(links: Links, graph: Graph): Bundles {
  const { start, members } = links;
  const { sets, end } = sortSets(links, graph);
  const count = Math.ceil(sets.length / 32);
  const writers = [new EntryWriter(graph.size), new EntryWriter(graph.size)];
  for (let i = 0; i < sets.length; i++) {
    const s = sets[i];
    for (let m = start[s]; m < start[s + 1]; m++)
      writers[members[m] === end[s] ? 0 : 1].add(members[m], 1 << i);
    if (i % 32 === 31 || i === sets.length - 1) for (const writer of writers) writer.endBundle();
  }
  const [ends, others] = writers.map((writer) => writer.entries());
  return { count, sets, ends, others, ...indexByUnit(graph.size, count, ends, others) };
}

const made = new WeakMap<Links, Bundles>();

export function isBundled(links: Links): boolean {
  return made.has(links);
}

/** They take longer to make than a few plans take to score, so they are made when first needed, and kept. */
export function bundlesOf(links: Links, graph: Graph): Bundles {
  if (!made.has(links)) made.set(links, bundle(links, graph));
  return made.get(links)!;
}
