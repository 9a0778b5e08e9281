import { html, nothing, type CSSResultGroup, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import type { Snapshot, Study, StudyOptions } from "../../engine/index.js";
import { StudyElement } from "../element/study-element.js";
import { fileFor, type Entry } from "./draft.js";
import { droppedFiles } from "./dropped.js";
import type { Form } from "./fields.js";
import { renderFiles } from "./files.js";
import { Loading } from "./loading.js";
import { flagsIn } from "./message.js";
import { renderFailure, renderSummary } from "./outcome.js";
import { renderSettings } from "./settings.js";
import "./strings.js";
import { styles } from "./styles.js";

/**
 * @tagname study-loader
 * @summary Takes the reader's own files, shows what it recognised, and lets them correct each file's role and
 * columns. The files are read in the browser and sent nowhere.
 *
 * @fires input - The reader's files or choices have loaded.
 * @csspart drop - The area that takes files, with its button.
 * @csspart files - The list of files.
 * @csspart file - One file with its role and columns.
 * @csspart read - The rows and the columns that were read from a file.
 * @csspart choices - The buttons that choose among columns that could each serve.
 * @csspart settings - The state, the plan and the other choices that belong to no one file.
 * @csspart summary - What the study holds.
 * @csspart warning - A warning about the files.
 * @csspart hint - The offer of columns that look like plans.
 * @csspart restart-button - The button that goes back to what the page gave.
 */
export class StudyLoader extends StudyElement<StudyOptions> {
  static override styles: CSSResultGroup = [styles];

  /**
   * The files and columns that the reader has loaded, as options for `createStudy`; null before that. Setting
   * it loads them into the study, and null goes back to what the page gave.
   */
  declare value: StudyOptions | null;

  /**
   * The address of a folder of packs, with an `index.json` that lists their states. By default, the content of the
   * page's `<meta name="traveling-mailman-packs">`. With neither, states other than Iowa bring only their counties.
   */
  @property() packs: string | null = null;

  @state() private isOver = false;

  readonly #loading = new Loading(this, (value) => this.commit((this.#told = value)));
  /** The value as this element last left it. Any other was set by code. */
  #told: StudyOptions | null = null;
  /** The settings that messages have asked for. Their controls stay once they have been shown. */
  readonly #wanted = new Set<string>();

  /** A study that failed to load still takes files, since other files are the remedy. */
  get #hasFailed(): boolean {
    return !!this.source && !this.source.snapshot && (this.source.status === "error" || this.#loading.busy);
  }

  protected override willUpdate(): void {
    this.#loading.packs.lookAt(this.packs);
    if (!this.loaded && !this.#hasFailed) return;
    const isSet = this.value !== this.#told;
    this.#loading.follow(this.source, isSet);
    if (isSet) this.#loading.set((this.#told = this.value));
    this.fail(this.#loading.failure);
  }

  protected override render(): TemplateResult {
    return html`${super.render()}
    ${this.#hasFailed ? html`<div class="postal-frame rescue">${this.#renderForm(null)}</div>` : nothing}`;
  }

  /** @internal */
  protected renderReady(_: Study, snapshot: Snapshot): TemplateResult {
    return this.#renderForm(snapshot);
  }

  #renderForm(snapshot: Snapshot | null): TemplateResult {
    const loading = this.#loading;
    const { t, format } = this.figureContext();
    const current = loading.failure === null ? snapshot : null;
    const asked = new Set(flagsIn(loading.failure ?? ""));
    for (const flag of [...asked, ...flagsIn(current?.warnings.join(" ") ?? "")]) this.#wanted.add(flag);
    const form: Form = { t, format, locale: this.locale, loading, current, asked };
    const remove = (entry: Entry) => this.#andRefocus(() => loading.remove(entry));
    return html`<div class="form" @dragover=${this.#hover} @dragleave=${this.#leave} @drop=${this.#drop}>
      <div class=${this.isOver ? "drop over" : "drop"} part="drop">
        ${this.renderTitle(t("loader.title"))}
        <p class="muted">${t("loader.explanation")}</p>
        <button class="primary" @click=${() => this.renderRoot.querySelector("input")!.click()}>
          ${t("loader.choose")}
        </button>
        <input type="file" multiple hidden @change=${this.#pick} />
        <p class="note">${t("loader.formats")} <strong>${t("loader.private")}</strong></p>
      </div>
      ${renderFiles(form, remove)} ${renderFailure(form, snapshot)}
      ${fileFor(loading.draft, "saved") ? nothing : renderSettings(form, this.#wanted)}
      ${snapshot ? renderSummary(form, snapshot) : nothing}
      <button
        class="quiet"
        part="restart-button"
        ?hidden=${!loading.touched}
        @click=${() => this.#andRefocus(() => loading.restart())}
      >
        ${t("loader.restart")}
      </button>
    </div>`;
  }

  /** For a button that takes itself off the page. */
  #andRefocus(act: () => void): void {
    this.renderRoot.querySelector<HTMLElement>(".drop button")!.focus();
    act();
  }

  #pick({ target }: Event): void {
    const input = target as HTMLInputElement;
    this.#loading.add([...input.files!]);
    // So that choosing the same file again, once it is mended, is a change.
    input.value = "";
  }

  #hover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = "copy";
    this.isOver = true;
  }

  #leave({ currentTarget, relatedTarget }: DragEvent): void {
    if (!(currentTarget as Node).contains(relatedTarget as Node | null)) this.isOver = false;
  }

  #drop(event: DragEvent): void {
    this.isOver = false;
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.#loading.add(droppedFiles(event.dataTransfer));
  }
}
