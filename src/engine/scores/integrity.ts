import type { Edges, EdgeSets } from "../model.js";
import { isSetCut } from "../problem/links.js";

/** The first `count` of these edges, with the units that each touches under the cut rule. */
export interface Network extends Edges, EdgeSets {
  count: number;
  pointUnit: Int32Array;
}

interface Cuts {
  assignment: Uint16Array;
  cut: Uint8Array;
  /** For each edge, one of the units that it touches. */
  unit: Int32Array;
}

/** The editor asks for the cuts of one plan several times, and then for those of a plan much like it. */
const lastCuts = new WeakMap<Network, Cuts>();

/** Those of a plan with one district. */
function noCuts({ sets, set, count }: Network, units: number): Cuts {
  const unit = new Int32Array(count);
  for (let e = 0; e < count; e++) if (set[e] >= 0) unit[e] = sets.members[sets.start[set[e]]];
  return { assignment: new Uint16Array(units), cut: new Uint8Array(count), unit };
}

/** For each edge, 1 where the plan cuts it. */
export function edgeCuts(network: Network, assignment: Uint16Array): Uint8Array {
  const { sets, set, count } = network;
  const { start, members } = sets;
  if (!lastCuts.has(network)) lastCuts.set(network, noCuts(network, assignment.length));
  const { assignment: before, cut, unit } = lastCuts.get(network)!;

  // A whole edge stays whole unless its district has lost a unit.
  const hasLost = new Uint8Array(2 ** 16);
  let hasChanged = false;
  for (let u = 0; u < before.length; u++) {
    if (before[u] === assignment[u]) continue;
    hasLost[before[u]] = 1;
    hasChanged = true;
  }
  for (let e = 0; hasChanged && e < count; e++) {
    if (cut[e] | hasLost[before[unit[e]]] && set[e] >= 0)
      cut[e] = isSetCut(start, members, assignment, set[e]);
  }
  before.set(assignment);
  return cut.slice();
}

/** For each point, the first point of its piece once the cut edges are removed. */
function pieceOf({ source, target, count, pointUnit }: Network, cut: Uint8Array): Int32Array {
  const piece = pointUnit.map((_, i) => i);
  const find = (i: number): number => {
    while (piece[i] !== i) i = piece[i] = piece[piece[i]];
    return i;
  };
  for (let e = 0; e < count; e++) {
    if (cut[e] || piece[source[e]] === piece[target[e]]) continue;
    const a = find(source[e]);
    const b = find(target[e]);
    piece[Math.max(a, b)] = Math.min(a, b);
  }
  for (let i = 0; i < piece.length; i++) piece[i] = piece[piece[i]];
  return piece;
}

/** The number of pieces that each district's network falls into. */
export function districtPieces(
  network: Network,
  cut: Uint8Array,
  assignment: Uint16Array,
  districts: number,
): Int32Array {
  const pieces = new Int32Array(districts);
  pieceOf(network, cut).forEach((first, i) => {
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
  const piece = pieceOf(network, edgeCuts(network, assignment));
  const component = pieceOf(network, new Uint8Array(network.count));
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
