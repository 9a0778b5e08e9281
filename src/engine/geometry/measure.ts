import type { Drawing, Neighbours, Shapes } from "../model.js";
import { simplify } from "./drawing.js";
import { meanZoneArea, segmentLength, zoneArea } from "./ground.js";
import { mismatchShare } from "./mismatch.js";
import { shapesBounds } from "./shapes.js";
import { buildTopology, LOOSE, type Topology } from "./topology.js";

export interface Measures {
  area: Float64Array;
  perimeter: Float64Array;
  centroids: Float64Array;
  neighbours: Neighbours;
  drawing: Drawing;
  /** The share of the borders between units that do not line up, and so count as outer boundary. 0 if clean. */
  mismatch: number;
}

/** Everything that is taken from the units' shapes. A unit with no polygon has area and perimeter 0. */
export function measureShapes(shapes: Shapes, topology = buildTopology(shapes)): Measures {
  return {
    ...measureAreas(shapes),
    ...measureBorders(topology, shapes.unitStart.length - 1),
    drawing: simplify(shapes, topology),
    mismatch: mismatchShare(shapes, topology),
  };
}

/** By Green's theorem, about each unit's first vertex so that small units lose no digits. */
export function measureAreas(shapes: Shapes): Pick<Measures, "area" | "centroids"> {
  const { coordinates, ringStart, polygonStart, unitStart } = shapes;
  const area = new Float64Array(unitStart.length - 1);
  const centroids = new Float64Array(2 * area.length);
  const [west, south, east, north] = shapesBounds(shapes);
  for (let u = 0; u < area.length; u++) {
    const firstRing = polygonStart[unitStart[u]];
    const x = coordinates[2 * ringStart[firstRing]];
    const y = coordinates[2 * ringStart[firstRing] + 1];
    const base = zoneArea(y);
    let ground = 0;
    let flat = 0;
    let momentX = 0;
    let momentY = 0;
    for (let r = firstRing; r < polygonStart[unitStart[u + 1]]; r++) {
      for (let i = 2 * ringStart[r]; i + 2 < 2 * ringStart[r + 1]; i += 2) {
        const x0 = coordinates[i] - x;
        const y0 = coordinates[i + 1] - y;
        const x1 = coordinates[i + 2] - x;
        const y1 = coordinates[i + 3] - y;
        const cross = x0 * y1 - x1 * y0;
        ground += (x0 - x1) * (meanZoneArea(coordinates[i + 1], coordinates[i + 3]) - base);
        flat += cross;
        momentX += cross * (x0 + x1);
        momentY += cross * (y0 + y1);
      }
    }
    area[u] = Math.max(0, ground);
    centroids[2 * u] = flat > 0 ? x + momentX / (3 * flat) : (west + east) / 2;
    centroids[2 * u + 1] = flat > 0 ? y + momentY / (3 * flat) : (south + north) / 2;
  }
  return { area, centroids };
}

/** A shared segment is measured once and added to both units and their border, so inner borders cancel. */
function measureBorders(topology: Topology, unitCount: number): Pick<Measures, "perimeter" | "neighbours"> {
  const { nodes, node, ringStart, ringUnit, across } = topology;
  const perimeter = new Float64Array(unitCount);
  const borders = new Map<number, number>();
  for (let r = 0; r < ringUnit.length; r++) {
    const unit = ringUnit[r];
    const end = ringStart[r + 1] - 1;
    for (let s = ringStart[r]; s < end;) {
      const ring = across[s];
      const other = ring === LOOSE ? unitCount : ringUnit[ring];
      let length = 0;
      for (; s < end && across[s] === ring; s++) {
        if (other <= unit) continue;
        const a = 2 * node[s];
        const b = 2 * node[s + 1];
        length += segmentLength(nodes[a], nodes[a + 1], nodes[b], nodes[b + 1]);
      }
      perimeter[unit] += length;
      if (length === 0 || ring === LOOSE) continue;
      perimeter[other] += length;
      const pair = unit * unitCount + other;
      borders.set(pair, (borders.get(pair) ?? 0) + length);
    }
  }
  const pairs = Float64Array.from(borders.keys()).sort();
  const neighbours = {
    a: Int32Array.from(pairs, (pair) => Math.floor(pair / unitCount)),
    b: Int32Array.from(pairs, (pair) => pair % unitCount),
    border: pairs.map((pair) => borders.get(pair)!),
  };
  return { perimeter, neighbours };
}

export function measureNeighbours(shapes: Shapes): Neighbours {
  return measureBorders(buildTopology(shapes), shapes.unitStart.length - 1).neighbours;
}
