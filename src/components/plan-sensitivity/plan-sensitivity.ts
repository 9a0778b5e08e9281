import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { sensitivitySentence } from "../../engine/report/verdict.js";
import type { SensitivityReport, SensitivityRow } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { Autostart } from "../chart/autostart.js";
import { ChartView } from "../chart/chart-view.js";
import { renderHeading } from "../chart/heading.js";
import { renderProgress, runButton } from "../chart/run.js";
import { scoreLabel, writeInterval, writeShare } from "../chart/scores.js";
import { chartStyles } from "../chart/styles.js";
import { renderTable } from "../chart/table.js";
import { renderMessage } from "../words/warnings.js";
import { renderLegend } from "../figure/legend.js";
import { StudyElement } from "../element/study-element.js";
import { sensitivityFigure } from "./figure.js";
import { styles } from "./styles.js";
import { rowName, rowStanding } from "./words.js";

/**
 * @tagname plan-sensitivity
 * @summary The verdict repeated with the percentile, θ, κ and the cut rule changed one at a time.
 *
 * @fires input - A row has its result, or the run has been reset.
 * @csspart title - The headline.
 * @csspart subtitle - Whether the verdict holds throughout, in one sentence.
 * @csspart sensitivity-button - The button that runs, pauses and resumes.
 * @csspart progress - How far the run has come.
 * @csspart legend - The key to the chart.
 * @csspart chart - The shares with their intervals.
 * @cssprop --postal-accent - Rows that have converged.
 * @cssprop --postal-warning - Rows that have not.
 * @cssprop --postal-bar - The outer 2.5% at each end.
 */
export class PlanSensitivity extends StudyElement<SensitivityReport> {
  static override styles = [chartStyles, styles];

  /** Runs without a click once the element nears the screen, and again after a setting has changed. */
  @property({ type: Boolean }) autostart = false;

  /** The rows so far, or null before the run. */
  declare value: SensitivityReport | null;

  readonly #autostart = new Autostart(this, "sensitivity");
  readonly #view = new ChartView(this);
  #reported: SensitivityReport | null = null;

  protected override updated(): void {
    const report = this.loaded && this.source.results.sensitivity;
    if (report !== this.#reported) this.commit((this.#reported = report));
  }

  /** @internal */
  protected renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    const run = study.runs.sensitivity;
    this.fail(run.error);
    if (!snapshot.dataset.reference) return this.renderEmpty(this.t("chart.noReference"));
    this.#autostart.follow(study, snapshot);

    const context = this.figureContext();
    const report = study.results.sensitivity;
    const rows = report?.rows ?? [];
    const done = report && run.status === "done";
    const sentence = done ? sensitivitySentence(report, context.t, this.locale) : "";
    const drawn = rows.length
      ? this.#view.draw(context, [report], (within) => sensitivityFigure(study, within))
      : null;
    const failure = (row: SensitivityRow) =>
      html`<p class="notice warning">${rowName(row, context)}. ${renderMessage(row.error!, context)}</p>`;
    return html`${renderHeading(this.renderTitle(this.t("sensitivity.title")), sentence || this.t("sensitivity.subtitle"))}
      <p class="visually-hidden" role="status">${sentence}</p>
      <div class="controls">
        ${runButton(study, "sensitivity", context.t, this.t("sensitivity.run"))}
        ${renderProgress(run, context)}
      </div>
      ${
        rows.length
          ? html`<div class="chart" part="chart">${drawn?.svg}</div>
              ${renderLegend(drawn?.legend ?? [])}
              ${rows.map((row) => (row.error === null ? nothing : failure(row)))}`
          : this.renderEmpty(this.t(run.status === "running" ? "chart.starting" : "sensitivity.empty"))
      }
      ${this.renderFooter(
        rows.length
          ? {
              figures: { sensitivity: sensitivityFigure },
              data: ["sensitivity.csv"],
              table: () => this.#renderTable(study, rows),
            }
          : {},
      )}`;
  }

  #renderTable(study: Study, rows: SensitivityRow[]): TemplateResult {
    const context = this.figureContext();
    const { t, format } = context;
    const head = ["sensitivity.mean", "chart.shareBelow", "chart.interval", "sensitivity.standing"];
    const name = (row: SensitivityRow) =>
      [rowName(row, context), row.current && `(${t("sensitivity.current")})`, row.admissible === false && "†"]
        .filter(Boolean)
        .join(" ");
    return renderTable(
      [t("sensitivity.setting"), scoreLabel(study, context, "cutEdges"), ...head.map((key) => t(key))],
      rows.map((row) => [
        name(row),
        format.number(row.cutEdges ?? NaN),
        format.number(row.mean ?? NaN, 1),
        row.shareBelow === null ? "–" : writeShare(format, row.shareBelow),
        row.shareInterval ? writeInterval(context, row.shareInterval) : "–",
        rowStanding(row, context),
      ]),
    );
  }
}
