import { html, nothing, type CSSResultGroup, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { renderLegend } from "../figure/legend.js";
import { StudyElement } from "../element/study-element.js";
import { describe, linkName, roughShare } from "../map/details.js";
import { ensembleCaveat, samplingAction } from "../map/ensemble-state.js";
import { focusOf } from "../map/focus.js";
import { MapView } from "../map/map-view.js";
import { regionOf } from "../map/region.js";
import { remember } from "../map/remember.js";
import { NamedPlan, renderChosen, selectedTargets, selectTarget } from "../map/selection.js";
import { mapStyles } from "../map/styles.js";
import { subjectOf } from "../map/subject.js";
import { renderTable } from "../map/tables.js";
import { ensembleFigure, explanation, headline, legends } from "./figure.js";
import { ensemblePainter } from "./picture.js";
import { DEFAULT_THRESHOLD, rarityOf, sharesOf, type Rarity } from "../map/places.js";
import { styles } from "./styles.js";

export interface EnsembleMapValue {
  /** The share of the ensemble up to which a cut is marked. */
  threshold: number;
  /** The id of the selected unit. */
  unit: string | null;
  /** The label of the selected district. */
  district: string | null;
}

/**
 * @tagname ensemble-map
 * @summary How often the ensemble cuts each link, and which links a plan cuts, or keeps, as few other plans do.
 * @fires input - The threshold or the selected unit or district has changed, other than by setting `value`.
 * @csspart title - The headline.
 * @csspart subtitle - The line of explanation.
 * @csspart chosen - The notice that a selected plan is on the map.
 * @csspart legend - Each of the two legends.
 * @csspart map - The map.
 * @csspart inset - Each enlarged part of the map.
 * @csspart credit - The credit for the towns' names.
 * @csspart zoom - The zoom buttons.
 * @csspart details - The details of what the reader points at.
 * @csspart controls - The control for the threshold.
 * @csspart caveat - The note that the run has not converged.
 * @cssprop --postal-map-height - The map's height. By default it follows the width.
 */
export class EnsembleMap extends StudyElement<EnsembleMapValue> {
  static override styles: CSSResultGroup = [mapStyles, styles];

  /** The plan whose cuts are marked unless one is selected, named as for `<postal-network>`. */
  @property() plan: string | null = null;

  /** A cut is marked where at most this share of the ensemble makes it. By default, 0.1. */
  @property() threshold: number | string | null = null;

  /** Ids or names of the units to zoom to, between commas, or semicolons where names hold commas. */
  @property({ attribute: "zoom-to" }) zoomTo: string | null = null;

  /** "none" takes away zoom, pan and the control for the threshold. */
  @property({ reflect: true }) controls: "none" | null = null;

  /** The threshold and the selected unit and district. Setting it changes them. */
  declare value: EnsembleMapValue | null;

  readonly #map = new MapView(this);
  readonly #named = new NamedPlan(this);
  readonly #subjectOf = remember(subjectOf);
  readonly #sharesOf = remember((study: Study, report: unknown) => (report ? sharesOf(study) : null));
  readonly #rarityOf = remember(rarityOf);
  readonly #paint = ensemblePainter();
  readonly #regionOf = remember(regionOf);
  /** The value as this element last left it. Any other was set by code. */
  #told: EnsembleMapValue | null = null;

  /** Null where the attribute is no share. */
  get #threshold(): number | null {
    const share = Number(this.threshold ?? DEFAULT_THRESHOLD);
    return share > 0 && share <= 1 ? share : null;
  }

  protected override willUpdate(): void {
    const { value } = this;
    if (!this.loaded || !value || value === this.#told) return;
    const { threshold = this.threshold, unit = null, district = null } = value;
    this.threshold = threshold;
    this.#told = this.value = { threshold: this.#threshold ?? DEFAULT_THRESHOLD, unit, district };
    this.source.select({ unit, district });
  }

  protected override updated(): void {
    if (!this.loaded || (this.value && this.value !== this.#told)) return;
    const { unit, district } = this.source.selection;
    this.commit({ threshold: this.#threshold ?? DEFAULT_THRESHOLD, unit, district });
    this.#told = this.value;
  }

  protected override renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    const context = this.figureContext();
    const { t, colours } = context;
    const own = this.#named.find(study, this.plan);
    const region = this.#regionOf(snapshot.dataset, this.zoomTo, t);
    const isStill = this.controls === "none";
    this.fail(
      study.runs.sample.error ??
        this.#named.error ??
        (region instanceof Error ? region : null) ??
        (this.#threshold ? null : t("ensemble.badThreshold", { value: String(this.threshold) })) ??
        (this.controls && !isStill ? t("map.badControls", { value: this.controls }) : null),
    );

    const shares = this.#sharesOf(study, study.results.sample);
    if (!shares) {
      const action = samplingAction(study, context);
      const empty = this.renderEmpty(t(action ? "ensemble.empty" : "map.sampling"), action);
      const title = t(snapshot.edges ? "ensemble.titleLinks" : "ensemble.titlePairs");
      return html`${this.renderTitle(title)} ${empty}${this.renderFooter()}`;
    }
    const subject = this.#subjectOf(snapshot, study.selection.plan ?? own);
    const rarity = this.#rarityOf(subject, shares, this.#threshold ?? DEFAULT_THRESHOLD);
    const picture = this.#paint(rarity, colours);
    const title = headline(rarity, context);
    const [marks, classes] = legends(rarity, context);
    const caveat = ensembleCaveat(study, context);
    const map = picture
      ? this.#map.show({
          picture,
          context,
          label: title,
          isStill,
          region: focusOf(study, this.#map) ?? (region instanceof Error ? null : region),
          selected: selectedTargets(study, subject),
          describe: (target) => [
            ...describe(subject, target, context),
            ...(target.kind === "link"
              ? [t("ensemble.cutBy", { share: roughShare(shares[target.index], context) })]
              : []),
          ],
          choose: (target, unit) => selectTarget(study, subject, target, unit),
        })
      : this.renderEmpty(t("map.noCoordinates"));
    return html`
      ${this.renderTitle(title)}
      <p class="subtitle" part="subtitle">${explanation(rarity, context)}</p>
      <div class="legends" ?hidden=${!picture}>
        ${marks.length > 0 ? renderLegend(marks) : nothing}
        <div><span class="note">${t("ensemble.legendShares")}</span> ${renderLegend(classes)}</div>
      </div>
      ${map}
      ${subject.plan && !isStill && !context.reader ? this.#renderThreshold(rarity.threshold) : nothing}
      ${renderChosen(study, own, context)}
      ${caveat ? html`<p class="note caveat" part="caveat">${caveat}</p>` : nothing}
      ${this.renderFooter({
        figures: { "ensemble-map": (study, context) => ensembleFigure(study, context, rarity) },
        table: () => this.#renderTable(rarity),
      })}
    `;
  }

  #renderThreshold(threshold: number): TemplateResult {
    const text = this.format.setting(threshold);
    return html`<div class="controls" part="controls">
      <label class="slider">
        ${this.t("ensemble.threshold")}
        <input
          type="range"
          min="1"
          max="100"
          .value=${live(String(Math.round(100 * threshold)))}
          aria-valuetext=${text}
          @input=${(event: Event) => (this.threshold = (event.target as HTMLInputElement).valueAsNumber / 100)}
        />
        <b aria-hidden="true">${text}</b>
      </label>
    </div>`;
  }

  /** The plan's cuts, rarest first; without a plan, the links that are cut most often. */
  #renderTable({ subject, shares }: Rarity): TemplateResult {
    const { plan, cutRows, web, snapshot } = subject;
    const context = this.figureContext();
    const { t, format } = context;
    const rows = (plan ? cutRows : web.rows)
      .slice()
      .sort((a, b) => (plan ? 1 : -1) * (shares[a] - shares[b]));
    const headings = [t(snapshot.edges ? "map.link" : "map.pair"), t("ensemble.shareHeading")];
    const caption = t(plan ? "ensemble.cutsCaption" : "ensemble.linksCaption");
    return renderTable(context, caption, headings, 1, rows.length, (i) => [
      linkName(subject, rows[i]),
      format.percent(shares[rows[i]], 1),
    ]);
  }
}
