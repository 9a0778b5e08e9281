/**
 * Shapes on a grid, with each border stored once. The vertices are written in order, and the second side of a border
 * is written as a reference to the first, which it runs along backwards.
 */
import type { Shapes } from "../model.js";
import { count, demand, record, stored, type Codec } from "../saved/codec.js";
import { integers } from "./numbers.js";

interface Coded {
  /** Steps of the grid to a degree. */
  scale: number;
  /** How many vertices each ring has, rings each polygon, and polygons each shape. */
  rings: Int32Array;
  polygons: Int32Array;
  shapes: Int32Array;
  /** The vertices come in turns: so many new ones, then so many copied backwards from so far back. */
  fresh: Int32Array;
  copied: Int32Array;
  back: Int32Array;
  /** For each new vertex, the step from the vertex before it, east and north. */
  steps: Int32Array;
}

/** More than any state's shapes have, and few enough to hold. */
const MOST_VERTICES = 20_000_000;

const sizes = (start: Uint32Array): Int32Array =>
  Int32Array.from(start.subarray(1), (end, i) => end - start[i]);

function encode({ coordinates, ringStart, polygonStart, unitStart }: Shapes, scale: number): Coded {
  const grid = Int32Array.from(coordinates, (degrees) => Math.round(degrees * scale));
  const total = grid.length / 2;
  // Vertices at one place are chained from the latest back, with any others that share their slot.
  const head = new Int32Array(2 ** Math.ceil(Math.log2(total + 2))).fill(-1);
  const earlier = new Int32Array(total);
  const slot = (v: number): number =>
    (Math.imul(Math.imul(grid[2 * v], 0x9e3779b1) ^ grid[2 * v + 1], 0x85ebca6b) >>> 7) & (head.length - 1);
  const same = (v: number, w: number): boolean =>
    grid[2 * v] === grid[2 * w] && grid[2 * v + 1] === grid[2 * w + 1];

  const [fresh, copied, back, steps]: number[][] = [[0], [], [], []];
  for (let v = 0; v < total;) {
    let longest = 0;
    let from = 0;
    for (let w = head[slot(v)]; w >= 0; w = earlier[w]) {
      let length = 0;
      while (length <= w && v + length < total && same(v + length, w - length)) length++;
      if (length > longest) [longest, from] = [length, w];
    }
    if (longest > 0) {
      copied.push(longest);
      back.push(v - from);
      fresh.push(0);
    } else {
      fresh[fresh.length - 1]++;
      steps.push(grid[2 * v] - (grid[2 * v - 2] ?? 0), grid[2 * v + 1] - (grid[2 * v - 1] ?? 0));
    }
    for (const end = v + Math.max(1, longest); v < end; v++) {
      earlier[v] = head[slot(v)];
      head[slot(v)] = v;
    }
  }
  return {
    scale,
    rings: sizes(ringStart),
    polygons: sizes(polygonStart),
    shapes: sizes(unitStart),
    fresh: Int32Array.from(fresh),
    copied: Int32Array.from(copied),
    back: Int32Array.from(back),
    steps: Int32Array.from(steps),
  };
}

function starts(counts: Int32Array, least: number, path: string): Uint32Array {
  const start = new Uint32Array(counts.length + 1);
  counts.forEach((size, i) => {
    demand(size >= least && start[i] + size <= MOST_VERTICES, path);
    start[i + 1] = start[i] + size;
  });
  return start;
}

function decode({ scale, rings, polygons, shapes, fresh, copied, back, steps }: Coded, path: string): Shapes {
  const ringStart = starts(rings, 4, path);
  const polygonStart = starts(polygons, 1, path);
  const unitStart = starts(shapes, 0, path);
  demand(scale > 0 && polygonStart.at(-1) === rings.length && unitStart.at(-1) === polygons.length, path);
  const coordinates = new Float64Array(2 * ringStart[rings.length]);
  let at = 0;
  let step = 0;
  for (let turn = 0; turn < fresh.length; turn++) {
    const length = copied[turn] ?? 0;
    demand(fresh[turn] >= 0 && length >= 0 && at + 2 * (fresh[turn] + length) <= coordinates.length, path);
    for (const end = at + 2 * fresh[turn]; at < end; at++)
      coordinates[at] = (at < 2 ? 0 : coordinates[at - 2]) + steps[step++];
    let from = at - 2 * back[turn];
    demand(length === 0 || (from < at && from >= 2 * (length - 1)), path);
    for (let i = 0; i < length; i++, from -= 2) {
      coordinates[at++] = coordinates[from];
      coordinates[at++] = coordinates[from + 1];
    }
  }
  demand(at === coordinates.length && step === steps.length, path);
  for (let i = 0; i < coordinates.length; i++) coordinates[i] /= scale;
  return { coordinates, ringStart, polygonStart, unitStart };
}

const coded = record<Coded>({
  scale: count,
  rings: integers,
  polygons: integers,
  shapes: integers,
  fresh: integers,
  copied: integers,
  back: integers,
  steps: integers,
});

/** Shapes that are written on a grid of `scale` steps to a degree. They are read on the grid that they state. */
export function gridShapes(scale: number): Codec<Shapes> {
  return stored(coded, (shapes: Shapes) => encode(shapes, scale), decode);
}
