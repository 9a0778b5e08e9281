import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { StudyOptions } from "../../engine/settings.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import type { Words } from "../map/details.js";

/** ε as a slider, as far as the links are at hand so that it redraws at once, and as a percentile. */
export function renderScale(
  study: Study,
  { network, edges }: Snapshot,
  { t, format }: Words,
): TemplateResult {
  const { epsilon, percentile } = network!;
  const { reach } = edges!;
  const step = 10 ** Math.floor(Math.log10(Math.max(reach, 100) / 100));
  // A refusal is in `study.error`, which the element shows.
  const update = (options: StudyOptions): void => void study.update(options).catch(() => {});
  const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
  return html`<div class="controls scale" part="controls">
    <label class="slider">
      ${t("network.epsilon")}
      <input
        type="range"
        min=${step}
        max=${Math.floor(reach / step) * step}
        step=${step}
        .value=${live(String(Math.round(epsilon / step) * step))}
        aria-valuetext=${format.distance(epsilon)}
        @input=${(event: Event) => update({ epsilon: valueOf(event) })}
      />
      <b aria-hidden="true">${format.distance(epsilon)}</b>
    </label>
    <label class="percentile" title=${t("network.percentileHint")}>
      ${t("network.percentile")}
      <input
        type="number"
        min="0"
        max="100"
        step="any"
        placeholder="–"
        .value=${String(percentile ?? "")}
        @change=${(event: Event) => update({ percentile: valueOf(event), epsilon: null })}
      />
    </label>
  </div>`;
}
