import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { SampleReport } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { Autostart } from "../chart/autostart.js";
import { ChartView } from "../chart/chart-view.js";
import { canContinue, offerToRun, renderRunControls } from "../chart/run.js";
import { chartStyles } from "../chart/styles.js";
import { renderLegend } from "../figure/legend.js";
import { StudyElement } from "../element/study-element.js";
import { renderWarnings } from "../words/warnings.js";
import { isDrawable, verdictFigure } from "./figure.js";
import { NoteView } from "./note.js";
import { plainVerdict } from "./plain.js";
import { renderRanks } from "./ranks.js";
import { leadStyles, styles } from "./styles.js";
import { noteOf, sentencesOf, verdictParagraph } from "./words.js";

/**
 * @tagname plan-verdict
 * @summary One sentence on where the reference plan stands, how sure that is and whether it is unusual; or on
 * why that cannot be said. Under it, a methods note to paste.
 *
 * @fires input - A run has ended, or has been reset.
 * @csspart title - The title. For a reader it is the answer.
 * @csspart sentence - The verdict.
 * @csspart firmness - The range, and whether the verdict is firm.
 * @csspart caveat - What must be said with it.
 * @csspart stop-button - The button that ends the run with a report of what there is.
 * @csspart restore-button - The button that goes back to a saved study's results.
 * @csspart progress - How far the run has come.
 * @csspart sample-button - The button that pauses and resumes.
 * @csspart chart - The strip with the plan's place.
 * @csspart legend - The key to the strip.
 * @csspart warning - A warning about the run.
 * @csspart ranks - The plan's place on the other scores.
 * @csspart methods - The methods note with its button.
 * @cssprop --postal-reference - The plan's place.
 * @cssprop --postal-heading-font - The verdict's typeface.
 */
export class PlanVerdict extends StudyElement<SampleReport> {
  static override styles = [chartStyles, leadStyles, styles];

  /** Samples without a click once the element nears the screen, and again after a setting has changed. */
  @property({ type: Boolean }) autostart = false;

  /** The report of the finished run, or null. An interim report is never the value. */
  declare value: SampleReport | null;

  readonly #autostart = new Autostart(this, "sample");
  readonly #view = new ChartView(this);
  readonly #note = new NoteView(this);
  #reported: SampleReport | null = null;

  protected override updated(): void {
    const report = this.loaded && this.source.results.sample;
    // The range follows the first verdict, and the value waits for it.
    const final = report?.stopped && this.source.runs.sample.status === "done" ? report : null;
    if (final !== this.#reported) this.commit((this.#reported = final));
  }

  /** @internal */
  protected renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    const starting = this.#autostart.follow(study, snapshot);
    const { error } = study.runs.sample;
    this.fail(error);
    const context = this.figureContext();
    if (context.reader) return this.#renderPlain(study);
    const report = error ? null : study.results.sample;
    const sentence = report ? verdictParagraph(report, context) : "";
    const waiting = () =>
      starting
        ? this.renderEmpty(this.t("chart.starting"))
        : this.renderEmpty(...offerToRun(study, context.t, this.t("verdict.empty")));
    const drawable = report?.stopped && isDrawable(report);
    return html`<p class="visually-hidden" role="status">${report?.stopped ? sentence : ""}</p>
      <div class="kicker">
        ${this.renderTitle(this.t(report && !report.stopped ? "verdict.interim" : "verdict.title"))}
      </div>
      ${report ? this.#renderReport(study, report) : waiting()}
      ${this.renderFooter({
        figures: drawable ? { verdict: verdictFigure } : {},
        data: report?.stopped ? ["samples.csv", "study"] : [],
      })}`;
  }

  /** The answer as a headline. Within the story, which has its own charts and note, there is no more. */
  #renderPlain(study: Study): TemplateResult {
    const context = this.figureContext();
    const { t, editorial } = context;
    const { headline, share, firmness, caveats } = plainVerdict(study, context);
    const report = study.results.sample?.stopped ? study.results.sample : null;
    const stress = firmness.indexOf(":") + 1;
    const lead = html`<div class="lead" role="status">
      ${this.renderTitle(headline)}
      <p class="standfirst" part="sentence">
        ${editorial.heading && report ? html`<strong>${headline}.</strong>` : nothing} ${share}
        ${firmness && html`<strong>${firmness.slice(0, stress)}</strong>${firmness.slice(stress)}`}
      </p>
      ${caveats.length ? html`<p class="muted" part="caveat">${caveats.join(" ")}</p>` : nothing}
    </div>`;
    if (this.nested) return lead;
    const placed = report?.converged && report.standing;
    const drawn = placed && this.#view.draw(context, [report], (within) => verdictFigure(study, within));
    const isOver = study.runs.sample.status === "done" && !canContinue(study);
    return html`${lead}
    ${
      drawn
        ? html`<div class="chart" part="chart">${drawn.svg}</div>
            ${renderLegend(drawn.legend ?? [])}`
        : nothing
    }
    ${isOver ? nothing : renderRunControls(study, context, t("chart.start"))}
    ${
      report &&
      html`<details class="method">
        <summary>${t("plain.method")}</summary>
        ${renderWarnings(report.warnings, context)} ${this.#note.render(noteOf(study, report, context), t)}
      </details>`
    }
    ${this.renderFooter({ figures: placed ? { verdict: verdictFigure } : {} })}`;
  }

  #renderReport(study: Study, report: SampleReport): TemplateResult {
    const context = this.figureContext();
    const { t } = context;
    const final = report.stopped !== null;
    const placed = isDrawable(report);
    const drawn = placed
      ? this.#view.draw(context, [report], (within) => verdictFigure(study, within))
      : null;
    const { verdict, range, cities, floor } = sentencesOf(report, context);
    const stressed = this.#stress(report, verdict);
    const isRanging = report.standing && report.methods.network && study.runs.sample.status === "running";
    const firmness = range || (final && isRanging && study.settings.variants ? t("verdict.ranging") : "");
    const sentences = [
      stressed,
      firmness && [" ", html`<span class="further" part="firmness">${firmness}</span>`],
      cities && [" ", html`<span class="further" part="caveat">${cities}</span>`],
    ];
    return html`<p class=${final ? "sentence" : "sentence muted"} part="sentence">${sentences}</p>
      ${
        placed
          ? html`<div class="chart" part="chart">${drawn?.svg}</div>
              ${renderLegend(drawn?.legend ?? [])}`
          : nothing
      }
      ${floor ? html`<p class="notice" part="caveat">${floor}</p>` : nothing}
      ${
        final
          ? html`${canContinue(study) ? renderRunControls(study, context, "") : nothing}
              ${this.#renderWarnings(report)}
              <div class="details">
                ${renderRanks(study, report, context)} ${this.#note.render(noteOf(study, report, context), t)}
              </div>`
          : html`<div class="postal-state postal-empty">
              ${renderRunControls(study, context, t("chart.start"))}
            </div>`
      }`;
  }

  /** The sentence with its conclusion in bold: the standing, or the opening words that say there is none. */
  #stress({ standing }: SampleReport, sentence: string): unknown {
    const conclusion = standing ? this.t(`say.standing.${standing}`) : /^[^:]+:/.exec(sentence)?.[0];
    const at = conclusion ? sentence.lastIndexOf(conclusion) : -1;
    if (at < 0) return sentence;
    return [
      sentence.slice(0, at),
      html`<strong>${conclusion}</strong>`,
      sentence.slice(at + conclusion!.length),
    ];
  }

  /** Where the sentence already says what is wrong, the warnings only add detail, and are folded away. */
  #renderWarnings({ warnings, obstacle }: SampleReport): TemplateResult {
    if (!obstacle || warnings.length === 0) return renderWarnings(warnings, this.figureContext());
    return html`<details part="warning">
      <summary>${this.t("verdict.warnings", { count: warnings.length })}</summary>
      ${renderWarnings(warnings, this.figureContext())}
    </details>`;
  }
}
