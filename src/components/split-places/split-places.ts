import { html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Places, SampleReport, TownSplits } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { Autostart } from "../chart/autostart.js";
import { ChartView } from "../chart/chart-view.js";
import { offerToRun } from "../chart/run.js";
import { shareFor } from "../chart/scores.js";
import { chartStyles } from "../chart/styles.js";
import { renderTable } from "../chart/table.js";
import { StudyElement } from "../element/study-element.js";
import { goToPoint } from "../map/go-to.js";
import { placesFigure, signed } from "./figure.js";
import { styles } from "./styles.js";
import { placesDescription, townWords, VIEWS, whyNoPlaces, type Side } from "./words.js";

/** Towns in the list at first, on a phone and where there are two columns, and those that a click adds. */
const FIRST = { narrow: 4, wide: 6 };
const MORE = 12;
const WIDE = 640;

/**
 * @tagname split-places
 * @summary The towns that the reference plan splits and sampled plans seldom do, the reverse, and the counties
 * that account for its count. Choosing a town shows it on the study's maps.
 *
 * @fires input - The reader has chosen a town.
 * @csspart title - The headline.
 * @csspart views - The buttons that choose what is listed.
 * @csspart subtitle - How many such links there are, and how many chance would give.
 * @csspart towns - The list of towns.
 * @csspart chart - The counties' bars.
 * @cssprop --postal-cut - Counties with more cuts than the mean.
 * @cssprop --postal-bar-below - Counties with fewer.
 */
export class SplitPlaces extends StudyElement<TownSplits> {
  static override styles = [chartStyles, styles];

  /** Samples without a click once the element nears the screen, and again after a setting has changed. */
  @property({ type: Boolean }) autostart = false;

  /** What to list: "split", "joined" or "counties". By default "split", or "counties" where no town is split so. */
  @property() view: "split" | "joined" | "counties" | null = null;

  /** The town that the reader has chosen, or null. */
  declare value: TownSplits | null;

  readonly #autostart = new Autostart(this, "sample");
  readonly #chart = new ChartView(this);
  #added = 0;
  #listed: Places | null = null;

  protected override updated(): void {
    const places = (this.loaded && this.source.results.sample?.places) ?? null;
    if (this.#listed && places !== this.#listed) this.commit(null);
    this.#listed = places;
  }

  /** @internal */
  protected renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    this.#autostart.follow(study, snapshot);
    const context = this.figureContext();
    const { t } = context;
    const usual = study.results.sample?.places?.split.count === 0 ? "counties" : "split";
    const view = VIEWS.find((name) => name === this.view?.trim()) ?? usual;
    const badView = this.view && this.view.trim() !== view && t("places.badView", { view: this.view });
    this.fail(badView || study.runs.sample.error);
    const title = this.renderTitle(t("places.title"));
    const why = whyNoPlaces(study);
    if (why) {
      const empty =
        why === "places.pending"
          ? this.renderEmpty(...offerToRun(study, t, t(why)))
          : this.renderEmpty(t(why));
      return html`${title}${empty}${this.renderFooter()}`;
    }

    const report = study.results.sample!;
    const places = report.places!;
    const choose = (name: typeof view) => {
      [this.view, this.#added] = [name, 0];
    };
    const bars = () => this.#chart.draw(context, [places], (within) => placesFigure(study, within))?.svg;
    return html`${title}
      <div class="controls views" part="views" role="group" aria-label=${t("places.views")}>
        ${VIEWS.map(
          (name) =>
            html`<button aria-pressed=${name === view} @click=${() => choose(name)}>
              ${t(`places.view.${name === "counties" ? places.areas : name}`)}
            </button>`,
        )}
      </div>
      <p class="subtitle" part="subtitle" aria-live="polite">${placesDescription(places, view, context)}</p>
      ${view === "counties" ? html`<div class="chart" part="chart">${bars()}</div>` : this.#renderTowns(places, view)}
      ${this.renderFooter({
        figures: view === "counties" ? { places: placesFigure } : {},
        table:
          view === "counties"
            ? () => this.#renderCounties(places)
            : places[view].count
              ? () => this.#renderLinks(report, view)
              : undefined,
      })}`;
  }

  #renderTowns(places: Places, side: Side): TemplateResult {
    const context = this.figureContext();
    const towns = side === "split" ? places.splitTowns : places.joinedTowns;
    const shown = FIRST[this.width < WIDE ? "narrow" : "wide"] + this.#added;
    const more = async () => {
      this.#added += MORE;
      this.requestUpdate();
      await this.updateComplete;
      this.renderRoot.querySelectorAll<HTMLElement>(".town")[shown]?.focus();
    };
    const item = (town: TownSplits) => {
      const { links, here, elsewhere } = townWords(town, side, context);
      return html`<li>
        <button class="quiet town" @click=${() => this.#show(town)}>${town.town}</button>
        <span class="note">${links}</span>
        <p>${here}. <span class="muted">${elsewhere}.</span></p>
      </li>`;
    };
    return html`<ol part="towns" ?hidden=${towns.length === 0}>
        ${towns.slice(0, shown).map(item)}
      </ol>
      ${towns.length > shown ? html`<button class="quiet more" @click=${more}>${this.t("places.more")}</button>` : nothing}`;
  }

  #show(town: TownSplits): void {
    goToPoint(this.source, town.point, town.town);
    this.commit(town);
  }

  #renderLinks({ splits, places }: SampleReport, side: Side): TemplateResult {
    const context = this.figureContext();
    const { t } = context;
    const links = side === "split" ? splits : places!.joins;
    return html`${links.length < places![side].count ? html`<p class="note">${t("places.first", { count: links.length })}</p>` : nothing}
    ${renderTable(
      [t("places.from"), t("places.to"), t("places.shareCut")],
      links.map(({ from, to, shareCut }) => [from, to, shareFor(context, shareCut)]),
    )}`;
  }

  #renderCounties({ counties, areas }: Places): TemplateResult {
    const context = this.figureContext();
    const { t, format } = context;
    return renderTable(
      [t(`places.view.${areas}`), t("chart.reference"), t("places.mean"), t("places.difference")],
      counties.map(({ county, cutEdges, mean, gap }) => [
        county,
        format.number(cutEdges, 1),
        format.number(mean, 1),
        signed(context, gap, 1),
      ]),
    );
  }
}
