import { html, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { ScoreReport } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { PlanChoice } from "../../engine/study/plans.js";
import type { Study } from "../../engine/study/study.js";
import { renderHeading } from "../chart/heading.js";
import { chartStyles } from "../chart/styles.js";
import { StudyElement } from "../element/study-element.js";
import { renderDistricts } from "./districts.js";
import { parsePlans, PlanList } from "./plan-list.js";
import "./strings.js";
import { styles } from "./styles.js";
import { renderSummary } from "./summary.js";

/**
 * @tagname plan-scorecard
 * @summary Plans side by side: their scores, their districts, and the rules that they break. Choosing a
 * district selects it on the study's maps.
 *
 * @fires input - The plans or their scores have changed.
 * @csspart title - The headline.
 * @csspart subtitle - The rules of admissibility.
 * @csspart summary - The table of whole plans.
 * @csspart plans - The districts' tables. Hide it for the summary alone.
 * @csspart plan - One plan's map and table.
 * @csspart fit - What fitting a plan to whole units changed.
 * @csspart reasons - Why a plan is not admissible.
 * @cssprop --postal-warning - Figures that break a rule.
 */
export class PlanScorecard extends StudyElement<ScoreReport[]> {
  static override styles = [chartStyles, styles];

  /**
   * The plans to compare, parted by spaces: columns of the units, files, or `reference`, `best`, `optimized`,
   * `edited`, `selected` and `srkmeans`. As a property, also an array of whatever `study.plan` takes. By
   * default, those of the first five that exist.
   */
  @property() plans: string | readonly PlanChoice[] | null = null;

  /** The scores of the plans on show, in their order, or null where there are none. */
  declare value: ScoreReport[] | null;

  readonly #list = new PlanList(this);
  #scores: ScoreReport[] = [];
  #reported = this.#scores;

  protected override updated(): void {
    if (this.#scores === this.#reported) return;
    this.#reported = this.#scores;
    this.commit(this.#scores.length ? this.#scores : null);
  }

  /** @internal */
  protected renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    const context = this.figureContext();
    const { entries, absent, error } = this.#list.read(study, parsePlans(this.plans), context.t);
    const scores = entries.map(({ score }) => score);
    if (scores.length !== this.#scores.length || scores.some((score, i) => score !== this.#scores[i])) {
      this.#scores = scores;
    }
    if (error && entries.length === 0 && absent.length === 0) throw error;
    this.fail(error);

    const { floor, settings, network } = snapshot;
    const rules = this.t(floor === null ? "scorecard.rules" : "scorecard.rulesWithFloor", {
      tolerance: this.format.setting(settings.tolerance),
      floor: this.format.number(floor ?? 0, 3),
    });
    const heading = renderHeading(
      this.renderTitle(this.t("scorecard.title", { count: entries.length })),
      rules,
    );
    if (entries.length === 0) {
      return html`${heading}${this.renderEmpty(absent.join(" ") || this.t("scorecard.empty"))}${this.renderFooter()}`;
    }
    const notes = [...absent, ...(network && !context.reader ? [this.t("scorecard.glossary")] : [])];
    return html`${heading}
      <div class=${entries.length === 1 ? "tables single" : "tables"}>
        <div>
          <div
            class="summary"
            part="summary"
            role="group"
            aria-label=${this.t("scorecard.summary")}
            tabindex="0"
          >
            ${renderSummary(study, context, entries)}
          </div>
          ${notes.map((note) => html`<p class="note">${note}</p>`)}
        </div>
        <div class="plans" part="plans">
          ${entries.map((entry) => renderDistricts(study, context, entry))}
        </div>
      </div>
      ${this.renderFooter()}`;
  }
}
