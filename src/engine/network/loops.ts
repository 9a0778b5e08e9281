/** The loops of community integrity: H1 of the network's flag complex, and how much of it a plan's cuts lose. */
import type { Edges, NetworkKind } from "../model.js";
import { Classes } from "./classes.js";
import { Components } from "./components.js";
import { inLens, luneComponents } from "./lune.js";
import { earthCentred } from "./space.js";

/** Each edge's class in a basis of H1, such that the class of a cycle is the sum over its edges. */
export interface LoopBasis {
  /** The rank of H1. */
  loops: number;
  points: number;
  source: Int32Array;
  target: Int32Array;
  /** Edge `e` is the sum of the loops `terms[start[e]]` to `terms[start[e + 1]]`. */
  start: Int32Array;
  terms: Int32Array;
}

/** The edges at each point, in the order in which they enter. */
function incidence(points: number, { source, target }: Edges, count: number) {
  const start = new Int32Array(points + 1);
  for (let e = 0; e < count; e++) {
    start[source[e] + 1]++;
    start[target[e] + 1]++;
  }
  for (let point = 0; point < points; point++) start[point + 1] += start[point];
  const next = start.slice();
  const edge = new Int32Array(2 * count);
  const other = new Int32Array(2 * count);
  for (let e = 0; e < count; e++) {
    edge[next[source[e]]] = edge[next[target[e]]] = e;
    other[next[source[e]]++] = target[e];
    other[next[target[e]]++] = source[e];
  }
  return { start, edge, other };
}

/** Calls back with the edges of one triangle for each component of each lune, the last to enter first. */
function forEachTriangle(
  xyz: Float64Array,
  edges: Edges,
  count: number,
  visit: (e: number, a: number, b: number) => void,
): void {
  const points = xyz.length / 3;
  const { start, edge, other } = incidence(points, edges, count);
  const toU = new Int32Array(points).fill(count);
  const toV = new Int32Array(points);
  const lune = new Int32Array(points);
  for (let u = 0; u < points; u++) {
    for (let i = start[u]; i < start[u + 1]; i++) {
      const e = edge[i];
      const v = other[i];
      toU[v] = e;
      if (v < u) continue;
      const length = edges.length[e];
      let size = 0;
      for (let j = start[v]; edge[j] < e; j++) {
        const w = other[j];
        if (toU[w] > e) continue;
        toV[w] = edge[j];
        lune[size++] = w;
        // An earlier copy of either end is joined to the whole lune, as a point in the lens is.
        if (edges.length[toU[w]] === 0 || edges.length[toV[w]] === 0 || inLens(xyz, w, u, v, length)) {
          lune[0] = w;
          size = 1;
          break;
        }
      }
      const components = luneComponents(xyz, lune, size, u, v, length);
      for (let k = 0; k < components; k++) visit(e, toU[lune[k]], toV[lune[k]]);
    }
    for (let i = start[u]; i < start[u + 1]; i++) toU[other[i]] = count;
  }
}

/** The same for every triangle. Lunes hold only where all pairs within a length are linked. */
export function forEachClique(
  points: number,
  edges: Edges,
  count: number,
  visit: (e: number, a: number, b: number) => void,
): void {
  const { start, edge, other } = incidence(points, edges, count);
  const toU = new Int32Array(points).fill(count);
  for (let u = 0; u < points; u++) {
    for (let i = start[u]; i < start[u + 1]; i++) {
      const e = edge[i];
      const v = other[i];
      toU[v] = e;
      if (v < u) continue;
      for (let j = start[v]; edge[j] < e; j++) if (toU[other[j]] < e) visit(e, toU[other[j]], edge[j]);
    }
    for (let i = start[u]; i < start[u + 1]; i++) toU[other[i]] = count;
  }
}

/** For the flag complex on the first `count` edges. One basis serves any number of plans. */
export function loopBasis(
  coordinates: Float64Array,
  edges: Edges,
  count: number,
  kind: NetworkKind = "paper",
): LoopBasis {
  const points = coordinates.length / 2;
  const source = edges.source.subarray(0, count);
  const target = edges.target.subarray(0, count);

  // An edge's first triangle gives its class, and any other is a relation.
  const sides = new Int32Array(2 * count).fill(-1);
  const relations: number[][] = [];
  const visit = (e: number, a: number, b: number): void => {
    if (sides[2 * e] >= 0) {
      relations.push([e, a, b]);
    } else {
      sides[2 * e] = a;
      sides[2 * e + 1] = b;
    }
  };
  if (kind === "local") forEachClique(points, edges, count, visit);
  else forEachTriangle(earthCentred(coordinates), edges, count, visit);

  const classes = new Classes(count);
  const components = new Components(points);
  for (let e = 0; e < count; e++) {
    if (sides[2 * e] >= 0) classes.define(classes.add(), sides[2 * e], sides[2 * e + 1]);
    else if (components.join(source[e], target[e])) classes.add();
    else classes.addGenerator();
  }
  // Small loops die first, which keeps the sums short.
  for (const triangle of relations.sort((a, b) => a[0] - b[0])) classes.relate(triangle);

  const loopOf = new Map<number, number>();
  const start = new Int32Array(count + 1);
  const terms: number[] = [];
  for (let e = 0; e < count; e++) {
    const generators = classes.generators(e);
    for (let i = 0; i < generators.length; i++) {
      const loop = loopOf.get(generators[i]) ?? loopOf.size;
      loopOf.set(generators[i], loop);
      terms.push(loop);
    }
    start[e + 1] = terms.length;
  }
  return { loops: classes.rank, points, source, target, start, terms: Int32Array.from(terms) };
}

/**
 * How many independent loops have no cycle of uncut edges left to stand for them. A loop that can be routed
 * around the cuts is not lost. `cut` is non-zero for each edge that is cut.
 */
export function lostLoops(basis: LoopBasis, cut: Uint8Array): number {
  const { loops, points, source, target, start, terms } = basis;
  const components = new Components(points);
  for (let e = 0; e < source.length; e++) {
    if (!cut[e] && start[e] === start[e + 1]) components.join(source[e], target[e]);
  }

  // Elimination with a generator for each loop and a younger one for each point. An edge that joins two
  // pieces kills a point; one that closes a cycle kills a loop, if that cycle's class is new.
  const classes = new Classes(loops + points);
  for (let i = 0; i < loops + points; i++) classes.addGenerator();
  let lost = loops;
  for (let e = 0; e < source.length && lost > 0; e++) {
    if (cut[e] || start[e] === start[e + 1]) continue;
    const a = components.find(source[e]);
    const b = components.find(target[e]);
    const sum = a === b ? [] : [loops + a, loops + b];
    for (let i = start[e]; i < start[e + 1]; i++) sum.push(terms[i]);
    const killed = classes.relate(sum);
    if (killed >= 0 && killed < loops) lost--;
  }
  return lost;
}
