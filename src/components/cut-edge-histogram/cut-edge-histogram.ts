import { maxIndex } from "d3-array";
import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Plan } from "../../engine/model.js";
import type { Fits, ScoreName } from "../../engine/results.js";
import { dashed } from "../../engine/settings.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { ChartView } from "../chart/chart-view.js";
import { renderHeading } from "../chart/heading.js";
import { latest } from "../chart/latest.js";
import { Picker, type Pickable } from "../chart/picker.js";
import { offerToRun } from "../chart/run.js";
import { scoreLabel, writeScore } from "../chart/scores.js";
import { chartStyles } from "../chart/styles.js";
import { renderTable } from "../chart/table.js";
import type { Figure } from "../figure/figure.js";
import { renderLegend, swatch } from "../figure/legend.js";
import { StudyElement } from "../element/study-element.js";
import { planMap } from "../map/plan-map.js";
import { parseCurves, parseScore } from "./attributes.js";
import { CURVE_NAMES, CURVES, type CurveName } from "./curves.js";
import { histogramFigure, type Bar } from "./figure.js";
import { styles } from "./styles.js";
import { curveLabel, histogramDescription, histogramTitle } from "./words.js";

/** The sampled plans whose score is at least `from` and below `to`. `study.plan` takes it. */
export interface ScoreRange {
  score: ScoreName;
  from: number;
  to: number;
}

/**
 * @tagname cut-edge-histogram
 * @summary How the sampled plans score, and where the reference plan stands among them. Choosing a bar puts
 * a plan with that score on the study's maps.
 *
 * @fires input - The reader has chosen a bar, or the choice has been cleared.
 * @csspart title - The headline.
 * @csspart subtitle - The reference plan's place, in words.
 * @csspart legend - The key to the bars.
 * @csspart chart - The histogram.
 * @csspart choice - The line on the chosen bar, with its small map.
 * @csspart curves - The switches for the fitted curves.
 * @cssprop --postal-bar - Bars at or above the reference plan.
 * @cssprop --postal-bar-below - Bars below the reference plan.
 * @cssprop --postal-reference - The reference plan's line.
 * @cssprop --postal-edited - The line of the plan in the editor.
 */
export class CutEdgeHistogram extends StudyElement<ScoreRange> {
  static override styles = [chartStyles, styles];

  /**
   * The score to draw: `cut-edges`, `adjacency-cut-edges`, `lowest-polsby-popper`, `largest-deviation`,
   * `split-regions`, `seats`, `efficiency-gap` or `mean-median`. Camel case works too.
   */
  @property() score: string | null = "cut-edges";

  /** The fitted curves to draw: any of `normal`, `skew-normal` and `mixture`, or `all`. By default, none. */
  @property() curves: string | null = null;

  /** The chosen bar, or null. Setting it puts a plan from that range on the maps. */
  declare value: ScoreRange | null;

  readonly #view = new ChartView<Pickable<Bar>>(this);
  readonly #picker = new Picker(this);
  /** The value that was last acted on, and what came of it. */
  #asked: ScoreRange | null = null;
  #found: Plan | null = null;
  #failure: unknown = null;

  readonly #show = latest(async (range: ScoreRange | null) => {
    const study = this.source;
    let plan: Plan | null = null;
    this.#failure = null;
    try {
      if (range) plan = await study.plan(range);
    } catch (error) {
      if ((error as Error).name !== "AbortError") this.#failure = error;
    }
    if (range !== this.value) return;
    if (plan || study.selection.plan === this.#found) study.select({ plan });
    this.#found = plan;
    this.requestUpdate();
  });

  protected override updated(): void {
    if (!this.loaded) return;
    const { selection, tables } = this.source;
    const sampled = Boolean(tables.histogram()?.numRows);
    if (this.value !== this.#asked) {
      // A value that code sets before there are samples waits for them.
      if (sampled || !this.value) void this.#show((this.#asked = this.value));
    } else if (this.value && (!sampled || (this.#found && this.#found !== selection.plan))) {
      this.#found = null;
      this.commit(null);
    }
  }

  /** @internal */
  protected renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    const context = this.figureContext();
    const score = parseScore(this.score, snapshot.dataset, context.t);
    const { curves, error } = parseCurves(this.curves, context.t);
    this.fail(error ?? study.runs.sample.error ?? this.#failure);
    const heading = renderHeading(
      this.renderTitle(histogramTitle(study, context, score)),
      histogramDescription(study, context, score, !this.nested),
    );
    const table = study.tables.histogram(score);
    if (!table?.numRows) {
      const empty = this.renderEmpty(...offerToRun(study, context.t, this.t("chart.noSamples")));
      return html`${heading}${empty}${this.renderFooter()}`;
    }

    const { sample } = study.results;
    const figure = (_: Study, within: typeof context) => histogramFigure(study, within, { score, curves });
    const inputs = [table, sample, snapshot, study.selection.edited, score, curves.join()];
    const drawn = this.#view.draw(context, inputs, (within) => figure(study, within));
    const bars = drawn?.targets ?? [];
    const middle = this.value?.score === score ? (this.value.from + this.value.to) / 2 : NaN;
    const chosen = bars.findIndex((bar) => bar.from <= middle && middle < bar.to);
    const choose = (i: number) => this.commit(bars[i] ? { score, from: bars[i].from, to: bars[i].to } : null);
    const start = maxIndex(bars, (bar) => bar.count);
    const head = [scoreLabel(study, context, score), this.t("histogram.samples"), this.t("histogram.share")];
    return html`${heading} ${renderLegend(drawn?.legend?.filter((item) => item.mark === "box") ?? [])}
      <div class="chart" part="chart">
        ${this.nested ? drawn?.svg : drawn && this.#picker.render(drawn, { label: this.t("histogram.choose"), chosen, start, choose })}
      </div>
      ${this.nested ? nothing : this.#renderChoice(snapshot, score, bars[this.#picker.hovered] ?? bars[chosen])}
      ${context.reader ? nothing : this.#renderCurves(curves, sample?.scores[score]?.fits)}
      ${this.renderFooter({
        figures: { histogram: figure satisfies Figure },
        data: context.reader ? [] : ["samples.csv", "samples.arrow"],
        table: () =>
          renderTable(
            head,
            bars.map((bar) => [bar.scores, this.format.number(bar.count), bar.share]),
          ),
      })}`;
  }

  #renderChoice(snapshot: Snapshot, score: ScoreName, bar?: Bar): TemplateResult {
    const plan = this.value && this.#found;
    const value = plan && writeScore(this.format, score, snapshot.score(plan)[score] ?? NaN);
    const shown = value ? this.t("histogram.chosen", { value }) : this.t("histogram.choose");
    const { reference, units } = snapshot.dataset;
    const mapped = units.centroids && (plan ?? reference);
    const label = plan ? shown : this.t("chart.reference");
    const caption = bar?.words ?? (mapped && !plan ? label : "");
    return html`<div class="choice" part="choice">
      ${mapped ? html`<div class="map">${planMap(snapshot, mapped, { label, colours: this.colours })}</div>` : nothing}
      <p>
        <strong>${caption}</strong>
        <span class="muted">${shown}</span>
      </p>
      <button class="quiet" ?hidden=${!this.value} @click=${this.#clear}>${this.t("histogram.clear")}</button>
    </div>`;
  }

  readonly #clear = (): void => {
    this.renderRoot.querySelector<HTMLElement>(".picker")?.focus({ preventScroll: true });
    this.commit(null);
  };

  #renderCurves(shown: CurveName[], fits?: Fits | null): TemplateResult {
    const toggle = (name: CurveName) => {
      const curves = CURVE_NAMES.filter((other) => shown.includes(other) !== (other === name));
      this.curves = curves.map(dashed).join(" ") || null;
    };
    return html`<div class="curves" part="curves" role="group" aria-labelledby="curves">
      <span id="curves" class="muted">${this.t("histogram.curves")}</span>
      ${CURVE_NAMES.map(
        (name) =>
          html`<label>
            <input
              type="checkbox"
              .checked=${live(shown.includes(name))}
              ?disabled=${fits === null}
              @change=${() => toggle(name)}
            />
            ${swatch(CURVES[name].colour(this.colours), CURVES[name].mark)}
            ${curveLabel(this.figureContext(), name, shown.includes(name) ? fits : null)}
          </label>`,
      )}
    </div>`;
  }
}
