import Delaunator from "delaunator";
import type { Neighbours, Shapes } from "../model.js";
import { groundDistance, stereographic } from "./ground.js";
import { buildTopology, LOOSE } from "./topology.js";

export interface Join {
  /** The units of one component, ascending. */
  island: number[];
  /** The island's unit that is joined. */
  from: number;
  /** A unit of the main component, or of an island on the way to it. */
  to: number;
  distance: number;
}

type Bridge = Omit<Join, "island">;

/** Places that stand for the units when distances between them are measured. */
interface Sites {
  coordinates: number[];
  unit: number[];
}

/** Shores are sampled at one to four times this many places, however many vertices they have. */
const SITES = 20_000;
/** And one segment at no more than this many, since long rows of sites make the triangulation quadratic. */
const SEGMENT_SITES = 200;

function find(parent: Int32Array, item: number): number {
  while (parent[item] !== item) item = parent[item] = parent[parent[item]];
  return item;
}

/** The connected component of each unit, numbered from 0 in the order of their first units. */
export function componentsOf(
  { a, b }: { a: ArrayLike<number>; b: ArrayLike<number> },
  unitCount: number,
): Int32Array {
  const parent = new Int32Array(unitCount).map((_, u) => u);
  for (let i = 0; i < a.length; i++) {
    const first = find(parent, a[i]);
    const second = find(parent, b[i]);
    parent[Math.max(first, second)] = Math.min(first, second);
  }
  const component = new Int32Array(unitCount);
  for (let u = 0, count = 0; u < unitCount; u++) {
    const root = find(parent, u);
    component[u] = root === u ? count++ : component[root];
  }
  return component;
}

/**
 * Connects every component to the one with the most units by the shortest links in total, so a chain of
 * islands is joined island to island. Null where there are islands but nothing says where they lie.
 */
export function joinIslands(
  neighbours: Neighbours,
  unitCount: number,
  shapes: Shapes | null,
  centroids: Float64Array | null,
): { neighbours: Neighbours; joined: Join[] } | null {
  const component = componentsOf(neighbours, unitCount);
  const members: number[][] = [];
  component.forEach((c, u) => (members[c] ??= []).push(u));
  if (members.length < 2) return { neighbours, joined: [] };

  const sites: Sites = shapes ? shoreSites(shapes, component) : { coordinates: [], unit: [] };
  const placed = new Set(sites.unit.map((u) => component[u]));
  for (let u = 0; centroids && u < unitCount; u++) {
    if (placed.has(component[u]) || !Number.isFinite(centroids[2 * u] + centroids[2 * u + 1])) continue;
    sites.coordinates.push(centroids[2 * u], centroids[2 * u + 1]);
    sites.unit.push(u);
  }

  // Kruskal's algorithm over the components.
  const parent = Int32Array.from(members.keys());
  const bridgesTo: Bridge[][] = members.map(() => []);
  for (const { from, to, distance } of candidateBridges(sites, component)) {
    const first = find(parent, component[from]);
    const second = find(parent, component[to]);
    if (first === second) continue;
    parent[first] = second;
    bridgesTo[component[to]].push({ from, to, distance });
    bridgesTo[component[from]].push({ from: to, to: from, distance });
  }

  const main = members.reduce((best, units, c) => (units.length > members[best].length ? c : best), 0);
  const reached = new Set([main]);
  const joined: Join[] = [];
  for (const c of reached) {
    for (const bridge of bridgesTo[c]) {
      if (reached.has(component[bridge.from])) continue;
      reached.add(component[bridge.from]);
      joined.push({ island: members[component[bridge.from]], ...bridge });
    }
  }
  if (reached.size < members.length) return null;
  joined.sort((x, y) => x.island[0] - y.island[0]);
  return { neighbours: withBridges(neighbours, joined), joined };
}

/** Sites along every boundary that does not face the same component. */
function shoreSites(shapes: Shapes, component: Int32Array): Sites {
  const { nodes, node, ringStart, ringUnit, across } = buildTopology(shapes);
  const lengths = new Float64Array(node.length);
  ringUnit.forEach((unit, r) => {
    for (let s = ringStart[r]; s + 1 < ringStart[r + 1]; s++) {
      if (across[s] !== LOOSE && component[ringUnit[across[s]]] === component[unit]) continue;
      const a = 2 * node[s];
      const b = 2 * node[s + 1];
      lengths[s] = Math.abs(nodes[b] - nodes[a]) + Math.abs(nodes[b + 1] - nodes[a + 1]);
    }
  });
  const spacing = lengths.reduce((sum, length) => sum + length, 0) / SITES;
  const sites: Sites = { coordinates: [], unit: [] };
  ringUnit.forEach((unit, r) => {
    let sinceSite = Infinity;
    for (let s = ringStart[r]; s + 1 < ringStart[r + 1]; s++) {
      const a = 2 * node[s];
      const b = 2 * node[s + 1];
      const steps = Math.min(SEGMENT_SITES, Math.ceil(lengths[s] / spacing));
      for (let i = 0; i < steps; i++, sinceSite += lengths[s] / steps) {
        if (sinceSite < spacing / 3) continue;
        sinceSite = 0;
        sites.coordinates.push(
          nodes[a] + (i / steps) * (nodes[b] - nodes[a]),
          nodes[a + 1] + (i / steps) * (nodes[b + 1] - nodes[a + 1]),
        );
        sites.unit.push(unit);
      }
    }
  });
  return sites;
}

/** Links between components, shortest first. The Delaunay triangulation holds every one that is needed. */
function candidateBridges({ coordinates, unit }: Sites, component: Int32Array): Bridge[] {
  const bridges: Bridge[] = [];
  if (unit.length < 2) return bridges;
  const consider = (i: number, j: number): void => {
    if (component[unit[i]] === component[unit[j]]) return;
    const distance = groundDistance(
      coordinates[2 * i],
      coordinates[2 * i + 1],
      coordinates[2 * j],
      coordinates[2 * j + 1],
    );
    bridges.push({ from: Math.min(unit[i], unit[j]), to: Math.max(unit[i], unit[j]), distance });
  };
  const { triangles } = new Delaunator(stereographic(coordinates, coordinates[0], coordinates[1]));
  for (let e = 0; e < triangles.length; e++) consider(triangles[e], triangles[e % 3 === 2 ? e - 2 : e + 1]);
  // The triangulation leaves out sites that coincide, and is empty when all lie on a line.
  const order = [...unit.keys()].sort(
    (i, j) => coordinates[2 * i] - coordinates[2 * j] || coordinates[2 * i + 1] - coordinates[2 * j + 1],
  );
  for (let k = 1; k < order.length; k++) consider(order[k - 1], order[k]);
  return bridges.sort((x, y) => x.distance - y.distance || x.from - y.from || x.to - y.to);
}

/** The neighbours with further pairs, which share no border. */
export function withBridges(
  { a, b, border }: Neighbours,
  bridges: Pick<Bridge, "from" | "to">[],
): Neighbours {
  const pairs = Array.from(a, (_, i) => [a[i], b[i], border[i]]);
  for (const { from, to } of bridges) pairs.push([Math.min(from, to), Math.max(from, to), 0]);
  pairs.sort((x, y) => x[0] - y[0] || x[1] - y[1]);
  return {
    a: Int32Array.from(pairs, (pair) => pair[0]),
    b: Int32Array.from(pairs, (pair) => pair[1]),
    border: Float64Array.from(pairs, (pair) => pair[2]),
  };
}
