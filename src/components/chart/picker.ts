import { minIndex } from "d3-array";
import { html, nothing, svg, type ReactiveElement, type TemplateResult } from "lit";
import { clamp } from "../element/clamp.js";
import type { Drawn } from "../figure/figure.js";
import { keySteps, pointerX } from "./steering.js";

/** A mark that the reader can choose, with its box in the chart's pixels. */
export interface Target {
  x: number;
  y: number;
  width: number;
  height: number;
  words: string;
}

export interface Pickable<T extends Target = Target> extends Drawn {
  /** From left to right. */
  targets: T[];
}

interface Options {
  label: string;
  /** The index of the chosen target, or -1. */
  chosen: number;
  /** Where the keyboard starts when nothing is chosen. */
  start: number;
  round?: boolean;
  /** With -1, the reader has cleared the choice. */
  choose(index: number): void;
}

/** Lets the reader choose one of a chart's marks by pointer or keyboard. The nearest mark takes a click. */
export class Picker {
  /** The index of the target under the pointer, or -1. */
  hovered = -1;

  constructor(private readonly host: ReactiveElement) {}

  render({ svg: chart, targets }: Pickable, options: Options): TemplateResult {
    const { label, chosen, start, round, choose } = options;
    const current = chosen < 0 ? start : chosen;
    const nearest = (event: MouseEvent) => {
      const x = pointerX(event, chart);
      return minIndex(targets, (target) => Math.abs(target.x + target.width / 2 - x));
    };
    const press = (event: KeyboardEvent) => {
      const steps = keySteps(event);
      if (steps) choose(clamp(current + steps, 0, targets.length - 1));
      else if (event.key === "Escape") choose(-1);
      else if (event.key === "Enter" || event.key === " ") {
        event.preventDefault();
        choose(current);
      }
      this.hover(-1);
    };
    const outline = (target: Target | undefined, kind: string) =>
      target
        ? svg`<rect class=${kind} x=${target.x} y=${target.y} width=${target.width} height=${target.height}
            rx=${round ? target.width / 2 : 0} />`
        : nothing;
    return html`${chart}
      <div
        class="overlay picker"
        role="slider"
        tabindex="0"
        aria-label=${label}
        aria-valuemin="1"
        aria-valuemax=${targets.length}
        aria-valuenow=${current + 1}
        aria-valuetext=${targets[current]?.words ?? ""}
        @pointermove=${(event: PointerEvent) => this.hover(nearest(event))}
        @pointerleave=${() => this.hover(-1)}
        @click=${(event: MouseEvent) => choose(nearest(event))}
        @keydown=${press}
      >
        <svg viewBox=${chart.getAttribute("viewBox")!} aria-hidden="true">
          ${outline(targets[this.hovered], "hovered")}
          ${outline(targets[current], chosen < 0 ? "start" : "chosen")}
        </svg>
      </div>`;
  }

  private hover(index: number): void {
    if (index === this.hovered) return;
    this.hovered = index;
    this.host.requestUpdate();
  }
}
