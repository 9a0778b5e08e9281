import { html, nothing, type ReactiveElement, type TemplateResult } from "lit";
import type { Plan } from "../../engine/model.js";
import type { Study } from "../../engine/study/study.js";
import { ChartView } from "../chart/chart-view.js";
import { Picker, type Pickable } from "../chart/picker.js";
import { renderProgress, runButton } from "../chart/run.js";
import { cutCount } from "../chart/scores.js";
import type { FigureContext } from "../figure/figure.js";
import { renderWarnings } from "../words/warnings.js";
import { planMap } from "../map/plan-map.js";
import { tradeOffFigure } from "./figure.js";

/** A switch that puts a plan on the study's maps, or the reference plan back. */
function showButton(study: Study, plan: Plan, { t }: FigureContext): TemplateResult {
  const shown = study.selection.plan === plan;
  return html`<button aria-pressed=${shown} @click=${() => study.select({ plan: shown ? null : plan })}>
    ${t("chart.show")}
  </button>`;
}

/** The sampler's lower half: the best plan met, and the search for a better one. */
export class Optimizer {
  private readonly view: ChartView<Pickable>;
  private readonly picker: Picker;

  constructor(host: ReactiveElement) {
    this.view = new ChartView(host);
    this.picker = new Picker(host);
  }

  /** `context` has the width of the chart. */
  render(study: Study, context: FigureContext): TemplateResult {
    const { t } = context;
    const best = study.plans.best;
    const run = study.runs.optimize;
    return html`<div class="row" part="best">
        <p>
          ${t("sampler.best")}
          <strong>${best ? cutCount(study, context, best.cutEdges) : "–"}</strong>
        </p>
        ${best ? showButton(study, best.plan, context) : nothing}
      </div>
      <div class="row" part="optimizer">
        <p>${t("sampler.optimizeNote")}</p>
        ${runButton(study, "optimize", t, t("sampler.optimize"))}
      </div>
      ${run.status === "idle" ? nothing : renderProgress(run, context)}
      ${study.results.optimize?.tradeOff.length ? this.renderTradeOff(study, context) : nothing}`;
  }

  private renderTradeOff(study: Study, context: FigureContext): TemplateResult {
    const { t, colours } = context;
    const report = study.results.optimize!;
    const plans: readonly Plan[] = study.plans.tradeOff;
    const drawn = this.view.draw(context, [report], (within) => tradeOffFigure(study, within));
    const chosen = plans.indexOf(study.selection.plan!);
    const start = plans.length - 1;
    const shown = [this.picker.hovered, chosen, start].find((i) => plans[i]) ?? -1;
    const words = drawn?.targets[shown]?.words ?? "";
    const choose = (i: number) => study.select({ plan: plans[i] ?? null });
    return html`<div class="pair" part="trade-off">
        <figure>
          <div class="map">
            ${plans[shown] && planMap(study.snapshot!, plans[shown], { label: words, colours })}
          </div>
          <figcaption class="note">${words}</figcaption>
        </figure>
        <figure>
          <div class="chart">
            ${drawn && this.picker.render(drawn, { label: t("sampler.choose"), chosen, start, round: true, choose })}
          </div>
          <figcaption class="note">${t("sampler.tradeOffNote")} ${t("sampler.choose")}</figcaption>
        </figure>
      </div>
      ${renderWarnings(report.warnings, context)}`;
  }
}
