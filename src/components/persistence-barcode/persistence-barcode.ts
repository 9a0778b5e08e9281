import { tickStep } from "d3-array";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Study } from "../../engine/study/study.js";
import { ChartView } from "../chart/chart-view.js";
import { renderHeading } from "../chart/heading.js";
import { latest } from "../chart/latest.js";
import { keySteps, pointerX } from "../chart/steering.js";
import { chartStyles } from "../chart/styles.js";
import { clamp } from "../element/clamp.js";
import { renderLegend } from "../figure/legend.js";
import { StudyElement } from "../element/study-element.js";
import { barcodeFigure, barsOf, diagramFigure, MOST_LINES, type Marked } from "./figure.js";
import { styles } from "./styles.js";
import { longestBars } from "./table.js";
import { asLength, asPlace } from "./words.js";

/** From this width on, the pictures stand side by side. The styles have the same figures. */
const WIDE = 600;
const DIAGRAM = { most: 330, share: 0.45 };
const GAP = 28;

/**
 * @tagname persistence-barcode
 * @summary The bars from which ε is chosen, as a barcode and as a diagram. Dragging ε changes the study's
 * network.
 *
 * @fires input - ε has changed.
 * @csspart title - The headline.
 * @csspart subtitle - The network at ε, in words.
 * @csspart legend - The key to a picture.
 * @csspart barcode - The barcode with its caption.
 * @csspart diagram - The diagram with its caption. Hide it for the barcode alone.
 * @csspart slider - The area in which ε is dragged.
 * @cssprop --postal-chain-1 - Groups of linked points.
 * @cssprop --postal-chain-2 - Loops.
 */
export class PersistenceBarcode extends StudyElement<number> {
  static override styles = [chartStyles, styles];

  /** ε in metres, or null without points. Setting it changes the study's; null goes back to the percentile. */
  declare value: number | null;

  readonly #barcode = new ChartView<Marked>(this);
  readonly #diagram = new ChartView<Marked>(this);
  /** The value that the study has, or has been asked to have. */
  #known: number | null = null;
  #moving = false;
  /** Where a touch began. Until it has moved sideways or ended, it may be meant to scroll the page. */
  #touched: number | null = null;

  readonly #update = latest((epsilon: number | null) => this.source.update({ epsilon }).catch(() => {}));

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.loaded && this.value !== this.#known) this.#move(this.value);
  }

  protected override updated(): void {
    if (!this.loaded || this.#moving) return;
    this.commit((this.#known = this.loaded.network?.epsilon ?? null));
  }

  #move(epsilon: number | null): void {
    this.#known = epsilon;
    this.#moving = true;
    void this.#update(epsilon).then(() => {
      this.#moving = false;
      this.requestUpdate();
    });
  }

  /** @internal */
  protected renderReady(study: Study): TemplateResult {
    const { network } = study.results;
    const table = study.tables.bars;
    if (!network || !table?.numRows) return this.renderEmpty(this.t("barcode.noPoints"));

    const context = this.figureContext();
    const side = Math.min(DIAGRAM.most, Math.floor(DIAGRAM.share * this.width));
    const widths = this.width < WIDE ? [this.width, this.width] : [this.width - GAP - side, side];
    const { bars } = study.snapshot!;
    const barcode = this.#barcode.draw({ ...context, width: widths[0] }, [bars], (within) =>
      barcodeFigure(study, within),
    );
    const diagram = this.#diagram.draw({ ...context, width: widths[1] }, [bars], (within) =>
      diagramFigure(study, within),
    );
    const epsilon = this.#moving && Number(this.value) > 0 ? Number(this.value) : network.epsilon;
    barcode?.mark(epsilon);
    diagram?.mark(epsilon);
    const thinned = Math.max(network.bars.h0, network.bars.h1) > MOST_LINES;
    return html`${renderHeading(this.renderTitle(this.t("barcode.title")), asPlace(study, context))}
      <div class="pictures">
        <figure part="barcode">
          ${renderLegend(barcode?.legend ?? [])}
          <div class="chart">${barcode?.svg}${barcode ? this.#renderSlider(barcode, epsilon) : nothing}</div>
          <figcaption class="note">
            ${this.t("barcode.howTo")} ${thinned ? this.t("barcode.thinned") : nothing}
            <button class="quiet" ?disabled=${network.percentile !== null} @click=${this.#restore}>
              ${this.t("barcode.restore", { percentile: study.settings.percentile })}
            </button>
          </figcaption>
        </figure>
        <figure part="diagram">
          ${renderLegend(diagram?.legend?.slice(-2) ?? [])}
          <div class="chart">${diagram?.svg}</div>
          <figcaption class="note">${asLength(study, context)}</figcaption>
        </figure>
      </div>
      ${this.renderFooter({
        figures: { barcode: barcodeFigure, diagram: diagramFigure },
        data: ["network.geojson"],
        table: () => longestBars(barsOf(study, context), context),
      })}`;
  }

  readonly #restore = (): void => {
    this.renderRoot.querySelector<HTMLElement>(".slider")?.focus({ preventScroll: true });
    this.source.update({ epsilon: null }).catch(() => {});
  };

  #renderSlider({ svg, x, reach }: Marked, epsilon: number): TemplateResult {
    // A key moves ε by a round step, and the pointer by a tenth of one.
    const step = tickStep(0, reach, 80);
    const set = (metres: number, grain: number) =>
      this.commit(Number(clamp(Math.round(metres / grain) * grain, step, reach).toPrecision(6)));
    const follow = (event: PointerEvent) => set(x.invert(pointerX(event, svg)), step / 10);
    const grab = (event: PointerEvent) => {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      this.#touched = event.pointerType === "touch" ? event.clientX : null;
      if (this.#touched === null) follow(event);
    };
    const drag = (event: PointerEvent) => {
      if (!(event.currentTarget as Element).hasPointerCapture(event.pointerId)) return;
      if (
        this.#touched !== null &&
        event.type !== "pointerup" &&
        Math.abs(event.clientX - this.#touched) < 10
      )
        return;
      this.#touched = null;
      follow(event);
    };
    const press = (event: KeyboardEvent) => {
      const steps = keySteps(event);
      const from = (steps > 0 ? Math.floor : Math.ceil)(epsilon / step + Math.sign(steps) * 1e-6);
      if (steps && (steps < 0 ? epsilon > step : epsilon < reach)) set((from + steps) * step, step);
    };
    return html`<div
      class="overlay slider"
      part="slider"
      role="slider"
      tabindex="0"
      aria-label=${this.t("barcode.slider")}
      aria-valuemin=${Math.min(step, epsilon)}
      aria-valuemax=${Math.max(reach, epsilon)}
      aria-valuenow=${epsilon}
      aria-valuetext=${this.format.distance(epsilon)}
      @pointerdown=${grab}
      @pointermove=${drag}
      @pointerup=${drag}
      @keydown=${press}
    ></div>`;
  }
}
