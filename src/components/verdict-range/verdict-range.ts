import { css, html, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { SampleReport, ShareRange } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { room } from "../appearance/room.js";
import { Autostart } from "../chart/autostart.js";
import { ChartView } from "../chart/chart-view.js";
import { renderHeading } from "../chart/heading.js";
import { offerToRun } from "../chart/run.js";
import { scoreLabel, shareFor } from "../chart/scores.js";
import { chartStyles } from "../chart/styles.js";
import { renderTable } from "../chart/table.js";
import { StudyElement } from "../element/study-element.js";
import { renderLegend } from "../figure/legend.js";
import { rangeFigure } from "./figure.js";
import { rangeDescription, rangeTitle, variantsName, whyNoRange } from "./words.js";

/**
 * @tagname verdict-range
 * @summary Whether the verdict survives its data: the share under each variant, on one axis from 0 to 100%.
 *
 * @fires input - The range has arrived, or the run has been reset.
 * @csspart title - The headline.
 * @csspart subtitle - The range, and whether the verdict is firm.
 * @csspart chart - The marks.
 * @csspart legend - The key to the marks.
 * @cssprop --postal-reference - The share on the study's own data.
 * @cssprop --postal-accent - Variants that agree with it.
 * @cssprop --postal-warning - Variants that do not.
 */
export class VerdictRange extends StudyElement<ShareRange> {
  static override styles = [
    chartStyles,
    css`
      ${room("verdict-range")}
    `,
  ];

  /** Samples without a click once the element nears the screen, and again after a setting has changed. */
  @property({ type: Boolean }) autostart = false;

  /** The range with its variants, or null until there is one. */
  declare value: ShareRange | null;

  readonly #autostart = new Autostart(this, "sample");
  readonly #view = new ChartView(this);
  #reported: ShareRange | null = null;

  protected override updated(): void {
    const range = (this.loaded && this.source.results.sample?.range) ?? null;
    if (range !== this.#reported) this.commit((this.#reported = range));
  }

  /** @internal */
  protected renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    this.#autostart.follow(study, snapshot);
    this.fail(study.runs.sample.error);
    const context = this.figureContext();
    const why = whyNoRange(study);
    if (why) {
      const empty =
        why === "spread.pending"
          ? this.renderEmpty(...offerToRun(study, context.t, this.t(why)))
          : this.renderEmpty(this.t(why));
      return html`${renderHeading(this.renderTitle(rangeTitle(null, context)), "")}${empty}${this.renderFooter()}`;
    }
    const report = study.results.sample!;
    const range = report.range!;
    const drawn = this.#view.draw(context, [report], (within) => rangeFigure(study, within));
    return html`${renderHeading(this.renderTitle(rangeTitle(range, context)), rangeDescription(report, context, this.nested))}
      <div class="chart" part="chart">${drawn?.svg}</div>
      ${renderLegend(drawn?.legend ?? [])}
      ${this.renderFooter({ figures: { range: rangeFigure }, table: () => this.#renderTable(study, report) })}`;
  }

  #renderTable(study: Study, report: SampleReport): TemplateResult {
    const context = this.figureContext();
    const { t, format } = context;
    const own = { ...report, cutEdges: report.reference!.cutEdges, name: t("spread.own") };
    const variants = report.range!.variants.map((variant) => ({
      ...variant,
      name: variantsName([variant], report, context),
    }));
    return renderTable(
      [
        t("spread.variant"),
        scoreLabel(study, context, "cutEdges"),
        t("chart.shareBelow"),
        t("spread.standing"),
      ],
      [own, ...variants].map(({ name, cutEdges, shareBelow, standing }) => [
        name,
        format.number(cutEdges),
        shareFor(context, shareBelow!),
        t(`standing.${standing ?? "unconverged"}`),
      ]),
    );
  }
}
