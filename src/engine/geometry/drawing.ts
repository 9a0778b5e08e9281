/** Simplifies each border once, by Douglas-Peucker, and draws both of its units with the nodes that are kept. */
import type { Borders, Drawing, Shapes } from "../model.js";
import { RADIANS } from "./ground.js";
import { shapesBounds } from "./shapes.js";
import { LOOSE, type Topology } from "./topology.js";

/** No line moves by more than a pixel of a map that is this many pixels across. */
const PIXELS = 6000;
/** Nor by more than this share of the side of either of its rings, so that small units keep their shape. */
const SHARE_OF_SIDE = 1 / 25;

/** @param most How far inner and outer borders may move, in degrees of latitude, in place of a pixel. */
export function simplify(
  shapes: Shapes,
  topology: Topology,
  most?: { inner: number; outer: number },
): Drawing {
  const { nodes, node, ringStart, ringUnit, across } = topology;
  const [west, south, east, north] = shapesBounds(shapes);
  const squeeze = Math.cos(((south + north) / 2) * RADIANS);
  const coarsest = most?.outer ?? Math.max((east - west) * squeeze, north - south) / PIXELS;
  const tolerance = Float64Array.from(ringUnit, (_, r) =>
    Math.min(coarsest, ringTolerance(topology, r, squeeze)),
  );

  const arcs: { from: number; to: number; a: number; b: number }[] = [];
  const kept = new Uint8Array(nodes.length / 2);
  for (let r = 0; r < ringUnit.length; r++) {
    const end = ringStart[r + 1] - 1;
    for (let from = ringStart[r], to = from; from < end; from = to) {
      const other = across[from];
      while (to < end && across[to] === other) to++;
      if (other !== LOOSE && other < r) continue;
      const allowed =
        other === LOOSE ? tolerance[r] : Math.min(tolerance[r], tolerance[other], most?.inner ?? Infinity);
      keepCorners(topology, from, to, squeeze, allowed, kept);
      const b = other === LOOSE ? -1 : ringUnit[other];
      if (b !== ringUnit[r]) arcs.push({ from, to, a: ringUnit[r], b });
    }
  }

  const trace = (from: number, to: number, out: number[]): void => {
    for (let s = from; s <= to; s++) if (kept[node[s]]) out.push(nodes[2 * node[s]], nodes[2 * node[s] + 1]);
  };
  const lines: number[] = [];
  const lineStart = new Uint32Array(arcs.length + 1);
  arcs.forEach(({ from, to }, i) => {
    trace(from, to, lines);
    lineStart[i + 1] = lines.length / 2;
  });
  const borders: Borders = {
    coordinates: Float64Array.from(lines),
    lineStart,
    a: Int32Array.from(arcs, ({ a }) => a),
    b: Int32Array.from(arcs, ({ b }) => b),
  };
  return { shapes: redraw(shapes, (r, out) => trace(ringStart[r], ringStart[r + 1] - 2, out)), borders };
}

/** A share of the ring's side, or a quarter of its mean width where it is too thin for that. */
function ringTolerance({ nodes, node, ringStart }: Topology, ring: number, squeeze: number): number {
  const base = nodes[2 * node[ringStart[ring]] + 1];
  let twiceArea = 0;
  let length = 0;
  for (let s = ringStart[ring]; s + 1 < ringStart[ring + 1]; s++) {
    const a = 2 * node[s];
    const b = 2 * node[s + 1];
    const dx = (nodes[b] - nodes[a]) * squeeze;
    twiceArea += dx * (nodes[a + 1] - base + (nodes[b + 1] - base));
    length += Math.sqrt(dx * dx + (nodes[b + 1] - nodes[a + 1]) ** 2);
  }
  const area = Math.abs(twiceArea) / 2;
  return area > 0 ? Math.min(Math.sqrt(area) * SHARE_OF_SIDE, area / (2 * length)) : Infinity;
}

function keepCorners(
  { nodes, node }: Topology,
  first: number,
  last: number,
  squeeze: number,
  tolerance: number,
  kept: Uint8Array,
): void {
  kept[node[first]] = kept[node[last]] = 1;
  const stack = [first, last];
  while (stack.length > 0) {
    const to = stack.pop()!;
    const from = stack.pop()!;
    const x = nodes[2 * node[from]];
    const y = nodes[2 * node[from] + 1];
    const dx = (nodes[2 * node[to]] - x) * squeeze;
    const dy = nodes[2 * node[to] + 1] - y;
    const inverse = dx === 0 && dy === 0 ? 0 : 1 / (dx * dx + dy * dy);
    const middle = (from + to) / 2;
    let farthest = -1;
    let most = tolerance * tolerance;
    for (let s = from + 1; s < to; s++) {
      const px = (nodes[2 * node[s]] - x) * squeeze;
      const py = nodes[2 * node[s] + 1] - y;
      const t = Math.max(0, Math.min(1, (px * dx + py * dy) * inverse));
      const squared = (px - t * dx) ** 2 + (py - t * dy) ** 2;
      // Near-ties go to the middle, or a staircase would be split one step at a time.
      if (squared > most * (farthest < 0 ? 1 : s <= middle ? 0.999 : 1.001)) {
        most = Math.max(most, squared);
        farthest = s;
      }
    }
    if (farthest < 0) continue;
    kept[node[farthest]] = 1;
    stack.push(from, farthest, farthest, to);
  }
}

/** The same units with each ring as `trace` gives it, unclosed. Rings that have collapsed are left out. */
function redraw(shapes: Shapes, trace: (ring: number, out: number[]) => void): Shapes {
  const out: number[] = [];
  const ringStart = [0];
  const polygonStart = [0];
  const unitStart = new Uint32Array(shapes.unitStart.length);
  for (let u = 0; u + 1 < unitStart.length; u++) {
    for (let p = shapes.unitStart[u]; p < shapes.unitStart[u + 1]; p++) {
      const ringCount = ringStart.length;
      for (let r = shapes.polygonStart[p]; r < shapes.polygonStart[p + 1]; r++) {
        const start = out.length;
        trace(r, out);
        if (out.length - start >= 6) ringStart.push(out.push(out[start], out[start + 1]) / 2);
        else out.length = start;
        if (ringStart.length === ringCount) break;
      }
      if (ringStart.length > ringCount) polygonStart.push(ringStart.length - 1);
    }
    unitStart[u + 1] = polygonStart.length - 1;
  }
  return {
    coordinates: Float64Array.from(out),
    ringStart: Uint32Array.from(ringStart),
    polygonStart: Uint32Array.from(polygonStart),
    unitStart,
  };
}
