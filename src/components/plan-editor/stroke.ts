import type { MapView } from "../map/map-view.js";

export interface Canvas {
  /** Whether a plain drag paints. */
  paints(): boolean;
  /** Paints along a line of the plane, at `k` pixels to its unit. */
  paint(line: number[], k: number): void;
  /** Ends the stroke, and keeps it or takes it back. */
  end(keep: boolean): void;
}

/** Pixels that a finger must travel before it paints. Until then it may be the start of a scroll or a pinch. */
const SLOP = 12;

/** Turns pointer events on a map into strokes. */
export function strokeListener(map: MapView, canvas: Canvas): (event: PointerEvent) => void {
  let stroke: { pointer: number; x: number; y: number; hasBegun: boolean } | null = null;
  return (event) => {
    const { type, pointerId } = event;
    const place = map.locate(event);
    if (type === "pointerdown" && !stroke) {
      if (!place || !event.isPrimary || event.button !== 0 || event.shiftKey || !canvas.paints()) return;
      (event.target as Element).setPointerCapture(pointerId);
      stroke = { pointer: pointerId, ...place, hasBegun: event.pointerType !== "touch" };
    } else if (stroke && (type === "pointerdown" || type === "pointercancel")) {
      // A second finger is a pinch, and a cancelled pointer is a scroll.
      stroke = null;
      return canvas.end(false);
    }
    if (stroke?.pointer !== pointerId) return;
    if (place) {
      const { x, y, k } = place;
      stroke.hasBegun ||= type === "pointerup" || k * Math.hypot(x - stroke.x, y - stroke.y) > SLOP;
      if (!stroke.hasBegun) return;
      canvas.paint([stroke.x, stroke.y, x, y], k);
      Object.assign(stroke, { x, y });
    }
    if (type !== "pointerup") return;
    stroke = null;
    canvas.end(true);
  };
}
