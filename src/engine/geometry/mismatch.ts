import type { Shapes } from "../model.js";
import { locatePoints } from "./locate.js";
import { LOOSE, type Topology } from "./topology.js";

/** Another unit this close beyond a loose segment was most likely meant to touch it. In degrees: about 20 m. */
const REACH = 2e-4;
const PROBES = 200;

/**
 * Estimates the share of the borders between units that have a gap or an overlap too wide to mend, by looking
 * just outside the loose segments at even intervals.
 */
export function mismatchShare(
  shapes: Shapes,
  { nodes, node, ringStart, ringUnit, across }: Topology,
): number {
  const lengthOf = (s: number): number =>
    Math.sqrt(
      (nodes[2 * node[s + 1]] - nodes[2 * node[s]]) ** 2 +
        (nodes[2 * node[s + 1] + 1] - nodes[2 * node[s] + 1]) ** 2,
    );
  let loose = 0;
  for (let s = 0; s < node.length; s++) if (across[s] === LOOSE) loose += lengthOf(s);

  const spacing = loose / PROBES;
  const probes: number[] = [];
  const owners: number[] = [];
  for (let r = 0, ahead = spacing / 2; r < ringUnit.length; r++) {
    for (let s = ringStart[r]; s < ringStart[r + 1]; s++) {
      if (across[s] !== LOOSE) continue;
      const length = lengthOf(s);
      for (; ahead < length; ahead += spacing) {
        const x = nodes[2 * node[s]];
        const y = nodes[2 * node[s] + 1];
        const ux = (nodes[2 * node[s + 1]] - x) / length;
        const uy = (nodes[2 * node[s + 1] + 1] - y) / length;
        probes.push(x + ahead * ux + REACH * uy, y + ahead * uy - REACH * ux);
        owners.push(ringUnit[r]);
      }
      ahead -= length;
    }
  }
  const found = locatePoints(shapes, Float64Array.from(probes));
  const mismatched = spacing * found.filter((unit, i) => unit >= 0 && unit !== owners[i]).length;
  if (mismatched === 0) return 0;

  let matched = 0;
  for (let s = 0; s < node.length; s++) if (across[s] >= 0) matched += lengthOf(s);
  return mismatched / (mismatched + matched);
}
