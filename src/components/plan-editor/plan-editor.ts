import { html, nothing, type CSSResultGroup, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Plan } from "../../engine/model.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { StudyElement } from "../element/study-element.js";
import { describe, namesIn } from "../map/details.js";
import { geographyOf } from "../map/geography.js";
import { MapView } from "../map/map-view.js";
import { unitsAlong } from "../map/pick.js";
import { remember } from "../map/remember.js";
import { selectedTargets } from "../map/selection.js";
import { Share, shareStyles } from "../map/share.js";
import { mapStyles } from "../map/styles.js";
import { subjectOf } from "../map/subject.js";
import type { Draft } from "./draft.js";
import { Editing } from "./editing.js";
import { editorFigure } from "./figure.js";
import { refusalOf, renderOpened } from "./notice.js";
import { MOST_BUTTONS, renderPalette, renderTables } from "./palette.js";
import { editorPainter } from "./picture.js";
import { comparison, headline, renderStanding } from "./standing.js";
import { StartingPlan } from "./starting-plan.js";
import { strokeListener } from "./stroke.js";
import { styles } from "./styles.js";

/** A plan, as `study.plan` gives and `study.score` takes. */
export type PlanEditorValue = Plan;

/** With more units than this, the brush has a size. */
const MANY_UNITS = 300;

/**
 * @tagname plan-editor
 * @summary Lets the reader paint a plan, scores it with each stroke, and keeps it in a link.
 * @fires input - The plan has changed, other than by setting `value`.
 * @csspart title - The headline.
 * @csspart subtitle - The line of explanation.
 * @csspart shared - The notice that the plan comes from a link.
 * @csspart palette - The districts to choose from.
 * @csspart controls - The buttons.
 * @csspart map - The map.
 * @csspart credit - The credit for the towns' names.
 * @csspart zoom - The zoom buttons.
 * @csspart details - The details of what the reader points at.
 * @csspart admissibility - Whether the plan is admissible, and why not.
 * @csspart place - The plan's place in the ensemble.
 * @csspart caveat - Why that place should not be quoted.
 * @cssprop --postal-map-height - The map's height. By default it follows the width.
 */
export class PlanEditor extends StudyElement<PlanEditorValue> {
  static override styles: CSSResultGroup = [mapStyles, shareStyles, styles];

  /**
   * The plan to start from, named as for `<postal-network>`. By default it is the reference plan, or without
   * one a plan by SRKMeans.
   */
  @property() plan: string | null = null;

  /**
   * Keeps the plan out of the page's address, for a page whose router owns the fragment. Otherwise the plan
   * is in the fragment as `postal-plan=CODE`, or as `postal-plan-ID=CODE` for an editor with an id.
   */
  @property({ type: Boolean, attribute: "no-link" }) noLink = false;

  /** Hides the cut links, which the reader can show again. They are still counted. */
  @property({ type: Boolean, attribute: "no-cuts" }) noCuts = false;

  /** The plan on the map. Setting it replaces the plan, which the reader can undo. */
  declare value: PlanEditorValue | null;

  @state() private district = 0;
  /** Until the reader has chosen to paint, a finger that moves up or down scrolls the page. */
  @state() private tool: "tap" | "paint" | "pick" | "move" = "tap";
  /** The brush's radius in pixels. */
  @state() private radius = 0;

  readonly #map = new MapView(this);
  readonly #start = new StartingPlan(this);
  readonly #editing = new Editing(this);
  readonly #share = new Share(this);
  readonly #subjectOf = remember(subjectOf);
  readonly #paint = editorPainter();
  /** Null until there is a map and a plan to start from. */
  #draft: Draft | null = null;
  /** The value as this element last left it. Any other was set by code. */
  #told: Plan | null = null;
  #selected: string | null = null;

  readonly #onPointer = strokeListener(this.#map, {
    paints: () => this.tool === "tap" || this.tool === "paint",
    paint: (line, k) => {
      const units = unitsAlong(geographyOf(this.loaded!.dataset)!, line, 2 / k, this.radius / k);
      this.#editing.change((draft) => draft.paint(units, this.district), false);
    },
    end: (keep) => this.#editing.change((draft) => (keep ? draft.endStroke() : draft.dropStroke())),
  });

  protected override willUpdate(): void {
    const { loaded, source, value } = this;
    const start = loaded && geographyOf(loaded.dataset) && this.#start.find(source, this.plan);
    this.#draft = start && this.#editing.begin(source, start);
    if (!this.#draft) return;
    if (value && value !== this.#told) {
      this.#editing.adopt(value);
      this.#told = this.value = this.#draft.plan;
    }
    const { districts } = this.#draft.plan;
    const { district } = source.selection;
    if (district !== this.#selected && districts.includes(district!))
      this.district = districts.indexOf(district!);
    this.#selected = district;
    this.district = Math.min(this.district, districts.length - 1);
  }

  protected override updated(): void {
    if (!this.#draft || (this.value && this.value !== this.#told)) return;
    this.commit(this.#draft.plan);
    this.#told = this.value;
  }

  protected override renderReady(study: Study, snapshot: Snapshot): TemplateResult {
    const context = this.figureContext();
    const { t, colours } = context;
    const { dataset, network } = snapshot;
    if (!this.#draft)
      return this.renderEmpty(t(geographyOf(dataset) ? "editor.preparing" : "editor.noCoordinates"));
    this.fail(
      refusalOf(this.#editing, dataset.units.ids.length, context) ??
        this.#start.error ??
        study.runs.sample.error,
    );

    const { plan } = this.#draft;
    const subject = this.#subjectOf(snapshot, plan);
    const picture = this.#paint(subject, colours, !this.noCuts, {
      district: this.district,
      isDown: this.#draft.isInStroke,
    });
    const map = this.#map.show({
      picture,
      context,
      label: t("editor.mapLabel", { district: plan.districts[this.district] }),
      keys: t("editor.keys"),
      yieldsDrag: this.tool !== "move",
      selected: selectedTargets(study, subject).filter(
        ({ kind }) => kind === "unit" || plan.districts.length > MOST_BUTTONS,
      ),
      describe: (target) => describe(subject, target, context),
      choose: (_target, unit, byKey) => {
        if (unit >= 0 && this.tool === "pick") this.#choose(this.#draft!.plan.assignment[unit]);
        else if (unit >= 0 && byKey)
          this.#editing.change((draft) => (draft.paint([unit], this.district), draft.endStroke()));
      },
    });
    return html`${renderOpened(this.#editing, context)}
      <div @keydown=${this.#onKey}>
        <div aria-live="polite">${this.renderTitle(headline(subject, context))}</div>
        <p class="comparison">${comparison(subject, context)}</p>
        <p class="subtitle" part="subtitle">
          ${t(!network ? "editor.aboutPairs" : network.standIn ? "editor.aboutStandIn" : "editor.about", { points: namesIn(snapshot, context).points })}
          ${subject.web.drawn === subject.web.rows ? nothing : t("map.thinned")}
        </p>
        ${renderPalette(picture, this.district, context, (district) => this.#choose(district))}
        <div
          class="easel ${this.tool}"
          @pointerdown=${this.#onPointer}
          @pointermove=${this.#onPointer}
          @pointerup=${this.#onPointer}
          @pointercancel=${this.#onPointer}
        >
          ${map}
        </div>
        ${this.#renderButtons(this.#draft)}
        ${subject.score && renderStanding(study, subject, subject.score, context)}
      </div>
      ${this.renderFooter({
        figures: { "edited-plan": (study, context) => editorFigure(study, context, picture, !this.noCuts) },
        data: dataset.units.shapes ? ["plan.csv", "plan.geojson"] : ["plan.csv"],
        plan,
        table: () => renderTables(picture, context),
      })}`;
  }

  #renderButtons(draft: Draft): TemplateResult {
    const { plan } = draft;
    // A disabled button would drop the keyboard's focus.
    const action = (key: string, isOn: boolean, edit: () => void): TemplateResult =>
      html`<button aria-disabled=${!isOn} @click=${() => isOn && this.#editing.change(edit)}>
        ${this.t(`editor.${key}`)}
      </button>`;
    const tool = (name: "pick" | "move"): TemplateResult =>
      html`<button
        aria-pressed=${this.tool === name}
        @click=${() => (this.tool = this.tool === name ? "tap" : name)}
      >
        ${this.t(`editor.${name}`)}
      </button>`;
    const size = html`<label class="slider">
      ${this.t("editor.size")}
      <input
        type="range"
        max="40"
        .value=${String(this.radius)}
        @input=${(event: Event) => (this.radius = (event.target as HTMLInputElement).valueAsNumber)}
      />
    </label>`;
    const { settings, dataset } = this.loaded!;
    // Files that the reader chose have no address, as the page's own have.
    const isOwn = [settings.units, settings.pack, settings.saved].some(
      (input) => [input].flat()[0] instanceof Blob,
    );
    const files = this.format.list([...new Set(dataset.recognised.map(({ name }) => name))]);
    const note = isOwn ? this.t("editor.ownFiles", { files }) : "";
    return html`<div class="controls buttons" part="controls">
        ${action("undo", draft.canUndo, () => draft.undo())}
        ${action("redo", draft.canRedo, () => draft.redo())}
        ${action("reset", draft.isEdited, () => draft.replace(draft.start))}
        ${plan.districts.length > MOST_BUTTONS ? tool("pick") : nothing} ${tool("move")}
        ${plan.assignment.length > MANY_UNITS ? size : nothing}
        <label class="toggle">
          <input type="checkbox" .checked=${!this.noCuts} @change=${() => (this.noCuts = !this.noCuts)} />
          ${this.t("editor.showCuts")}
        </label>
        <button
          class="share"
          ?hidden=${this.noLink}
          @click=${() => this.#share.copy(plan, this.#editing.link())}
        >
          ${this.t("editor.copy")}
        </button>
      </div>
      ${this.#share.render(plan, { label: this.t("editor.link"), copied: this.t("editor.copied"), note })}`;
  }

  #choose(district: number): void {
    this.district = district;
    this.tool = "paint";
    this.source.select({ district: this.#draft!.plan.districts[district], unit: null });
  }

  readonly #onKey = (event: KeyboardEvent): void => {
    const { districts } = this.#draft!.plan;
    const key = event.key.toLowerCase();
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    const isOnMap = !isCommand && (event.target as Element).matches(".surface");
    const numbered = districts.includes(key) ? districts.indexOf(key) : Number(key) - 1;
    if (isCommand && (key === "z" || key === "y")) {
      this.#editing.change((draft) => (key === "y" || event.shiftKey ? draft.redo() : draft.undo()));
    } else if (isOnMap && (key === "[" || key === "]")) {
      this.#choose((this.district + (key === "]" ? 1 : districts.length - 1)) % districts.length);
    } else if (isOnMap && /^\d$/.test(key) && numbered in districts) this.#choose(numbered);
    else return;
    event.preventDefault();
  };
}
