import { html, nothing, type TemplateResult } from "lit";
import type { Translate } from "../words/strings.js";
import type { Camera } from "./camera.js";

export interface Chrome {
  /** What the keys do, and the id of those words. */
  id: string;
  keys: string;
  /** Of what the reader points at: a title, and then a fact on each line. */
  details: string[];
  isStill?: boolean;
}

/** The zoom buttons, the details and the hint for the keyboard, which gives way to the details. */
export function renderChrome(
  camera: Camera,
  { id, keys, details, isStill }: Chrome,
  t: Translate,
): TemplateResult {
  const [title, ...facts] = details;
  const isWhole = camera.magnification <= 1;
  const button = (
    label: string,
    title: string,
    icon: string,
    off: boolean,
    run: () => void,
  ): TemplateResult =>
    html`<button type="button" aria-label=${label} title=${title} aria-disabled=${off} @click=${run}>
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${icon} /></svg>
    </button>`;
  const zoom = (key: string, icon: string, factor: number): TemplateResult =>
    button(t(key), t("map.zoomHint", { action: t(key) }), icon, factor < 1 && isWhole, () =>
      camera.zoomBy(factor),
    );
  return html`
    <p id=${id} class="keys" aria-hidden="true" ?hidden=${title !== undefined}>${keys}</p>
    <div class="zoom" part="zoom" ?hidden=${isStill}>
      ${zoom("map.zoomIn", "M3 8h10M8 3v10", 2)} ${zoom("map.zoomOut", "M3 8h10", 0.5)}
      ${button(t("map.whole"), t("map.whole"), "M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3", isWhole, () => camera.goTo(null))}
    </div>
    <div role="status">
      ${
        title === undefined
          ? nothing
          : html`<div class="details" part="details">
              <strong>${title}</strong> ${facts.map((fact) => html`<div>${fact}</div>`)}
            </div>`
      }
    </div>
  `;
}
