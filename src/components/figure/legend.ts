import { html, svg, type TemplateResult } from "lit";
import type { LegendItem } from "./figure.js";

/** A legend's mark on its own, for a table's row or a button. */
export function swatch(colour: string, mark: LegendItem["mark"] = "box"): TemplateResult {
  const shape =
    mark === "box"
      ? svg`<rect x="0.5" y="0.5" width="11" height="11" rx="2" fill=${colour} stroke="#8886" />`
      : mark === "dot"
        ? svg`<circle cx="6" cy="6" r="3.5" fill=${colour} />`
        : mark === "diamond"
          ? svg`<path d="M6,0l4,6l-4,6l-4,-6z" fill=${colour} />`
          : svg`<path d="M0,6h18" stroke=${colour} stroke-width="2" stroke-dasharray=${mark === "dash" ? "4 3" : "none"} />`;
  const width = mark === "line" || mark === "dash" ? 18 : 12;
  return html`<svg class="swatch" width=${width} height="12" aria-hidden="true">${shape}</svg>`;
}

export function renderLegend(items: readonly LegendItem[]): TemplateResult {
  return html`<ul class="legend" part="legend">
    ${items.map(({ label, colour, mark }) => html`<li>${swatch(colour, mark)}${label}</li>`)}
  </ul>`;
}
