import type { View } from "./geography.js";
import type { Layer, Mark } from "./marks.js";
import { blank, paint } from "./paint.js";

/** Line segments to paint in one frame. The canvas rasterises later, so a clock cannot tell what they cost. */
const BUDGET = 8000;
/** Milliseconds that the view must rest before a heavy layer is painted again. */
const REST = 120;

export interface Frame {
  view: View;
  width: number;
  height: number;
  /** Device pixels to a CSS pixel. */
  ratio: number;
}

/**
 * One layer on a canvas of its own, so that it is painted only when it changes. A heavy layer is painted out
 * of sight over several frames, and meanwhile the last picture of it is stretched to follow the view.
 */
export class Sheet {
  private canvas = document.createElement("canvas");
  private wanted: { layer: Layer; frame: Frame } | null = null;
  private painted: Frame | null = null;
  private isHeavy = false;
  private cancel: (() => void) | null = null;

  constructor(parent: Element) {
    parent.append(this.canvas);
  }

  show(layer: Layer, frame: Frame): void {
    const before = this.wanted;
    if (before?.layer === layer && before.frame === frame) return;
    this.wanted = { layer, frame };
    // A picture under way is finished first, or a layer that keeps changing would never show.
    if (before?.frame === frame) return this.cancel ? undefined : this.start();
    this.cancel?.();
    this.cancel = null;
    if (!this.isHeavy) this.start();
    else {
      const timer = setTimeout(() => this.start(), REST);
      this.cancel = () => clearTimeout(timer);
    }
    this.follow();
  }

  /** Stops painting until the next `show`. */
  rest(): void {
    this.cancel?.();
    this.cancel = this.wanted = null;
  }

  remove(): void {
    this.rest();
    this.canvas.remove();
  }

  private start(): void {
    const { layer, frame } = this.wanted!;
    const { view, width, height } = frame;
    const marks = layer(view.k);
    const work = size(marks);
    const canvas = this.painted && work > BUDGET ? document.createElement("canvas") : this.canvas;
    // An empty layer takes no memory, and no time to lay over the others.
    const scale = work > 0 ? 1 : 0;
    const steps = paint(blank(canvas, scale * width, scale * height), marks, view, [0, 0, width, height]);
    const reveal = (): void => {
      if (canvas !== this.canvas) {
        this.canvas.replaceWith(canvas);
        // Phones allow little canvas memory, and are slow to collect it.
        this.canvas.width = 0;
        this.canvas = canvas;
      }
      this.painted = frame;
      this.follow();
    };
    if (canvas === this.canvas) reveal();

    this.isHeavy = false;
    const advance = (): void => {
      for (let done = 0; done <= BUDGET;) {
        const step = steps.next();
        if (step.done) {
          this.cancel = null;
          // A large layer grows costly again within a frame or two of zooming out.
          this.isHeavy ||= work > BUDGET && done > BUDGET / 8;
          reveal();
          if (this.wanted!.layer !== layer) this.start();
          return;
        }
        done += step.value;
      }
      this.isHeavy = true;
      const request = requestAnimationFrame(advance);
      this.cancel = () => cancelAnimationFrame(request);
    };
    advance();
  }

  private follow(): void {
    if (!this.painted) return;
    const was = this.painted.view;
    const { k, x, y } = this.wanted!.frame.view;
    const scale = k / was.k;
    Object.assign(this.canvas.style, {
      width: `${this.canvas.width / this.painted.ratio}px`,
      transform:
        this.painted === this.wanted!.frame
          ? ""
          : `translate(${x - scale * was.x}px, ${y - scale * was.y}px) scale(${scale})`,
    });
  }
}

/** The most work that painting the marks can take. */
function size(marks: Mark[]): number {
  let work = 0;
  for (const mark of marks) {
    if (!("paths" in mark)) work += mark.rows.length * ("dots" in mark ? 4 : 1);
    else for (const row of mark.rows) work += mark.paths.start[row + 1] - mark.paths.start[row];
  }
  return work;
}
