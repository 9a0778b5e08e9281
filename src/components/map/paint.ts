import type { Box, View } from "./geography.js";
import { trace, type Mark } from "./marks.js";

/** Rows in one path. The time to rasterise a path grows faster than its length. */
const BATCH = 64;

/** Device pixels to a CSS pixel. Three would more than double a phone's memory, for no gain that shows. */
export function pixelRatio(): number {
  return Math.min(2, devicePixelRatio);
}

/** Paints marks within a box of the screen. It yields the work done as it goes, so that a caller can pause. */
export function* paint(
  context: CanvasRenderingContext2D,
  marks: Mark[],
  view: View,
  clip: Box,
): Generator<number> {
  for (const mark of marks) {
    const { rows, fill, stroke, width = 1, opacity = 1, dash = [] } = mark;
    // A line of one device pixel is painted many times faster than a wider one, so faint lines trade width for ink.
    const pixels = width * pixelRatio();
    const thinning = !fill && pixels > 1 && width <= 1 && opacity * pixels <= 1 ? 1.01 * pixels : 1;
    context.globalAlpha = Math.min(1, opacity * thinning);
    context.lineJoin = "round";
    context.lineWidth = width / thinning;
    context.setLineDash(dash);
    if (fill) context.fillStyle = fill;
    if (stroke) context.strokeStyle = stroke;
    const isArea = "paths" in mark && fill;
    const batch = isArea ? rows.length : BATCH;
    for (let from = 0; from < rows.length; from += batch) {
      context.beginPath();
      const work = trace(context, mark, view, clip, from, Math.min(rows.length, from + batch));
      if (work === 0) continue;
      if (fill) context.fill(isArea ? "evenodd" : "nonzero");
      if (stroke) context.stroke();
      yield work;
    }
  }
  context.globalAlpha = 1;
}

/** Sizes a canvas to whole device pixels, clears it, and gives a context that measures in CSS pixels. */
export function blank(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D {
  const across = Math.max(1, Math.round(width * pixelRatio()));
  const down = Math.max(1, Math.round(height * pixelRatio()));
  if (canvas.width !== across) canvas.width = across;
  if (canvas.height !== down) canvas.height = down;
  const context = canvas.getContext("2d")!;
  context.resetTransform();
  context.clearRect(0, 0, across, down);
  context.scale(pixelRatio(), pixelRatio());
  return context;
}
