import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Plan } from "../../engine/model.js";
import type { SampleReport } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { Autostart } from "../chart/autostart.js";
import { ChartView } from "../chart/chart-view.js";
import { renderHeading } from "../chart/heading.js";
import { renderRunControls } from "../chart/run.js";
import { chartStyles } from "../chart/styles.js";
import type { FigureContext } from "../figure/figure.js";
import { renderLegend } from "../figure/legend.js";
import { StudyElement } from "../element/study-element.js";
import { planMap } from "../map/plan-map.js";
import { renderDiagnostics, renderFloor, renderStuck, renderTables } from "./diagnostics.js";
import { traceFigure, tradeOffFigure } from "./figure.js";
import { SettingsForm } from "./form.js";
import { Optimizer } from "./optimizer.js";
import { styles } from "./styles.js";

/** From this width on, a map stands beside its chart and takes a third. The styles have the same figures. */
const WIDE = 600;
const GAP = 24;

/**
 * @tagname plan-sampler
 * @summary Runs the study's chains and shows them at work, and searches for the plan with the fewest cuts.
 *
 * @fires input - There is a new report, or the run has been reset.
 * @csspart title - The headline.
 * @csspart subtitle - The line of explanation.
 * @csspart settings - The fields.
 * @csspart stuck - The warning that names the units that a flip can never move.
 * @csspart sample-button - The button that runs, pauses, resumes and continues.
 * @csspart stop-button - The button that ends the run with a report of what there is.
 * @csspart restore-button - The button that goes back to a saved study's results.
 * @csspart reset-button - The button that forgets the run.
 * @csspart progress - How far a run has come.
 * @csspart current - The small map of a chain's plan.
 * @csspart trace - The trace with its legend.
 * @csspart legend - The key to the chains.
 * @csspart diagnostics - R-hat, the effective samples and the acceptance rate.
 * @csspart floor - The share without the compactness floor, where that turned away most proposals.
 * @csspart best - The best plan met.
 * @csspart optimizer - The row that starts the search.
 * @csspart optimize-button - The button that starts, pauses and resumes the search.
 * @csspart trade-off - The search's chart and map.
 * @csspart warning - A warning about the search.
 * @cssprop --postal-chain-1 - The first chain. There are eight.
 * @cssprop --postal-reference - The reference plan's line.
 */
export class PlanSampler extends StudyElement<SampleReport> {
  static override styles = [chartStyles, styles];

  /** Samples without a click once the element nears the screen, and again after a setting has changed. */
  @property({ type: Boolean }) autostart = false;

  /** The latest report, or null. While the run goes on, its `stopped` is null. */
  declare value: SampleReport | null;

  readonly #autostart = new Autostart(this, "sample");
  readonly #form = new SettingsForm(this);
  readonly #optimizer = new Optimizer(this);
  readonly #trace = new ChartView(this);
  #reported: SampleReport | null = null;

  protected override updated(): void {
    if (!this.loaded) return;
    this.#form.fill(this.loaded.settings);
    const { sample } = this.source.results;
    if (sample !== this.#reported) this.commit((this.#reported = sample));
  }

  /** @internal */
  protected renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    this.#autostart.follow(study, snapshot);
    const { runs, results } = study;
    this.fail(this.#form.error ?? runs.sample.error ?? runs.optimize.error);
    const mapped = snapshot.dataset.units.centroids !== null;
    const width = this.width < WIDE || !mapped ? this.width : Math.floor(((this.width - GAP) * 2) / 3);
    const context = { ...this.figureContext(), width };
    const reset = () => {
      this.renderRoot.querySelector<HTMLElement>(".run")?.focus({ preventScroll: true });
      study.reset("sample");
      study.reset("optimize");
    };
    const untouched = runs.sample.status === "idle" && runs.optimize.status === "idle";
    const traced = Boolean(study.tables.trace?.numRows);
    const optimized = Boolean(results.optimize?.tradeOff.length);
    const best: Plan | undefined = study.plans.tradeOff.at(-1) ?? study.plans.best?.plan;
    return html`${renderHeading(this.renderTitle(this.t("sampler.title")), this.t("sampler.subtitle"))}
      ${context.reader ? nothing : [this.#form.render(study, snapshot, context), renderStuck(snapshot, context)]}
      ${renderRunControls(
        study,
        context,
        this.t("sampler.run"),
        html`<button part="reset-button" ?disabled=${untouched} @click=${reset}>
          ${this.t("sampler.reset")}
        </button>`,
      )}
      <div class=${mapped ? "results" : "results unmapped"}>
        <div class="pair">${this.#renderCurrent(study, snapshot)} ${this.#renderTrace(study, context)}</div>
        ${context.reader ? nothing : [renderDiagnostics(results.sample, context), renderFloor(results.sample, context), this.#optimizer.render(study, context)]}
      </div>
      ${this.renderFooter({
        figures: { ...(traced && { trace: traceFigure }), ...(optimized && { "trade-off": tradeOffFigure }) },
        data: [
          ...(traced ? (["samples.csv", "samples.arrow"] as const) : []),
          ...(best ? (["plan.csv"] as const) : []),
          ...(study.runs.sample.status === "done" ? (["study"] as const) : []),
        ],
        plan: best,
        table: results.sample || optimized ? () => renderTables(study, context) : undefined,
      })}`;
  }

  #renderCurrent(study: Study, snapshot: Snapshot): TemplateResult {
    const still =
      study.runs.sample.status === "running" && matchMedia("(prefers-reduced-motion: reduce)").matches;
    const current = still ? null : study.plans.current;
    const plan = current ?? snapshot.dataset.reference;
    const label = this.t(current ? "sampler.current" : "chart.reference");
    return html`<figure part="current">
      <div class="map">
        ${plan ? planMap(snapshot, plan, { label, colours: this.colours, isMoving: Boolean(current) }) : nothing}
      </div>
      <figcaption class="note">${plan ? label : nothing}</figcaption>
    </figure>`;
  }

  #renderTrace(study: Study, context: FigureContext): TemplateResult {
    const table = study.tables.trace;
    if (!table?.numRows) {
      const { status } = study.runs.sample;
      const key =
        status === "running" ? "chart.starting" : status === "done" ? "chart.stoppedEarly" : "sampler.empty";
      return html`<div class="trace">${this.renderEmpty(this.t(key))}</div>`;
    }
    const drawn = this.#trace.draw(context, [table], (within) => traceFigure(study, within));
    return html`<figure class="trace" part="trace">
      <div class="chart">${drawn?.svg}</div>
      ${renderLegend(drawn?.legend ?? [])}
      <figcaption class="note">${this.t("sampler.traceNote")}</figcaption>
    </figure>`;
  }
}
