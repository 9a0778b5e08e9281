import KDBush from "kdbush";
import { segmentLength, stereographic } from "./ground.js";
import { LOOSE, type Topology } from "./topology.js";

/** Windings, bays and islands are smoothed away up to this size in metres, or this share of a small state's side. */
const REACH = 25_000;
const SHARE_OF_SIDE = 1 / 8;
/** The outer boundary is taken in stretches of up to this share of the reach. */
const STRETCH = 1 / 20;

interface Stretches {
  /** The middle of each. */
  places: number[];
  lengths: number[];
  units: number[];
}

function outerStretches({ nodes, node, ringStart, ringUnit, across }: Topology, stretch: number): Stretches {
  const [places, lengths, units]: number[][] = [[], [], []];
  ringUnit.forEach((unit, r) => {
    let room = 0;
    for (let s = ringStart[r]; s + 1 < ringStart[r + 1]; s++) {
      if (across[s] !== LOOSE) {
        room = 0;
        continue;
      }
      const [a, b] = [2 * node[s], 2 * node[s + 1]];
      const length = segmentLength(nodes[a], nodes[a + 1], nodes[b], nodes[b + 1]);
      const steps = Math.ceil(length / stretch);
      for (let i = 0; i < steps; i++) {
        if (room <= 0) {
          const along = (i + 0.5) / steps;
          places.push(
            nodes[a] + along * (nodes[b] - nodes[a]),
            nodes[a + 1] + along * (nodes[b + 1] - nodes[a + 1]),
          );
          lengths.push(0);
          units.push(unit);
          room = stretch / 2;
        }
        lengths[lengths.length - 1] += length / steps;
        room -= length / steps;
      }
    }
  });
  return { places, lengths, units };
}

/**
 * The units' perimeters with the outer boundary smoothed. A straight line has twice the reach of its length within
 * the reach of any place on it. Where the boundary has k times that, each metre of it counts for 1/k.
 */
export function smoothShores(topology: Topology, area: Float64Array, perimeter: Float64Array): Float64Array {
  const reach = Math.min(REACH, SHARE_OF_SIDE * Math.sqrt(area.reduce((sum, own) => sum + own, 0)));
  const { places, lengths, units } = outerStretches(topology, STRETCH * reach);
  const plane = stereographic(places, places[0], places[1]);
  const index = new KDBush(lengths.length);
  for (let i = 0; i < plane.length; i += 2) index.add(plane[i], plane[i + 1]);
  index.finish();
  const smoothed = perimeter.slice();
  lengths.forEach((length, i) => {
    let near = 0;
    for (const j of index.within(plane[2 * i], plane[2 * i + 1], reach)) near += lengths[j];
    // On a straight line, the stretch at either end may fall inside or outside.
    if (near > 2 * reach * (1 + STRETCH)) smoothed[units[i]] -= length * (1 - (2 * reach) / near);
  });
  return smoothed;
}
