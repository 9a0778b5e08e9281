/** The textbook computations, on every pair and triple. Chains over Z/2 are the bits of BigInts. */
import { chord, earthCentred } from "../../../src/engine/network/space.js";

export function allEdges(coordinates) {
  const xyz = earthCentred(coordinates);
  const edges = [];
  for (let source = 0; source < coordinates.length / 2; source++) {
    for (let target = source + 1; target < coordinates.length / 2; target++) {
      edges.push({ source, target, length: chord(xyz, source, target) });
    }
  }
  return edges.sort((a, b) => a.length - b.length);
}

const bit = (i) => 1n << BigInt(i);

function highestBit(chain) {
  const digits = chain.toString(16);
  return 4 * (digits.length - 1) + 31 - Math.clz32(parseInt(digits[0], 16));
}

/** Reduces a chain by the earlier ones, and keeps it under its highest bit. Returns that bit, or -1 for zero. */
function reduce(pivots, chain) {
  while (chain) {
    const pivot = highestBit(chain);
    if (!pivots.has(pivot)) {
      pivots.set(pivot, chain);
      return pivot;
    }
    chain ^= pivots.get(pivot);
  }
  return -1;
}

/** The boundary of each triangle with its last edge, in the order in which they enter. */
function* triangles(edges) {
  const neighbours = [];
  for (const [e, { source, target }] of edges.entries()) {
    neighbours[source] ??= new Map();
    neighbours[target] ??= new Map();
    for (const [w, side] of neighbours[source]) {
      if (neighbours[target].has(w)) yield [bit(e) | bit(side) | bit(neighbours[target].get(w)), e];
    }
    neighbours[source].set(target, e);
    neighbours[target].set(source, e);
  }
}

/** Dimension, birth and death of each bar over a micrometre. */
export function allBars(coordinates) {
  const edges = allEdges(coordinates);
  const bars = [];
  const points = new Map();
  for (const { source, target, length } of edges) {
    if (reduce(points, bit(source) | bit(target)) >= 0) bars.push([0, 0, length]);
  }
  const boundaries = new Map();
  for (const [boundary, last] of triangles(edges)) {
    const born = reduce(boundaries, boundary);
    if (born >= 0) bars.push([1, edges[born].length, edges[last].length]);
  }
  return bars
    .filter((bar) => bar[2] - bar[1] > 1e-6)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
}

/** The rank, in H1 of the flag complex, of the cycles that avoid the cut edges. */
export function rankOfCycles(edges, cut) {
  const pivots = new Map();
  for (const [boundary] of triangles(edges)) reduce(pivots, boundary);
  // An edge's ends take the higher bits, so a chain whose pivot is an edge is a cycle that is new.
  return edges.filter(({ source, target }, e) => {
    const pivot = cut[e]
      ? -1
      : reduce(pivots, bit(edges.length + source) | bit(edges.length + target) | bit(e));
    return pivot >= 0 && pivot < edges.length;
  }).length;
}
