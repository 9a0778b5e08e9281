import { html, nothing, type CSSResultGroup, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { renderLegend } from "../figure/legend.js";
import { StudyElement } from "../element/study-element.js";
import { describe, howOften } from "../map/details.js";
import { focusOf } from "../map/focus.js";
import { MapView } from "../map/map-view.js";
import { regionOf } from "../map/region.js";
import { remember } from "../map/remember.js";
import { NamedPlan, renderChosen, selectedTargets, selectTarget } from "../map/selection.js";
import { mapStyles } from "../map/styles.js";
import { subjectOf } from "../map/subject.js";
import { networkFigure } from "./figure.js";
import { LostLoops } from "./lost-loops.js";
import { LAYERS, networkPainter, sceneMaker, usualLayers } from "./picture.js";
import { ScaleControl } from "./scale-control.js";
import { styles } from "./styles.js";
import { renderTables } from "./tables.js";
import { explanation, headline, integrity, legend, placesNote } from "./words.js";

export interface PostalNetworkValue {
  /** ε in metres, or null without points. */
  epsilon: number | null;
  /** The id of the selected unit. */
  unit: string | null;
  /** The label of the selected district. */
  district: string | null;
}

/**
 * @tagname postal-network
 * @summary The map of a plan's districts over the network, with the links that it cuts and the places that it cuts off.
 * @fires input - ε or the selected unit or district has changed, other than by setting `value`.
 * @csspart title - The headline.
 * @csspart subtitle - The line of explanation.
 * @csspart chosen - The notice that a selected plan is on the map.
 * @csspart legend - The legend.
 * @csspart map - The map.
 * @csspart inset - Each enlarged part of the map.
 * @csspart credit - The credit for the towns' names.
 * @csspart places - The note on the links that few sampled plans treat as this one does.
 * @csspart zoom - The zoom buttons.
 * @csspart details - The details of what the reader points at.
 * @csspart controls - The controls for ε and the percentile.
 * @csspart integrity - The groups of linked places, the places cut off and the lost loops, in words.
 * @cssprop --postal-map-height - The map's height. By default it follows the width.
 */
export class PostalNetwork extends StudyElement<PostalNetworkValue> {
  static override styles: CSSResultGroup = [mapStyles, styles];

  /**
   * The plan to show unless one is selected: a column, a file's URL, or "reference", "best", "typical", "optimized",
   * "edited" or "srkmeans". The reference plan stands in until a run or the editor has made the one named.
   */
  @property() plan: string | null = null;

  /**
   * What to draw, between spaces: any of "districts", "points", "links", "cuts", "cut-off", "towns", "insets" and
   * "places", the links that the plan treats as few sampled plans do. By default, all but "places"; in the
   * reader's mode, all but "points" and "cut-off".
   */
  @property() layers: string | null = null;

  /** Ids or names of the units to zoom to, between commas, or semicolons where names hold commas. */
  @property({ attribute: "zoom-to" }) zoomTo: string | null = null;

  /** "none" takes away zoom, pan and the control for ε, for a story that steers the map itself. */
  @property({ reflect: true }) controls: "none" | null = null;

  /** ε and the selected unit and district. Setting it changes them in the study. */
  declare value: PostalNetworkValue | null;

  readonly #map = new MapView(this);
  readonly #named = new NamedPlan(this);
  readonly #lostLoops = new LostLoops(this);
  readonly #subjectOf = remember(subjectOf);
  readonly #paint = networkPainter();
  readonly #regionOf = remember(regionOf);
  readonly #layersOf = remember((list: string | null, reader: boolean) =>
    list === null ? usualLayers(reader) : new Set(list.toLowerCase().match(/[^\s,]+/g)),
  );
  readonly #sceneOf = sceneMaker();
  readonly #scale = new ScaleControl();
  /** The value as this element last left it. Any other was set by code. */
  #told: PostalNetworkValue | null = null;

  protected override willUpdate(): void {
    const { value, loaded } = this;
    if (!loaded || !value || value === this.#told) return;
    const { epsilon = null, unit = null, district = null } = value;
    this.#told = this.value = { epsilon: epsilon ?? loaded.network?.epsilon ?? null, unit, district };
    this.source.select({ unit, district });
    if (epsilon !== null && epsilon !== loaded.network?.epsilon)
      this.source.update({ epsilon }).catch(() => {});
  }

  protected override updated(): void {
    if (!this.loaded || this.source.status === "loading" || (this.value && this.value !== this.#told)) return;
    const { unit, district } = this.source.selection;
    this.commit({ epsilon: this.loaded.network?.epsilon ?? null, unit, district });
    this.#told = this.value;
  }

  protected override renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    const context = this.figureContext();
    const { t, colours, reader } = context;
    const own = this.#named.find(study, this.plan);
    const subject = this.#subjectOf(snapshot, study.selection.plan ?? own);
    const layers = this.#layersOf(this.layers ?? null, reader);
    const scene = this.#sceneOf(study, subject, layers);
    const picture = this.#paint(scene, colours, reader);
    // The story says it where it lists the places.
    const places = this.nested ? "" : placesNote(study, scene, context);
    const region = this.#regionOf(snapshot.dataset, this.zoomTo, t);
    const isStill = this.controls === "none";
    const title = headline(scene, context);
    const pieces = layers.has("cut-off")
      ? integrity(subject, this.#lostLoops.of(study, subject), context)
      : "";

    const stranger = [...layers].find((layer) => !(LAYERS as readonly string[]).includes(layer));
    this.fail(
      this.#named.error ??
        (region instanceof Error ? region : null) ??
        (stranger ? t("network.badLayer", { value: stranger, layers: LAYERS.join(", ") }) : null) ??
        (this.controls && !isStill ? t("map.badControls", { value: this.controls }) : this.#lostLoops.error),
    );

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
            ...howOften(scene.rarity?.shares, target, context),
          ],
          choose: (target, unit) => selectTarget(study, subject, target, unit),
        })
      : this.renderEmpty(t("map.noCoordinates"));
    return html`
      <header>
        ${this.renderTitle(title)}
        <p class="subtitle" part="subtitle">${explanation(scene, context)}</p>
        ${renderLegend(legend(scene, context))}
      </header>
      ${map}
      ${snapshot.network && !isStill && !reader ? this.#scale.render(study, snapshot, context) : nothing}
      ${places ? html`<p class="note places" part="places">${places}</p>` : nothing}
      ${renderChosen(study, own, context)}
      ${pieces ? html`<p class="note integrity" part="integrity">${pieces}</p>` : nothing}
      ${this.renderFooter({
        figures: { network: (study, context) => networkFigure(study, context, scene) },
        data: [
          ...(subject.plan ? (["plan.csv"] as const) : []),
          ...(subject.plan && snapshot.dataset.units.shapes ? (["plan.geojson"] as const) : []),
          ...(snapshot.network ? (["network.geojson"] as const) : []),
          ...(snapshot.lacking || reader ? [] : (["graph.json"] as const)),
        ],
        plan: subject.plan ?? undefined,
        table: () => renderTables(subject, context),
      })}
    `;
  }
}
