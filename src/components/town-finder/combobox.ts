import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Words } from "../map/details.js";
import { placeTitle } from "./answer.js";
import { search, type Place } from "./search.js";

/** A field that suggests places as the reader types. The focus stays in it while the arrows go through them. */
export class Combobox {
  text = "";
  private isOpen = false;
  private active = 0;
  /** Whether Enter was pressed before the places had loaded. */
  private isWaiting = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly choose: (place: Place | null) => void,
  ) {}

  /** @param places Null while they load. */
  render(places: Place[] | null, words: Words): TemplateResult {
    const { t } = words;
    const options = this.isOpen && places ? search(places, this.text) : [];
    const isAsked = this.isOpen && this.text.trim() !== "";
    const set = (isOpen: boolean, active = 0): void => {
      [this.isOpen, this.active, this.isWaiting] = [isOpen, active, false];
      this.host.requestUpdate();
    };
    const pick = (place: Place | null): void => {
      set(false);
      this.choose(place);
    };
    if (this.isWaiting && options.length > 0) queueMicrotask(() => pick(options[0]));
    const type = (event: Event): void => {
      this.text = (event.target as HTMLInputElement).value;
      if (this.text) set(true);
      else pick(null);
    };
    const press = (event: KeyboardEvent): void => {
      const step = { ArrowDown: 1, ArrowUp: options.length - 1 }[event.key];
      if (event.isComposing) return;
      if (step !== undefined) set(true, options.length > 0 ? (this.active + step) % options.length : 0);
      else if (event.key === "Enter" && options.length > 0) pick(options[this.active]);
      else if (event.key === "Enter") {
        set(true);
        this.isWaiting = !places;
      } else if (event.key === "Escape" && this.isOpen) set(false);
      else if (event.key === "Escape" && this.text) pick(null);
      else return;
      event.preventDefault();
    };
    const message =
      !isAsked || options.length > 0
        ? ""
        : places
          ? t("finder.none", { text: this.text.trim() })
          : t("finder.loading");
    return html`<div class="field">
        <input
          id="field"
          part="field"
          type="search"
          role="combobox"
          autocomplete="off"
          spellcheck="false"
          aria-autocomplete="list"
          aria-controls="options"
          aria-label=${t("finder.label")}
          placeholder=${t("finder.label")}
          aria-expanded=${options.length > 0}
          aria-activedescendant=${options.length > 0 ? `option-${this.active}` : nothing}
          .value=${live(this.text)}
          @input=${type}
          @keydown=${press}
          @blur=${() => set(false)}
        />
        <ul
          id="options"
          part="options"
          role="listbox"
          aria-label=${t("finder.options")}
          ?hidden=${options.length === 0}
        >
          ${options.map(
            (place, i) =>
              html`<li
                id="option-${i}"
                role="option"
                aria-selected=${i === this.active}
                @mousedown=${(event: Event) => event.preventDefault()}
                @click=${() => pick(place)}
              >
                ${placeTitle(place, words)}
                ${place.kind === "unit" ? html`<span class="muted">${t("finder.area")}</span>` : nothing}
              </li>`,
          )}
        </ul>
      </div>
      <p class="note" role="status">${message}</p>`;
  }
}
