import { html, nothing, type CSSResultGroup, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Plan } from "../../engine/model.js";
import type { SampleReport } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { StudyElement } from "../element/study-element.js";
import { renderLegend } from "../figure/legend.js";
import { capitalised, describe, isSampled } from "../map/details.js";
import { samplingAction } from "../map/ensemble-state.js";
import { MapView } from "../map/map-view.js";
import { remember } from "../map/remember.js";
import { NamedPlan } from "../map/selection.js";
import { mapStyles } from "../map/styles.js";
import { subjectOf } from "../map/subject.js";
import { choiceLabel, planChoices } from "./choices.js";
import { numbersOf, summable } from "./columns.js";
import { compare, renumbered, type Comparison } from "./comparison.js";
import { comparisonFigure, explanation, headline, legend, nameOf } from "./figure.js";
import { comparisonPictures, type View } from "./picture.js";
import { styles } from "./styles.js";
import { districtsCsv, linksCsv, renderDistricts, type Summed } from "./tables.js";

export interface PlanComparisonValue {
  /** The names of the two plans. */
  from: string;
  to: string;
  view: "sides" | "difference";
}

const VIEWS: View[] = ["sides", "difference"];

/**
 * @tagname plan-comparison
 * @summary Two plans side by side or as a difference: the people moved, the links mended and newly cut, and each
 * district's people, votes and other columns. Districts are paired so that the fewest people move.
 * @fires input - The plans or the view have changed, other than by setting `value`.
 * @csspart title - The headline.
 * @csspart subtitle - The people moved, the links and the seats, in words.
 * @csspart controls - The choice of plans, view and column.
 * @csspart legend - The legend.
 * @csspart map - Each map.
 * @csspart inset - Each enlarged part of the difference.
 * @csspart credit - The credit for the towns' names.
 * @csspart zoom - The zoom buttons.
 * @csspart details - The details of what the reader points at.
 * @csspart districts - The table of districts.
 * @csspart caveat - How the districts were paired, and what the sums leave out.
 * @cssprop --postal-map-height - A map's height. By default it follows the width.
 */
export class PlanComparison extends StudyElement<PlanComparisonValue> {
  static override styles: CSSResultGroup = [mapStyles, styles];

  /** The first plan, named as for `<postal-network>`. By default, the reference plan. */
  @property() from: string | null = null;

  /** The second plan. By default the edited or selected one, else another column, else a typical sampled plan. */
  @property() to: string | null = null;

  /** "sides" or "difference". By default, "sides". */
  @property() view: "sides" | "difference" | null = null;

  /** Columns of the units to sum for each district, between commas. The download holds every column of counts. */
  @property() columns: string | null = null;

  /** "none" takes away the choice of plans, view and column. */
  @property({ reflect: true }) controls: "none" | null = null;

  /** The two plans and the view. Setting it changes them. */
  declare value: PlanComparisonValue | null;

  readonly #maps = [new MapView(this), new MapView(this)];
  readonly #named = [new NamedPlan(this), new NamedPlan(this)];
  readonly #compare = remember((snapshot: Snapshot, from: Plan, to: Plan) => {
    const second = isSampled(to) ? renumbered(to, from, snapshot.dataset.units.population) : to;
    return compare(subjectOf(snapshot, from), subjectOf(snapshot, second));
  });
  readonly #paint = remember(comparisonPictures);
  readonly #summable = remember(summable);
  #asked?: string;
  #unplayable: SampleReport | null = null;
  #shown: PlanComparisonValue | null = null;
  /** The value as this element last left it. Any other was set by code. */
  #told: PlanComparisonValue | null = null;

  protected override willUpdate(): void {
    if (!this.value || this.value === this.#told) return;
    const { from = this.from, to = this.to, view = this.view } = this.value;
    Object.assign(this, { from, to, view });
  }

  protected override updated(): void {
    if (!this.#shown) return;
    if (this.value && this.value !== this.#told) this.value = this.#shown;
    else this.commit(this.#shown);
    this.#told = this.value;
  }

  protected override renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    const context = this.figureContext();
    const { t } = context;
    // A study that another release sampled cannot replay its plans, but it keeps the best.
    if (!this.to && this.#asked === "typical" && this.#named[1].error)
      this.#unplayable = study.results.sample;
    const isPlayable = !this.#unplayable || this.#unplayable !== study.results.sample;
    const choices = planChoices(study).filter((name) => isPlayable || name !== "typical");
    const from = this.from?.trim() || choices[0];
    const to = this.to?.trim() || choices.find((name) => name !== from);
    this.#asked = to;
    const view = VIEWS.find((view) => view === this.view) ?? "sides";
    const [first, second] = [from, to].map((name, i) =>
      name ? this.#named[i].findExactly(study, name) : null,
    );
    const wanted = this.columns?.split(",").flatMap((name) => name.trim() || []) ?? [];
    const { columns } = snapshot.dataset.units;
    const found = wanted.map((name) =>
      Object.hasOwn(columns, name) ? numbersOf(columns[name], snapshot.settings.decimal) : null,
    );
    const summed: Summed = wanted.flatMap((name, i) => (found[i] ? [[name, found[i]]] : []));
    this.fail(
      this.#named[0].error ??
        this.#named[1].error ??
        study.runs.sample.error ??
        (found.includes(null) ? t("compare.badColumn", { name: wanted[found.indexOf(null)] }) : null) ??
        (this.view && this.view !== view ? t("compare.badView", { value: this.view }) : null) ??
        (this.controls && this.controls !== "none" ? t("map.badControls", { value: this.controls }) : null),
    );

    const controls =
      from && to && this.controls !== "none"
        ? this.#renderControls(study, choices, { from, to, view })
        : nothing;
    const comparison = first && second ? this.#compare(snapshot, first, second) : null;
    this.#shown = comparison && { from, to: to!, view };
    const isBusy = this.#named.some((named) => named.isBusy);
    const action =
      isBusy || snapshot.lacking || study.results.sample?.stopped
        ? undefined
        : samplingAction(study, context);
    const isWaiting = isBusy || study.runs.sample.status === "running";
    return html`${this.renderTitle(comparison ? headline(comparison, context) : t("compare.heading"))}
      <p class="subtitle" part="subtitle" aria-live="polite">
        ${comparison && explanation(comparison, context)}
      </p>
      ${controls}
      ${
        comparison
          ? this.#renderComparison(comparison, view, summed)
          : html`${this.renderEmpty(t(isWaiting ? "compare.finding" : "compare.empty"), action)}${this.renderFooter()}`
      }`;
  }

  #renderComparison(comparison: Comparison, view: View, summed: Summed): TemplateResult {
    const context = this.figureContext();
    const { t, colours } = context;
    const { from, to } = comparison;
    const pictures = this.#paint(comparison, view, colours);
    const offered = this.#summable(from.snapshot);
    const maps = pictures.map((picture, i) => {
      const label =
        view === "sides" ? capitalised(nameOf(picture.subject, context)) : t("compare.view.difference");
      const map = this.#maps[i].show({
        picture,
        context,
        label,
        selected: [],
        twin: view === "sides" ? this.#maps[1 - i] : undefined,
        describe: (target) => {
          if (target.kind !== "unit" || !comparison.moved[target.index])
            return describe(picture.subject, target, context);
          const [before, after] = [from.plan!, to.plan!].map(
            (plan) => plan.districts[plan.assignment[target.index]],
          );
          return [...describe(picture.subject, target, context), t("compare.moves", { before, after })];
        },
        choose: () => {},
      });
      return html`<div>${view === "sides" ? html`<p class="name">${label}</p>` : nothing}${map}</div>`;
    });
    const isFlat = from.geography && from.geography.box[2] > 1.6 * from.geography.box[3];
    const gaps = summed.filter(([, values]) => Array.from(values).some(Number.isNaN)).map(([name]) => name);
    const caveats = [
      t("compare.paired"),
      from.plan!.fit?.splitUnits || to.plan!.fit?.splitUnits ? t("compare.fitted") : "",
      isSampled(to.plan!) || isSampled(from.plan!) ? t("compare.oneOfMany") : "",
      from.web.drawn === from.web.rows ? "" : t("map.thinned"),
      gaps.length > 0 ? t("compare.gaps", { names: context.format.list(gaps) }) : "",
    ];
    return html`${maps.length > 0 ? renderLegend(legend(comparison, view, context)) : nothing}
      <div class="${view} ${isFlat ? "flat" : ""}">${maps}</div>
      ${offered.size > 0 && this.controls !== "none" ? this.#renderColumns([...offered.keys()]) : nothing}
      ${renderDistricts(comparison, summed, context)}
      <p class="note" part="caveat">${caveats.join(" ").trim()}</p>
      ${this.renderFooter({
        figures:
          maps.length > 0 ? { comparison: (_, context) => comparisonFigure(comparison, view, context) } : {},
        files: {
          [t("compare.districtsFile")]: () => ({
            name: "comparison.csv",
            text: districtsCsv(comparison, [...new Map([...summed, ...offered])]),
          }),
          [t("compare.linksFile")]: () => ({ name: "comparison-links.csv", text: linksCsv(comparison) }),
        },
      })}`;
  }

  #renderControls(study: Study, choices: string[], shown: PlanComparisonValue): TemplateResult {
    const context = this.figureContext();
    const names = [...new Set([...choices, shown.from, shown.to])];
    const side = (key: "from" | "to"): TemplateResult =>
      html`<label>
        <span class="note">${context.t(`compare.${key}`)}</span>
        <select
          @change=${(event: Event) => Object.assign(this, shown, { [key]: names[(event.target as HTMLSelectElement).selectedIndex] })}
        >
          ${names.map((name) => html`<option .selected=${live(name === shown[key])}>${choiceLabel(study, name, context)}</option>`)}
        </select>
      </label>`;
    return html`<div class="controls choices" part="controls">
      ${side("from")} ${side("to")}
      <div class="views" role="group" aria-label=${context.t("compare.views")}>
        ${VIEWS.map(
          (view) =>
            html`<button aria-pressed=${view === shown.view} @click=${() => (this.view = view)}>
              ${context.t(`compare.view.${view}`)}
            </button>`,
        )}
      </div>
    </div>`;
  }

  #renderColumns(offered: string[]): TemplateResult {
    const chosen = this.columns?.trim() ?? "";
    const names = [...new Set(["", ...offered.filter((name) => !name.includes(",")), chosen])];
    return html`<label class="controls column" part="controls">
      ${this.t("compare.sum")}
      <select
        @change=${(event: Event) => (this.columns = names[(event.target as HTMLSelectElement).selectedIndex])}
      >
        ${names.map((name) => html`<option .selected=${live(name === chosen)}>${name || "–"}</option>`)}
      </select>
    </label>`;
  }
}
