import type { ReactiveElement } from "lit";
import type { Drawn, FigureContext } from "../figure/figure.js";
import { warmPlot } from "./warm.js";

/** Milliseconds of drawing after which the page's other charts wait for a task of their own. */
const BUDGET = 8;

const waiting = new Set<ReactiveElement>();
let spent = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

function nextTask(): void {
  [spent, timer] = [0, undefined];
  for (const host of waiting) host.requestUpdate();
  waiting.clear();
}

/** Keeps an element's chart until something that it was drawn from changes. */
export class ChartView<Picture extends Drawn = Drawn> {
  private picture: Picture | null = null;
  private inputs: unknown[] = [];
  private hasWaited = false;

  constructor(private readonly host: ReactiveElement) {
    warmPlot();
  }

  /** The chart for these inputs. While it waits its turn, the one before it, or null. */
  draw(context: FigureContext, data: unknown[], figure: (context: FigureContext) => Picture): Picture | null {
    const inputs = [context.width, context.colours, context.t, ...data];
    if (inputs.every((input, i) => Object.is(input, this.inputs[i]))) return this.picture;
    timer ??= setTimeout(nextTask);
    // The first drawing runs code that is not yet compiled, so it never shares a task with a frame.
    if (spent > BUDGET || !this.hasWaited) {
      this.hasWaited = true;
      waiting.add(this.host);
      return this.picture;
    }
    const start = performance.now();
    this.picture = figure(context);
    this.inputs = inputs;
    spent += performance.now() - start;
    return this.picture;
  }
}
