/** Whether a district that is in pieces on whole units is connected as it was drawn. */
import { componentsOf } from "../geometry/islands.js";
import { locatePoints } from "../geometry/locate.js";
import type { overlapShares } from "../geometry/overlay.js";
import { partsOf, selectShapes } from "../geometry/select.js";
import { buildTopology } from "../geometry/topology.js";
import type { Neighbours, Shapes } from "../model.js";
import type { Ground } from "./choice.js";

/** For each of a district's units, the piece of the drawn district that it belongs to. */
export type PiecesOf = (district: number, members: number[]) => number[];

/** The pieces that the units fall into when only some pairs of neighbours count. */
export function piecesWhere(
  { a, b }: Neighbours,
  count: number,
  holds: (pair: number) => boolean,
): Int32Array {
  return componentsOf({ a: a.filter((_, i) => holds(i)), b: b.filter((_, i) => holds(i)) }, count);
}

/** For each district, 1 where it is connected on the units or as drawn. */
export function connectedAsDrawn(
  units: Ground,
  assignment: Uint16Array,
  count: number,
  piecesOf: PiecesOf,
): Uint8Array {
  const { neighbours, population } = units;
  const { a, b, border } = neighbours;
  const size = assignment.length;
  const piece = piecesWhere(neighbours, size, (i) => assignment[a[i]] === assignment[b[i]]);
  // An island that lies whole in one district is reached by water, whichever shore it was joined to.
  const land = piecesWhere(neighbours, size, (i) => border[i] > 0 || !units.shapes);
  const shared = new Set(
    a.filter((u, i) => land[u] === land[b[i]] && assignment[u] !== assignment[b[i]]).map((u) => land[u]),
  );
  const members = Array.from({ length: count }, (): number[] => []);
  assignment.forEach((d, u) => population[u] > 0 && shared.has(land[u]) && members[d].push(u));

  return Uint8Array.from(members, (own, d) => {
    if (own.every((u) => piece[u] === piece[own[0]])) return 1;
    const drawn = piecesOf(d, own);
    const links = { a: own.map((u) => piece[u]), b: drawn.map((p) => size + p) };
    const joined = componentsOf(links, size + drawn.reduce((most, p) => Math.max(most, p + 1), 0));
    return Number(own.every((u) => joined[piece[u]] === joined[piece[own[0]]]));
  });
}

/** Blocks have no shapes here, so they count as connected where the units that hold them are. */
export function piecesOfBlocks({ neighbours, ids }: Ground, touched: number[][]): PiecesOf {
  return (district, members) => {
    const has = new Set(touched[district]);
    const piece = piecesWhere(
      neighbours,
      ids.length,
      (i) => has.has(neighbours.a[i]) && has.has(neighbours.b[i]),
    );
    return members.map((u) => piece[u]);
  };
}

/** Polygons are one piece where they share a border, or where nothing but water lies between them. */
export function piecesOfShapes(units: Ground, lines: Shapes, overlap: typeof overlapShares): PiecesOf {
  return (district, members) => {
    const parts = partsOf(lines, district);
    const count = parts.unitStart.length - 1;
    if (count < 2) return members.map(() => 0);
    const links = { a: [] as number[], b: [] as number[] };
    const link = (p: number, q: number): number => links.a.push(p) + links.b.push(q);
    const { ringStart, ringUnit, across } = buildTopology(parts);
    ringUnit.forEach((part, r) => {
      for (const other of new Set(across.subarray(ringStart[r], ringStart[r + 1])))
        if (other >= 0) link(part, ringUnit[other]);
    });
    const home = overlap(selectShapes(units.shapes!, members), parts).district.map((part) =>
      Math.max(0, part),
    );
    const touching = componentsOf(links, count);
    const inhabited = [...new Set(home)];
    // A plan of one polygon for each precinct may have thousands, so only the nearest of each two pieces is tried.
    const outlines = [...new Set(inhabited.map((part) => touching[part]))].map((piece) => {
      const own = [...touching.keys()].filter((part) => touching[part] === piece);
      return { part: own[0], vertices: selectShapes(parts, own).coordinates };
    });
    outlines.forEach((p, i) => {
      for (const q of outlines.slice(0, i))
        if (onlyWaterBetween(p.vertices, q.vertices, lines, district)) link(p.part, q.part);
    });
    const piece = componentsOf(links, count);
    return Array.from(home, (part) => piece[part]);
  };
}

/** Vertices of each outline that are compared, lines between the nearest that are tried, and places on each line. */
const VERTICES = 1000;
const TRIES = 16;
const PROBES = 32;
/** The very shortest line may run along the head of a bay, so those up to this much longer are tried too. */
const DETOUR = 1.25;

function onlyWaterBetween(p: Float64Array, q: Float64Array, lines: Shapes, district: number): boolean {
  const stride = ({ length }: Float64Array): number => 2 * Math.ceil(length / 2 / VERTICES);
  const ways: { from: number; to: number; squared: number }[] = [];
  for (let from = 0, di = stride(p), dj = stride(q); from < p.length; from += di) {
    const way = { from, to: 0, squared: Infinity };
    for (let to = 0; to < q.length; to += dj) {
      const squared = (p[from] - q[to]) ** 2 + (p[from + 1] - q[to + 1]) ** 2;
      if (squared < way.squared) Object.assign(way, { to, squared });
    }
    ways.push(way);
  }
  ways.sort((a, b) => a.squared - b.squared);
  return ways.slice(0, TRIES).some(({ from, to, squared }) => {
    if (squared > DETOUR ** 2 * ways[0].squared) return false;
    const probes = Float64Array.from({ length: 2 * PROBES }, (_, k) => {
      const along = ((k >> 1) + 0.5) / PROBES;
      return p[from + (k % 2)] * (1 - along) + q[to + (k % 2)] * along;
    });
    const met = locatePoints(lines, probes);
    return met.includes(-1) && met.every((d) => d < 0 || d === district);
  });
}
