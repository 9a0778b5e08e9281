import type { Edges, EdgeSets } from "../model.js";
import { isSetCut } from "../problem/links.js";

/** The first `count` of these edges, with the units that each touches under the cut rule. */
export interface Network extends Edges, EdgeSets {
  count: number;
  pointUnit: Int32Array;
}

/** One stroke in the editor asks for the same plan's cuts several times. */
const lastCuts = new WeakMap<Network, { assignment: Uint16Array; cut: Uint8Array }>();

/** For each edge, 1 where the plan cuts it. */
export function edgeCuts(network: Network, assignment: Uint16Array): Uint8Array {
  const last = lastCuts.get(network);
  if (last?.assignment.every((district, unit) => district === assignment[unit])) return last.cut.slice();
  const { sets, set, count } = network;
  const cut = new Uint8Array(count);
  for (let e = 0; e < count; e++) {
    if (set[e] >= 0) cut[e] = isSetCut(sets.start, sets.members, assignment, set[e]);
  }
  lastCuts.set(network, { assignment: assignment.slice(), cut: cut.slice() });
  return cut;
}

/** For each point, the first point of its piece once the cut edges are removed. */
function pieceOf(network: Network, assignment: Uint16Array): Int32Array {
  const { source, target, count, pointUnit } = network;
  const cut = edgeCuts(network, assignment);
  const piece = pointUnit.map((_, i) => i);
  const find = (i: number): number => {
    while (piece[i] !== i) i = piece[i] = piece[piece[i]];
    return i;
  };
  for (let e = 0; e < count; e++) {
    if (cut[e]) continue;
    const a = find(source[e]);
    const b = find(target[e]);
    piece[Math.max(a, b)] = Math.min(a, b);
  }
  for (let i = 0; i < piece.length; i++) piece[i] = piece[piece[i]];
  return piece;
}

/** The number of pieces that each district's network falls into. */
export function districtPieces(network: Network, assignment: Uint16Array, districts: number): Int32Array {
  const pieces = new Int32Array(districts);
  pieceOf(network, assignment).forEach((first, i) => {
    if (first === i) pieces[assignment[network.pointUnit[i]]]++;
  });
  return pieces;
}

/**
 * For each point, 1 where the plan cuts it off: the network joins it to other points of its district, and
 * without the cut edges it is no longer in the largest piece of those. A point that the network leaves
 * alone in any case is not the plan's doing.
 */
export function cutOffPoints(network: Network, assignment: Uint16Array): Uint8Array {
  const piece = pieceOf(network, assignment);
  const component = pieceOf(network, new Uint16Array(assignment.length));
  const size = new Int32Array(piece.length);
  for (const first of piece) size[first]++;
  const group = (i: number): number => assignment[network.pointUnit[i]] * piece.length + component[i];
  const largest = new Map<number, number>();
  piece.forEach((first, i) => {
    if (first !== i) return;
    const rival = largest.get(group(i));
    if (rival === undefined || size[i] > size[rival]) largest.set(group(i), i);
  });
  return Uint8Array.from(piece, (first, i) => (largest.get(group(i)) === first ? 0 : 1));
}
