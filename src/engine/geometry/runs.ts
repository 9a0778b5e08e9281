import Flatbush from "flatbush";
import type { Shapes } from "../model.js";
import { boundsOf } from "./shapes.js";

/** Segments in one run. Indexing runs, not segments, makes the index many times quicker to build. */
const RUN_LENGTH = 16;

/** A spatial index of the units' boundaries. Run `i` has the segments that start at `first[i]` to `end[i]`. */
export interface Runs {
  coordinates: Float64Array;
  /** Offsets into `coordinates`. */
  first: Uint32Array;
  end: Uint32Array;
  unit: Int32Array;
  /** West, south, east and north of each run, and of each unit. */
  boxes: Float64Array;
  unitBoxes: Float64Array;
  search(west: number, south: number, east: number, north: number): number[];
}

const cache = new WeakMap<Shapes, Runs>();

export function runsOf(shapes: Shapes): Runs {
  let runs = cache.get(shapes);
  if (!runs) cache.set(shapes, (runs = indexRuns(shapes)));
  return runs;
}

/** A search over boxes, of which there may be none. */
export function indexBoxes(boxes: Float64Array): Runs["search"] {
  if (boxes.length === 0) return () => [];
  const index = new Flatbush(boxes.length / 4, 8);
  for (let i = 0; i < boxes.length; i += 4) index.add(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]);
  index.finish();
  return (west, south, east, north) => index.search(west, south, east, north);
}

function indexRuns({ coordinates, ringStart, polygonStart, unitStart }: Shapes): Runs {
  let count = 0;
  for (let r = 1; r < ringStart.length; r++)
    count += Math.ceil((ringStart[r] - ringStart[r - 1] - 1) / RUN_LENGTH);
  const first = new Uint32Array(count);
  const end = new Uint32Array(count);
  const unit = new Int32Array(count);
  const boxes = new Float64Array(4 * count);
  const unitBoxes = new Float64Array(4 * (unitStart.length - 1));
  let run = 0;
  for (let u = 0; u + 1 < unitStart.length; u++) {
    const from = ringStart[polygonStart[unitStart[u]]];
    const to = ringStart[polygonStart[unitStart[u + 1]]];
    if (to > from) unitBoxes.set(boundsOf(coordinates, 2 * from, 2 * to - 2), 4 * u);
    for (let r = polygonStart[unitStart[u]]; r < polygonStart[unitStart[u + 1]]; r++) {
      const last = ringStart[r + 1] - 1;
      for (let v = ringStart[r]; v < last; v += RUN_LENGTH, run++) {
        first[run] = 2 * v;
        end[run] = 2 * Math.min(last, v + RUN_LENGTH);
        unit[run] = u;
        boxes.set(boundsOf(coordinates, first[run], end[run]), 4 * run);
      }
    }
  }
  return { coordinates, first, end, unit, boxes, unitBoxes, search: indexBoxes(boxes) };
}

/** By winding number, so that parts of a unit may overlap. A point on a border is inside one side only. */
export function unitContains(runs: Runs, unit: number, x: number, y: number): boolean {
  const { coordinates, first, end } = runs;
  let winding = 0;
  for (const run of runs.search(x, y, runs.unitBoxes[4 * unit + 2], y)) {
    if (runs.unit[run] !== unit) continue;
    for (let i = first[run]; i < end[run]; i += 2) {
      const upward = coordinates[i + 3] > y;
      if (upward === coordinates[i + 1] > y) continue;
      // From the lower end, so that both sides of a border round alike.
      const low = upward ? i : i + 2;
      const high = upward ? i + 2 : i;
      const along = (y - coordinates[low + 1]) / (coordinates[high + 1] - coordinates[low + 1]);
      if (x < coordinates[low] + along * (coordinates[high] - coordinates[low])) winding += upward ? 1 : -1;
    }
  }
  return winding > 0;
}
