import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Dataset, Plan } from "../../engine/model.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { loadTowns, townsAtHand } from "../../engine/towns/towns.js";
import { StudyElement } from "../element/study-element.js";
import { namesIn } from "../map/details.js";
import { ensembleCaveat, samplingAction } from "../map/ensemble-state.js";
import { mapOf, setFocus } from "../map/focus.js";
import { Fragment } from "../map/fragment.js";
import { geographyOf } from "../map/geography.js";
import { regionAround } from "../map/go-to.js";
import { sharesOf } from "../map/places.js";
import { remember } from "../map/remember.js";
import { NamedPlan } from "../map/selection.js";
import { Share, shareStyles } from "../map/share.js";
import { subjectOf, type Subject } from "../map/subject.js";
import { inOrder, MOST_LISTED, placeTitle, renderNeighbours, summary } from "./answer.js";
import { Combobox } from "./combobox.js";
import { neighbourhoodOf, type Neighbourhood } from "./neighbours.js";
import { placeNamed, placesOf, type Place } from "./search.js";
import { styles } from "./styles.js";

/** The name of the town, or the ZIP code. Of several towns of one name, the second largest is "Name~2". */
export type TownFinderValue = string;

/**
 * @tagname town-finder
 * @summary Finds a town or a ZIP code, takes the study's maps there, and says which neighbours the plan splits it
 * from and how often sampled plans keep them together.
 * @fires input - The reader has chosen a place, or cleared it.
 * @csspart title - The headline.
 * @csspart field - The search field.
 * @csspart options - The places that match.
 * @csspart answer - What the plan does to the place, in words.
 * @csspart table - The neighbours.
 * @csspart caveat - What the answer does not say.
 */
export class TownFinder extends StudyElement<TownFinderValue> {
  static override styles: CSSResultGroup = [shareStyles, styles];

  /** A town or a ZIP code to show until the reader looks for another. */
  @property() town: string | null = null;

  /** The plan to tell of unless one is selected, named as for `<postal-network>`. */
  @property() plan: string | null = null;

  /**
   * Keeps the place out of the page's address. Otherwise it is in the fragment as `postal-town=NAME`, or as
   * `postal-town-ID=NAME` for a finder with an id.
   */
  @property({ type: Boolean, attribute: "no-link" }) noLink = false;

  /** The place that is shown. Setting it looks for that place. */
  declare value: TownFinderValue | null;

  @state() private showsAll = false;

  readonly #fragment = new Fragment(this, "postal-town", () => this.#readAddress());
  readonly #box = new Combobox(this, (place) => this.#choose(place));
  readonly #named = new NamedPlan(this);
  readonly #share = new Share(this);
  readonly #placesOf = remember(placesOf);
  readonly #subjectOf = remember(subjectOf);
  readonly #neighbourhoodOf = remember(neighbourhoodOf);
  /** The towns of one dataset: on their way, or settled. Without them, points and units can still be found. */
  #towns: { dataset: Dataset; status: "loading" | "ready" | "failed" } | null = null;
  /** What is asked for, by the reader, a link or the page. */
  #wanted: string | null = null;
  #isArriving = false;
  #found: Neighbourhood | null = null;
  #shown: Neighbourhood | null = null;
  /** The value as this element last left it. Any other was set by code. */
  #told: string | null = null;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("town") && (this.town || this.hasUpdated)) this.#wanted = this.town?.trim() || null;
    if (this.value !== this.#told) this.#wanted = this.#told = this.value && String(this.value);
    if (!this.hasUpdated) this.#readAddress();
  }

  protected override updated(): void {
    const found = this.#found;
    if (!this.loaded || this.#towns?.status === "loading") return;
    if (found !== this.#shown) {
      this.#shown = found;
      const { web } = this.#subject(this.source, this.loaded);
      const listed = found ? inOrder(found).slice(0, MOST_LISTED) : [];
      setFocus(this.source, found && regionAround(web, found.place, listed));
    }
    // With the foot of the answer at the foot of the screen, the map above it shows too.
    if (this.#isArriving) this.#fragment.reveal("end");
    this.#isArriving = false;
    if (found?.place.key === this.#wanted || !this.#wanted) this.commit((this.#told = this.#wanted));
  }

  #readAddress(): void {
    const code = this.#fragment.read();
    if (!code) return;
    this.#wanted = new URLSearchParams(`town=${code}`).get("town");
    this.#isArriving = true;
    this.requestUpdate();
  }

  #choose(place: Place | null): void {
    this.#wanted = place?.key ?? null;
    this.#box.text = place?.name ?? "";
    this.showsAll = false;
    this.#fragment.write(place && codeOf(place));
  }

  #subject(study: Study, snapshot: Snapshot): Subject {
    const plan: Plan | null = study.selection.plan ?? this.#named.find(study, this.plan);
    return this.#subjectOf(snapshot, plan);
  }

  #load(dataset: Dataset): void {
    const towns = (this.#towns = { dataset, status: "loading" as "loading" | "ready" | "failed" });
    void loadTowns(dataset)
      .then(
        () => (towns.status = "ready"),
        () => (towns.status = "failed"),
      )
      .then(() => this.requestUpdate());
  }

  protected override renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    const context = this.figureContext();
    const { t } = context;
    const { dataset } = snapshot;
    if (!geographyOf(dataset)) return this.renderEmpty(t("finder.noCoordinates"));
    if (this.#towns?.dataset !== dataset) this.#load(dataset);
    const { status } = this.#towns!;
    const places = status === "loading" ? null : this.#placesOf(dataset, townsAtHand(dataset));
    const place = places && this.#wanted ? placeNamed(places, this.#wanted) : null;
    const subject = this.#subject(study, snapshot);
    if (place && place !== this.#found?.place) [this.#box.text, this.#wanted] = [place.name, place.key];
    const found = (this.#found = place && this.#neighbourhoodOf(subject, place));
    this.fail(this.#named.error ?? (status === "failed" ? t("finder.failed") : null));

    const [fate, where] = found
      ? summary(subject, found, context)
      : ["", places && this.#wanted ? t("finder.none", { text: this.#wanted }) : ""];
    return html`${this.renderTitle(t("finder.title"))} ${this.#box.render(places, context)}
      <div class="answer" part="answer" role="status">
        ${found ? html`<p><strong>${placeTitle(found.place, context)}.</strong> ${fate}</p>` : nothing}
        ${where ? html`<p class="muted">${where}</p>` : nothing}
      </div>
      ${found ? this.#renderDetail(study, snapshot, found) : nothing}
      ${this.nested ? nothing : this.renderFooter()}`;
  }

  #renderDetail(study: Study, snapshot: Snapshot, found: Neighbourhood): TemplateResult {
    const context = this.figureContext();
    const { t } = context;
    const { place, neighbours, ends } = found;
    const [shares, map] = [sharesOf(study), mapOf(study)];
    const action = shares || snapshot.lacking || this.nested ? undefined : samplingAction(study, context);
    const rows = inOrder(found).slice(0, this.showsAll ? undefined : MOST_LISTED);
    const caveats = [
      t("finder.notAddress", { points: namesIn(snapshot, context).points }),
      this.#subject(study, snapshot).plan?.fit?.splitUnits ? t("finder.fitted") : "",
      ends.length > 1 && rows.length > 0 ? t("finder.closest") : "",
      shares ? ensembleCaveat(study, context) : "",
    ];
    return html`${rows.length > 0 ? renderNeighbours(rows, shares, context) : nothing}
      <div class="controls actions">
        ${
          neighbours.length > MOST_LISTED
            ? html`<button
                class="quiet"
                aria-expanded=${this.showsAll}
                @click=${() => (this.showsAll = !this.showsAll)}
              >
                ${t("finder.all", { count: neighbours.length })}
              </button>`
            : nothing
        }
        ${map ? html`<button class="quiet" @click=${() => map.reveal()}>${t("finder.map")}</button>` : nothing}
        ${action ? html`<button class="quiet" @click=${action.run}>${action.label}</button>` : nothing}
        <button
          class="quiet"
          ?hidden=${this.noLink}
          @click=${() => this.#share.copy(place, this.#fragment.link(codeOf(place)))}
        >
          ${t("finder.copy")}
        </button>
      </div>
      ${this.#share.render(place, { label: t("finder.link"), copied: t("finder.copied") })}
      <p class="note" part="caveat">${caveats.join(" ").trim()}</p>`;
  }
}

function codeOf({ key }: Place): string {
  return encodeURIComponent(key).replaceAll("%20", "+");
}
