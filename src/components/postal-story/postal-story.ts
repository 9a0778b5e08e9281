import { html, nothing, type TemplateResult } from "lit";
import type { SampleReport } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { Autostart } from "../chart/autostart.js";
import { canContinue, renderRunControls } from "../chart/run.js";
import { chartStyles } from "../chart/styles.js";
import "../cut-edge-histogram/index.js";
import { headingAt } from "../element/heading-tag.js";
import { StudyElement } from "../element/study-element.js";
import "../plan-comparison/index.js";
import "../plan-verdict/index.js";
import { plainQuestion } from "../plan-verdict/plain.js";
import { leadStyles } from "../plan-verdict/styles.js";
import "../postal-network/index.js";
import "../split-places/index.js";
import { whyNoPlaces } from "../split-places/words.js";
import "../town-finder/index.js";
import "../verdict-range/index.js";
import { whyNoRange } from "../verdict-range/words.js";
import { renderMessage, renderWarnings } from "../words/warnings.js";
import { shouldTurn, turnToLeading } from "./leading.js";
import { styles } from "./styles.js";
import { storyWords, type StoryWords } from "./words.js";

/**
 * @tagname postal-story
 * @summary The whole piece for readers, with no click: the finding as a headline, the map, the plan among the
 * others, how firm that is, the places, and a folded note on the method. Where the paper's network mostly
 * measures cities, it puts its study on the local one.
 *
 * @fires input - The finding has arrived, or the run has been reset.
 * @csspart title - The headline, and every other title.
 * @csspart header - The headline, the share with its range, and the firmness.
 * @csspart verdict - The `<plan-verdict>` that gives them.
 * @csspart progress - How far the run has come.
 * @csspart sample-button - The button that pauses and resumes.
 * @csspart stop-button - The button that ends the run with what it has.
 * @csspart restore-button - The button that goes back to a saved study's results.
 * @csspart intro - What a split is, and what the plan is compared with.
 * @csspart map - The `<postal-network>`.
 * @csspart finder - The `<town-finder>`.
 * @csspart histogram - The `<cut-edge-histogram>`.
 * @csspart range - The `<verdict-range>`.
 * @csspart networks - The findings on both networks.
 * @csspart places - The `<split-places>`.
 * @csspart limits - What the finding does not show.
 * @csspart compare - The folded `<plan-comparison>`.
 * @csspart method - The folded note on the method.
 * @csspart warning - A warning in that note.
 * @cssprop --postal-story-text-width - The width of the text and the charts.
 * @cssprop --postal-story-map-width - The width of the map.
 */
export class PostalStory extends StudyElement<SampleReport> {
  static override styles = [chartStyles, leadStyles, styles];

  /** The report that the story tells, or null until there is one. */
  declare value: SampleReport | null;

  readonly #autostart = new Autostart(this, "sample", () => !this.source.restorable);
  /** Whether the network that leads has been chosen for this run. A later choice of the page's then stands. */
  #led = false;
  #turning = false;
  /** The comparison replays a chain, so it is made only once it is asked for. */
  #compared = false;
  #told: SampleReport | null = null;
  #reported: SampleReport | null = null;

  constructor() {
    super();
    this.reader = true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A story far down a page is asleep, and so has no finder yet to answer a link to a town.
    if (!this.hasUpdated && /[#&]postal-town=/.test(this.ownerDocument.location?.hash ?? ""))
      requestAnimationFrame(() => this.scrollIntoView());
  }

  protected override updated(): void {
    if (this.#told !== this.#reported) this.commit((this.#reported = this.#told));
  }

  /** Whether the run is over and the study is on the network that leads. */
  #settle(study: Study): boolean {
    if (study.runs.sample.status !== "done" || !study.results.sample) return (this.#led = false);
    if (!this.#led && shouldTurn(study)) {
      this.#turning = true;
      // A failure is in `study.error`, and the story then leads with the network that it has.
      void turnToLeading(study)
        .catch(() => {})
        .then(() => {
          this.#turning = false;
          this.requestUpdate();
        });
    }
    this.#led = true;
    return !this.#turning;
  }

  /** @internal */
  protected renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    this.#autostart.follow(study, snapshot);
    this.fail(study.runs.sample.error);
    const settled = this.#settle(study);
    this.#told = settled ? study.results.sample : null;
    const words = storyWords(study, this.figureContext());
    const answered = Boolean(this.#told?.converged && this.#told.standing);
    // A published run that was cut short is told as it is. One that the reader has stopped can go on.
    const hasControls = settled ? canContinue(study) && !study.settings.saved : !this.#turning;
    const hasTowns = snapshot.dataset.points && snapshot.dataset.reference;
    return html`<article>
        <header part="header">
          ${
            settled
              ? html`<plan-verdict
                  part="verdict"
                  exportparts="title"
                  .study=${study}
                  .heading=${words.heading}
                  .headingLevel=${this.level}
                ></plan-verdict>`
              : this.#renderPending(study, words)
          }
          ${hasControls ? renderRunControls(study, this.figureContext(), this.t("chart.start")) : nothing}
          ${this.#told ? html`<p class="intro" part="intro">${words.intro}</p>` : nothing}
        </header>
        <postal-network class="wide" part="map" exportparts="title" .study=${study}></postal-network>
        ${hasTowns ? html`<town-finder part="finder" .study=${study}></town-finder>` : nothing}
        ${
          answered
            ? html`<cut-edge-histogram
                  part="histogram"
                  exportparts="title"
                  .study=${study}
                ></cut-edge-histogram>
                ${whyNoRange(study) ? nothing : html`<verdict-range part="range" exportparts="title" .study=${study}></verdict-range>`}`
            : nothing
        }
        ${settled ? this.#renderNetworks(words) : nothing}
        ${answered && !whyNoPlaces(study) ? html`<split-places part="places" exportparts="title" .study=${study} @click=${this.#followTown}></split-places>` : nothing}
        ${this.#told ? this.#renderEnd(study, words, this.#told) : nothing}
      </article>
      ${this.renderFooter()}`;
  }

  readonly #openComparison = (): void => {
    this.#compared = true;
    this.requestUpdate();
  };

  /** A town that is chosen in the list is shown on the map, which is some screens above. */
  readonly #followTown = (event: Event): void => {
    if (!(event.composedPath()[0] as Element).matches(".town")) return;
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    const map = this.renderRoot.querySelector("postal-network")!;
    map.scrollIntoView({ block: "center", behavior: isCalm ? "instant" : "smooth" });
  };

  #renderPending(study: Study, { heading }: StoryWords): TemplateResult {
    const context = this.figureContext();
    const { headline, share } = plainQuestion(study, context);
    return html`<div class="lead">
      ${this.renderTitle(heading ?? headline)}
      <p class="standfirst">${share}</p>
    </div>`;
  }

  #renderNetworks({ networks, leading }: StoryWords): unknown {
    if (networks.length === 0) return nothing;
    return html`<section part="networks">
      ${headingAt(this.level + 1, this.t("story.networks"))}
      <dl class="networks">
        ${networks.map(
          ({ name, leads, answer, count, range }) =>
            html`<div class=${leads ? "leads" : ""}>
              <dt>${name} ${leads ? html`<strong>${this.t("story.leads")}</strong>` : nothing}</dt>
              <dd><strong>${answer}</strong> ${count} ${range}</dd>
            </div>`,
        )}
      </dl>
      <p class="muted">${leading}</p>
    </section>`;
  }

  #renderEnd(study: Study, { limits, method, technical }: StoryWords, report: SampleReport): TemplateResult {
    const { census } = study.snapshot!.dataset;
    const context = this.figureContext();
    const warnings = new Set([...study.warnings, ...report.warnings]);
    return html`<section>
      <p class="muted" part="limits">${limits.join(" ")}</p>
      <div class="folds">
        ${
          report.reference
            ? html`<details part="compare" @toggle=${this.#openComparison}>
                <summary>${this.t("story.compare")}</summary>
                ${this.#compared ? html`<plan-comparison exportparts="title" .study=${study}></plan-comparison>` : nothing}
              </details>`
            : nothing
        }
        <details part="method">
          <summary>${this.t("story.method")}</summary>
          <p>${method.join(" ")}</p>
          <p><strong>${this.t("story.technical")}</strong></p>
          ${technical.map((paragraph) => html`<p class="note technical">${paragraph}</p>`)}
          ${census?.notes.map((note) => html`<p class="note">${renderMessage(note, context)}</p>`)}
          ${renderWarnings([...warnings], context)}
        </details>
      </div>
    </section>`;
  }
}
