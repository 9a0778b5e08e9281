import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Dataset } from "../../engine/model.js";
import type { StudyOptions } from "../../engine/settings.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import type { Words } from "../map/details.js";

/** ε as a slider, as far as the links are at hand so that it redraws at once, and as a percentile. */
export class ScaleControl {
  /** The scale at which the study had a verdict, which moving ε discards. */
  private home: { dataset: Dataset; epsilon: number; options: StudyOptions } | null = null;

  render(study: Study, { network, edges, dataset }: Snapshot, { t, format }: Words): TemplateResult {
    const { epsilon, percentile } = network!;
    const { reach } = edges!;
    const step = 10 ** Math.floor(Math.log10(Math.max(reach, 100) / 100));
    // A refusal is in `study.error`, which the element shows.
    const apply = (options: StudyOptions): void => void study.update(options).catch(() => {});
    const update = (options: StudyOptions): void => {
      const { sample } = study.results;
      const { epsilon: given, percentile, saved } = study.settings;
      // The saved results are the ones to come back to, even after the reader has sampled others.
      if (sample?.stopped && (!saved || this.home?.dataset !== dataset))
        this.home = { dataset, epsilon, options: { epsilon: given, percentile } };
      apply(options);
    };
    const home = this.home?.dataset === dataset && this.home.epsilon !== epsilon ? this.home : null;
    const restore = async (event: Event): Promise<void> => {
      (event.target as Element).parentElement!.querySelector("input")!.focus();
      await study.update(home!.options);
      // A saved study takes up its results again by itself.
      if (!study.results.sample) await study.sample();
    };
    const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
    return html`<div>
      <div class="controls scale" part="controls">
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
      </div>
      ${
        home
          ? html`<button class="restore" @click=${(event: Event) => restore(event).catch(() => {})}>
              ${t("network.restore", { distance: format.distance(home.epsilon) })}
            </button>`
          : nothing
      }
    </div>`;
  }
}
