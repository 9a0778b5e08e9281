import {
  html,
  LitElement,
  type CSSResultGroup,
  type CSSResultOrNative,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { property } from "lit/decorators.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { Appearance } from "../appearance/appearance.js";
import type { Colours } from "../appearance/colours.js";
import { Connection, messageOf, type StudyReference } from "../connection/connection.js";
import type { FigureContext } from "../figure/figure.js";
import { layered, type Editorial } from "../words/editorial.js";
import { withAttributes } from "../words/flags.js";
import { renderError } from "../words/warnings.js";
import { clamp } from "./clamp.js";
import { Footer, type FooterOptions } from "./footer.js";
import type { Format } from "../words/format.js";
import { headingAt } from "./heading-tag.js";
import { emptyPanel, errorPanel, loadingPanel } from "./panels.js";
import { adoptForeignStyles } from "./shadow.js";
import { stringsComing, type Values } from "../words/strings.js";
import { baseStyles } from "../appearance/theme.js";

export type StudyErrorEvent = CustomEvent<{ message: string }>;

declare global {
  interface GlobalEventHandlersEventMap {
    "study-error": StudyErrorEvent;
  }
}

/** Equal, or plain objects with equal members. */
function same(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a?.constructor !== Object || b?.constructor !== Object) return false;
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...first, ...second }).every((key) => Object.is(first[key], second[key]));
}

/**
 * What every visual element shares: its study, its states, its value and what it takes from the page.
 *
 * @fires input - The value has changed, other than by code.
 * @fires {StudyErrorEvent} study-error - The element shows a new error, given in `detail.message`.
 * @csspart frame - All that the element draws.
 * @csspart loading - The placeholder while the study loads.
 * @csspart empty - The placeholder where there is nothing to show yet.
 * @csspart error - An error's message.
 * @csspart footer - The source line with the buttons beside it.
 * @csspart source - The source line.
 * @csspart notes-button - The button that shows the notes on the data.
 * @csspart table-button - The button that shows the table.
 * @csspart download-button - The button that shows the downloads.
 * @csspart table - The table that stands for the picture.
 * @csspart downloads - The downloads.
 * @cssprop --postal-min-height - The height that the element keeps in every state. By default it follows the width.
 */
export abstract class StudyElement<Value> extends LitElement {
  /** The id of a `<postal-study>`. As a property, also a study or a promise of one. */
  @property() study: StudyReference = null;

  /** "light" or "dark". Without it the element follows the page. */
  @property({ reflect: true }) theme: "light" | "dark" | null = null;

  /** The reader's mode: plain words, with no Greek and no warnings about the build. By default, the study's. */
  @property({ converter: (text) => (text === "" ? true : text) }) reader: boolean | string | null = null;

  /** A title in place of the element's own. */
  @property() heading: string | null = null;

  /** The level of the title among the page's headings, from 1 to 6. By default, 2. */
  @property({ attribute: "heading-level", type: Number }) headingLevel: number | null = null;

  /** The place, such as "North Carolina". By default, the study's. */
  @property({ attribute: "place-name" }) placeName: string | null = null;

  /** The reference plan, with no article, such as "2022 congressional map". By default, the study's. */
  @property({ attribute: "plan-name" }) planName: string | null = null;

  /** The points, in the plural, such as "post offices". By default, the study's. */
  @property({ attribute: "points-name" }) pointsName: string | null = null;

  /** The two parties in the order of the votes, such as "Democrats,Republicans". By default, the study's. */
  @property({ attribute: "party-names" }) partyNames: string | null = null;

  /** The source line. By default, the study's. */
  @property({ attribute: "source-line" }) sourceLine: string | null = null;

  /** "miles" or "kilometres". By default the study's, and else miles on American pages. */
  @property() distances: "miles" | "kilometres" | null = null;

  /** Null until there is one. Setting it fires no event. */
  @property({ attribute: false }) value: Value | null = null;

  readonly #connection = new Connection(this);
  readonly #appearance = new Appearance(this);
  readonly #footer = new Footer(this);
  /** Elements in this one's shadow root, which are worded as it is. */
  readonly #parts = new Set<StudyElement<unknown>>();
  #whole: StudyElement<unknown> | null = null;
  #badSetting: string | null = null;
  #ownError: string | null = null;
  #shown: { state: string; errors: string[] } = { state: "loading", errors: [] };
  #announced: string[] = [];

  /** The base styles come first, whether or not an element lists them. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return [...new Set([baseStyles, ...super.finalizeStyles(styles)])];
  }

  /** The study in use. It is there whenever `renderReady` runs; before that it may be null: see `loaded`. */
  protected get source(): Study {
    return this.#connection.study!;
  }

  /** The width to draw in, in CSS pixels. */
  protected get width(): number {
    return this.#appearance.width;
  }

  protected get locale(): string {
    return this.#appearance.wording.locale;
  }

  protected get format(): Format {
    return this.#appearance.wording.format;
  }

  /** The editor's settings in force: the element's own, else those of the one that it is part of, else the study's. */
  protected get editorial(): Editorial {
    return this.#appearance.wording.editorial;
  }

  /** Whether this is a part of another element, such as the story. */
  protected get nested(): boolean {
    return this.#whole !== null;
  }

  /** The level of the title. */
  protected get level(): number {
    return clamp(Math.round(this.headingLevel || (this.#whole?.level ?? 1) + 1), 1, 6);
  }

  /** Replaced, never altered, when the page's colours change. */
  protected get colours(): Colours {
    return this.#appearance.colours;
  }

  /** @internal What `renderReady` is given, or null while the element is asleep, loading or failed. */
  protected get loaded(): Snapshot | null {
    return (this.#connection.awake && this.#connection.study?.snapshot) || null;
  }

  protected t(key: string, values?: Values): string {
    return this.#appearance.wording.t(key, values);
  }

  protected figureContext(): FigureContext {
    const { width, colours, wording } = this.#appearance;
    return { document: this.ownerDocument, width, colours, ...wording };
  }

  /** Sets the value and, if it has changed, fires `input`. */
  protected commit(value: Value | null): void {
    if (same(value, this.value)) return;
    this.value = value;
    this.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Shows and announces an error of the element's own, or with null clears it. */
  protected fail(error: unknown): void {
    const message = error == null ? null : messageOf(error);
    if (message === this.#ownError) return;
    this.#ownError = message;
    this.requestUpdate();
  }

  /** @internal */
  protected abstract renderReady(study: Study, snapshot: Snapshot): TemplateResult;

  /** The title as a heading. The editor's `heading` takes its place. */
  protected renderTitle(title: unknown): TemplateResult {
    return headingAt(this.level, this.editorial.heading ?? title);
  }

  protected renderEmpty(message: string, action?: { label: string; run(): void }): TemplateResult {
    return emptyPanel(message, action);
  }

  protected renderFooter(options: FooterOptions = {}): TemplateResult {
    return this.#footer.render(this.source, this.figureContext(), { source: !this.nested, ...options });
  }

  override connectedCallback(): void {
    const { host } = this.getRootNode() as ShadowRoot;
    this.#whole = host instanceof StudyElement ? host : null;
    if (this.#whole) this.#whole.#parts.add(this);
    this.#connection.isPart = this.nested;
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    if (this.#whole) this.#whole.#parts.delete(this);
    super.disconnectedCallback();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root =
      this.ownerDocument === document ? super.createRenderRoot() : this.attachShadow({ mode: "open" });
    if (this.ownerDocument !== document) this.adoptedCallback();
    // A notebook would take an inner control's event for a change of the element's value.
    for (const name of ["input", "change"]) root.addEventListener(name, (event) => event.stopPropagation());
    return root;
  }

  /** @internal */
  adoptedCallback(): void {
    if (this.shadowRoot)
      adoptForeignStyles(this.shadowRoot, (this.constructor as typeof LitElement).elementStyles);
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const coming = stringsComing(this.locale);
    return coming ? coming.then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    this.#connection.follow();
    // A heading belongs to one element.
    const around = { ...(this.#whole?.editorial ?? this.#connection.study?.settings), heading: null };
    this.#badSetting = null;
    const editorial = layered([this, around], (error) => (this.#badSetting = messageOf(error)));
    if (this.#appearance.follow(editorial) || changed.has("headingLevel"))
      for (const part of this.#parts) part.requestUpdate("headingLevel");
    if (this.value === undefined) this.value = null;
    return true;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const { state, errors } = this.#shown;
    if (this.getAttribute("state") !== state) this.setAttribute("state", state);
    const fresh = errors.filter((message) => !this.#announced.includes(message));
    this.#announced = errors;
    for (const message of fresh) {
      this.dispatchEvent(
        new CustomEvent("study-error", {
          bubbles: true,
          composed: true,
          detail: { message: withAttributes(message) },
        }),
      );
    }
  }

  protected override render(): TemplateResult {
    const { study, problem, awake } = this.#connection;
    const snapshot = this.loaded;
    let fatal =
      problem?.(this.#appearance.wording.t) ?? (study?.status === "error" ? messageOf(study.error) : null);
    let content: TemplateResult | null = null;
    try {
      if (snapshot) content = this.renderReady(study!, snapshot);
    } catch (error) {
      fatal = messageOf(error);
    }

    // The element that this one is part of tells of the study's errors.
    const refused = content && study!.error && !this.nested ? messageOf(study!.error) : null;
    const badTheme =
      this.theme && !/^(light|dark)$/.test(this.theme)
        ? this.t("core.badTheme", { theme: this.theme })
        : null;
    const notices = [...new Set([refused, this.#ownError, badTheme, this.#badSetting])].filter(
      (message) => message !== null && message !== fatal,
    ) as string[];
    const state = fatal !== null ? "error" : content ? "ready" : "loading";
    this.#shown = { state, errors: fatal === null ? notices : [fatal, ...notices] };

    const busy = awake && (state === "loading" || study?.status === "loading");
    return html`<div
      class=${this.editorial.reader ? "postal-frame reader" : "postal-frame"}
      part="frame"
      aria-busy=${busy}
    >
      ${notices.map(
        (message) =>
          html`<p class="notice error" part="error" role="alert">
            ${this.#inWords(message, message === refused ? (message) => this.t("core.unchanged", { message }) : undefined)}
          </p>`,
      )}
      ${content ?? (fatal === null ? loadingPanel(this.t("core.loading")) : errorPanel(this.t("core.failed"), this.#inWords(fatal)))}
    </div>`;
  }

  #inWords(message: string, frame?: (text: string) => string): unknown {
    return renderError(message, this.#appearance.wording, frame);
  }
}
