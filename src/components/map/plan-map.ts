import { nothing } from "lit";
import { AsyncDirective, directive, type DirectiveResult } from "lit/async-directive.js";
import type { Plan } from "../../engine/model.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Colours } from "../appearance/theme.js";
import { colourPlan, inherit, type Colouring } from "./colouring.js";
import { districtFills, districtLines, unitLines } from "./districts.js";
import { fit, geographyOf, type Geography } from "./geography.js";
import type { Layer } from "./marks.js";
import { blank, paint } from "./paint.js";
import { colouringOf } from "./subject.js";

interface Options {
  label: string;
  colours: Colours;
  /** True for the plans of a chain: districts take their colours from the plan before, so that they do not flicker. */
  isMoving?: boolean;
}

class PlanMap extends AsyncDirective {
  private canvas: HTMLCanvasElement | null = null;
  private observer: ResizeObserver | null = null;
  private size = { width: 0, height: 0 };
  private shown: { geography: Geography; colouring: Colouring; colours: Colours; layers: Layer[] } | null =
    null;

  render({ dataset }: Snapshot, plan: Plan, { label, colours, isMoving }: Options): unknown {
    const geography = geographyOf(dataset);
    if (!geography) return nothing;
    const canvas = (this.canvas ??= this.createCanvas());
    canvas.setAttribute("aria-label", label);
    const before = this.shown?.geography === geography ? this.shown : null;
    if (before?.colouring.plan === plan && before.colours === colours) return canvas;

    const colouring =
      before && isMoving
        ? colourPlan(
            dataset.units.neighbours,
            plan,
            colours.districts.length,
            inherit(plan, before.colouring),
          )
        : colouringOf(dataset, plan, colours);
    const fills = colouring.slots.map((slot) => colours.districts[slot]);
    const layers = [
      districtFills(geography, plan, fills),
      unitLines(geography, colours.background, 0.7),
      districtLines(geography, plan, colours, plan.districts.length > 20 ? 0.5 : 1),
    ];
    this.shown = { geography, colouring, colours, layers };
    canvas.style.aspectRatio = `${geography.box[2]} / ${geography.box[3]}`;
    this.draw();
    return canvas;
  }

  protected override disconnected(): void {
    this.observer?.disconnect();
  }

  protected override reconnected(): void {
    if (this.canvas) this.observer?.observe(this.canvas);
  }

  private createCanvas(): HTMLCanvasElement {
    const canvas = document.createElement("canvas");
    canvas.setAttribute("role", "img");
    // Size containment keeps the bitmap's size from feeding back into the layout.
    Object.assign(canvas.style, { display: "block", width: "100%", height: "100%", contain: "size" });
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      this.size = contentRect;
      this.draw();
    });
    if (this.isConnected) this.observer.observe(canvas);
    return canvas;
  }

  private draw(): void {
    const { width, height } = this.size;
    if (!this.canvas || !this.shown || width === 0) return;
    const { geography, layers } = this.shown;
    const view = fit(geography.box, width, height, geography.shapes ? 1 : 8);
    const marks = layers.flatMap((layer) => layer(view.k));
    Array.from(paint(blank(this.canvas, width, height), marks, view, [0, 0, width, height]));
  }
}

/**
 * A small, still map of a plan's districts that fills its box, or takes the map's own proportions where the
 * box has no height. Its colours are those of the large maps. A graph without coordinates shows nothing.
 */
export const planMap: (snapshot: Snapshot, plan: Plan, options: Options) => DirectiveResult =
  directive(PlanMap);
