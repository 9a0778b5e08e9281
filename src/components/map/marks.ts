/** A map is a list of marks, which the canvas and the SVG figure both trace. */
import type { Box, Paths, View } from "./geography.js";

/** Straight lines between places. */
export interface Segments {
  xy: Float64Array;
  source: Int32Array;
  target: Int32Array;
}

export function lengthOf({ xy, source, target }: Segments, row: number): number {
  const i = 2 * source[row];
  const j = 2 * target[row];
  return Math.sqrt((xy[i] - xy[j]) ** 2 + (xy[i + 1] - xy[j + 1]) ** 2);
}

/** Widths and radii are in CSS pixels. */
interface Style {
  fill?: string;
  stroke?: string;
  width?: number;
  opacity?: number;
  dash?: number[];
}

/** `rows` are the paths, segments or dots to draw. Filled paths make one even-odd shape. */
export type Mark = Style & { rows: Uint32Array | number[] } & (
    { paths: Paths } | { segments: Segments } | { dots: Float64Array; radius: number; isSquare?: boolean }
  );

/** The marks at a scale of `k` pixels to a unit of the plane. */
export type Layer = (k: number) => Mark[];

export type Pen = Pick<CanvasPath, "moveTo" | "lineTo" | "arc" | "rect">;

/** The numbers below `count` that pass a test. */
export function rowsWhere(count: number, test: (row: number) => unknown = () => true): Uint32Array {
  const rows = new Uint32Array(count);
  let found = 0;
  for (let row = 0; row < count; row++) if (test(row)) rows[found++] = row;
  return rows.subarray(0, found);
}

/** The rows whose flag is 1. Over a whole network it is many times faster than a test of each. */
export function flaggedRows(flags: Uint8Array): Uint32Array {
  const rows = new Uint32Array(flags.length);
  let found = 0;
  for (let row = 0; row < flags.length; row++) if (flags[row]) rows[found++] = row;
  return rows.subarray(0, found);
}

/** Traces `mark.rows[from]` to `mark.rows[to]`, leaving out what is outside a box of the screen. */
export function trace(pen: Pen, mark: Mark, view: View, clip: Box, from = 0, to = mark.rows.length): number {
  const { k, x, y } = view;
  const { rows } = mark;
  const reach = (mark.width ?? 0) + ("dots" in mark ? mark.radius : 0) + 1;
  const left = (clip[0] - reach - x) / k;
  const top = (clip[1] - reach - y) / k;
  const right = (clip[2] + reach - x) / k;
  const bottom = (clip[3] + reach - y) / k;
  // Cohen-Sutherland: vertices that share a bit are all beyond the same side of the box.
  const beyond = (xy: Float64Array, i: number): number =>
    (xy[i] < left ? 1 : xy[i] > right ? 2 : 0) | (xy[i + 1] < top ? 4 : xy[i + 1] > bottom ? 8 : 0);
  let work = 0;

  if ("dots" in mark) {
    const { dots, radius } = mark;
    for (let r = from; r < to; r++) {
      const i = 2 * rows[r];
      if (beyond(dots, i)) continue;
      const cx = k * dots[i] + x;
      const cy = k * dots[i + 1] + y;
      if (mark.isSquare) pen.rect(cx - radius, cy - radius, 2 * radius, 2 * radius);
      else {
        pen.moveTo(cx + radius, cy);
        pen.arc(cx, cy, radius, 0, 2 * Math.PI);
      }
      work += 4;
    }
  } else if ("segments" in mark) {
    const { xy, source, target } = mark.segments;
    for (let r = from; r < to; r++) {
      const i = 2 * source[rows[r]];
      const j = 2 * target[rows[r]];
      if (beyond(xy, i) & beyond(xy, j)) continue;
      pen.moveTo(k * xy[i] + x, k * xy[i + 1] + y);
      pen.lineTo(k * xy[j] + x, k * xy[j + 1] + y);
      work++;
    }
  } else {
    const { xy, start } = mark.paths;
    const halfPixel = 0.5 / k;
    for (let r = from; r < to; r++) {
      const first = 2 * start[rows[r]];
      const last = 2 * start[rows[r] + 1] - 2;
      let outside = 15;
      for (let i = first; outside && i <= last; i += 2) outside &= beyond(xy, i);
      if (outside) continue;
      pen.moveTo(k * xy[first] + x, k * xy[first + 1] + y);
      for (let i = first + 2, drawn = first; i <= last; i += 2) {
        if (i < last && Math.abs(xy[i] - xy[drawn]) + Math.abs(xy[i + 1] - xy[drawn + 1]) < halfPixel)
          continue;
        pen.lineTo(k * xy[i] + x, k * xy[i + 1] + y);
        drawn = i;
        work++;
      }
    }
  }
  return work;
}
