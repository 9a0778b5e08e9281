/**
 * Finds which segments of the units' rings are the two sides of one border. Equal segments pair off first.
 * The loose ones that remain are mended, by merging close vertices and then by adding vertices at T-junctions,
 * so clean borders are never moved and cost nothing more.
 */
import KDBush from "kdbush";
import type { Shapes } from "../model.js";
import { RADIANS } from "./ground.js";
import { ringUnits } from "./shapes.js";
import { hairline } from "./tolerance.js";

/** The rings of some `Shapes`, in the same order, as closed lists of shared nodes. */
export interface Topology {
  /** Coordinates of the nodes. */
  nodes: Float64Array;
  ringStart: Uint32Array;
  ringUnit: Int32Array;
  /** Segment `s` runs from `node[s]` to `node[s + 1]`. */
  node: Int32Array;
  /** For each segment, the ring on its other side, or `LOOSE`, or `NO_SEGMENT` at the end of a ring. */
  across: Int32Array;
}

export const LOOSE = -1;
const NO_SEGMENT = -2;

type Rings = Omit<Topology, "across">;

export function buildTopology(shapes: Shapes): Topology {
  const tolerance = hairline(shapes);
  const exact = pairSegments({
    ...shareNodes(shapes.coordinates),
    ringStart: shapes.ringStart,
    ringUnit: ringUnits(shapes),
  });
  return splitAtJunctions(mergeCloseNodes(exact, tolerance), tolerance);
}

/** An empty hash table for `count` entries, which is never more than half full. */
function tableFor(count: number): Int32Array {
  return new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 2))).fill(-1);
}

function mix(a: number, b: number): number {
  const hash = Math.imul(a ^ (a >>> 15), 0x9e3779b1) + b;
  const spread = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return spread ^ (spread >>> 13);
}

/** Gives vertices with equal coordinates one node. */
function shareNodes(coordinates: Float64Array): Pick<Topology, "nodes" | "node"> {
  const node = new Int32Array(coordinates.length / 2);
  const nodes = new Float64Array(coordinates.length);
  const bits = new Int32Array(coordinates.buffer, coordinates.byteOffset, 2 * coordinates.length);
  const table = tableFor(node.length);
  const mask = table.length - 1;
  let count = 0;
  for (let v = 0; v < node.length; v++) {
    const x = coordinates[2 * v];
    const y = coordinates[2 * v + 1];
    // The second side of a border meets the first side's nodes in reverse, which saves most look-ups.
    let n = v > 0 ? node[v - 1] - 1 : -1;
    if (n < 0 || nodes[2 * n] !== x || nodes[2 * n + 1] !== y) {
      let slot = mix(mix(bits[4 * v], bits[4 * v + 1]), mix(bits[4 * v + 2], bits[4 * v + 3])) & mask;
      while ((n = table[slot]) >= 0 && (nodes[2 * n] !== x || nodes[2 * n + 1] !== y))
        slot = (slot + 1) & mask;
      if (n < 0) {
        n = table[slot] = count++;
        nodes[2 * n] = x;
        nodes[2 * n + 1] = y;
      }
    }
    node[v] = n;
  }
  return { nodes: nodes.subarray(0, 2 * count), node };
}

/** Pairs each segment with one that runs the other way between the same nodes. */
function pairSegments(rings: Rings): Topology {
  const { nodes, node, ringStart, ringUnit } = rings;
  const across = new Int32Array(node.length).fill(NO_SEGMENT);
  const ringOf = new Int32Array(node.length);
  // Segments wait in a list at their higher node: a node that many units share has a low number.
  const head = new Int32Array(nodes.length / 2).fill(-1);
  const next = new Int32Array(node.length);
  for (let r = 0; r < ringUnit.length; r++) {
    for (let s = ringStart[r]; s + 1 < ringStart[r + 1]; s++) {
      const from = node[s];
      const to = node[s + 1];
      const key = Math.max(from, to);
      ringOf[s] = r;
      across[s] = LOOSE;
      let mate = -1;
      for (let t = head[key]; t >= 0; t = next[t]) {
        if (node[t] !== to || node[t + 1] !== from) continue;
        if (across[t] === LOOSE) mate = t;
        if (ringUnit[ringOf[t]] !== ringUnit[r] || (across[t] >= 0 && ringUnit[across[t]] === ringUnit[r]))
          continue;
        // A spike of no width cancels itself, and frees whatever its first side had paired with.
        for (let u = head[key]; u >= 0 && across[t] !== LOOSE; u = next[u]) {
          if (node[u] === from && node[u + 1] === to && ringOf[u] === across[t] && across[u] === ringOf[t]) {
            across[u] = across[t] = LOOSE;
          }
        }
        mate = t;
        break;
      }
      if (mate >= 0) {
        across[s] = ringOf[mate];
        across[mate] = r;
      }
      next[s] = head[key];
      head[key] = s;
    }
  }
  return { ...rings, across };
}

/** The nodes at the ends of loose segments, ascending. */
function looseNodes({ nodes, node, across }: Topology): number[] {
  const isLoose = new Uint8Array(nodes.length / 2);
  for (let s = 0; s < node.length; s++) {
    if (across[s] === LOOSE) isLoose[node[s]] = isLoose[node[s + 1]] = 1;
  }
  const loose: number[] = [];
  for (let n = 0; n < isLoose.length; n++) if (isLoose[n]) loose.push(n);
  return loose;
}

/** Moves each loose node to the nearest earlier one that stayed, so that no node moves beyond the tolerance. */
function mergeCloseNodes(topology: Topology, tolerance: number): Topology {
  const { nodes, node, ringStart } = topology;
  const loose = looseNodes(topology);
  const cell = 16 * tolerance;
  const head = tableFor(loose.length);
  const mask = head.length - 1;
  const next = new Int32Array(nodes.length / 2);
  const movedTo = new Int32Array(nodes.length / 2).fill(-1);
  let moved = false;
  for (const n of loose) {
    const x = nodes[2 * n];
    const y = nodes[2 * n + 1];
    let least = tolerance * tolerance;
    for (let i = Math.floor((x - tolerance) / cell); i <= (x + tolerance) / cell; i++) {
      for (let j = Math.floor((y - tolerance) / cell); j <= (y + tolerance) / cell; j++) {
        for (let m = head[mix(i, j) & mask]; m >= 0; m = next[m]) {
          const squared = (nodes[2 * m] - x) ** 2 + (nodes[2 * m + 1] - y) ** 2;
          if (squared > least) continue;
          least = squared;
          movedTo[n] = m;
          moved = true;
        }
      }
    }
    if (movedTo[n] >= 0) continue;
    const slot = mix(Math.floor(x / cell), Math.floor(y / cell)) & mask;
    next[n] = head[slot];
    head[slot] = n;
  }
  if (!moved) return topology;

  const merged = new Int32Array(node.length);
  const start = new Uint32Array(ringStart.length);
  let count = 0;
  for (let r = 0; r + 1 < ringStart.length; r++) {
    for (let s = ringStart[r]; s < ringStart[r + 1]; s++) {
      const n = movedTo[node[s]] < 0 ? node[s] : movedTo[node[s]];
      if (count === start[r] || merged[count - 1] !== n) merged[count++] = n;
    }
    start[r + 1] = count;
  }
  return pairSegments({ ...topology, node: merged.subarray(0, count), ringStart: start });
}

/** Adds to each loose segment the loose nodes that lie on it. */
function splitAtJunctions(topology: Topology, tolerance: number): Topology {
  const { nodes, node, ringStart, across } = topology;
  const loose = looseNodes(topology);
  const index = new KDBush(loose.length, 16);
  for (const n of loose) index.add(nodes[2 * n], nodes[2 * n + 1]);
  index.finish();

  const junctions = new Map<number, number[]>();
  let added = 0;
  for (let s = 0; s < node.length; s++) {
    if (across[s] !== LOOSE) continue;
    const x = nodes[2 * node[s]];
    const y = nodes[2 * node[s] + 1];
    const dx = nodes[2 * node[s + 1]] - x;
    const dy = nodes[2 * node[s + 1] + 1] - y;
    const length = Math.sqrt(dx * dx + dy * dy);
    const bow = geodesicBow(y + dy / 2, dx, dy, length);
    const reach = tolerance + 1.25 * Math.abs(bow);
    const near = index.range(
      x + Math.min(0, dx) - reach,
      y + Math.min(0, dy) - reach,
      x + Math.max(0, dx) + reach,
      y + Math.max(0, dy) + reach,
    );
    if (near.length <= 2) continue;
    const found: { n: number; t: number }[] = [];
    for (const i of near) {
      const n = loose[i];
      const t = ((nodes[2 * n] - x) * dx + (nodes[2 * n + 1] - y) * dy) / (length * length);
      if (t <= 0 || t >= 1 || n === node[s + 1]) continue;
      const left = ((nodes[2 * n + 1] - y) * dx - (nodes[2 * n] - x) * dy) / length;
      const curve = 4 * t * (1 - t) * bow;
      if (Math.abs(left) <= tolerance || Math.abs(left - curve) <= tolerance + Math.abs(curve) / 4) {
        found.push({ n, t });
      }
    }
    if (found.length === 0) continue;
    found.sort((a, b) => a.t - b.t || a.n - b.n);
    junctions.set(
      s,
      found.map(({ n }) => n),
    );
    added += found.length;
  }
  if (added === 0) return topology;

  const split = new Int32Array(node.length + added);
  const start = new Uint32Array(ringStart.length);
  let count = 0;
  for (let r = 0; r + 1 < ringStart.length; r++) {
    for (let s = ringStart[r]; s < ringStart[r + 1]; s++) {
      split[count++] = node[s];
      if (across[s] === LOOSE && junctions.has(s)) for (const n of junctions.get(s)!) split[count++] = n;
    }
    start[r + 1] = count;
  }
  return pairSegments({ ...topology, node: split, ringStart: start });
}

/**
 * How far to the left of a segment's middle the geodesic between its ends passes, in degrees. A border that
 * was straight in a projection follows that curve: by 2 m over 10 km in Iowa.
 */
function geodesicBow(latitude: number, dx: number, dy: number, length: number): number {
  const tan = Math.tan(Math.max(-80, Math.min(80, latitude)) * RADIANS);
  return (RADIANS * dx * tan * ((dx * dx) / (1 + tan * tan) + 2 * dy * dy)) / (8 * length);
}
