/** The labelled controls, each named for the setting that it gives. */
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { dashed } from "../../engine/settings.js";
import type { Snapshot } from "../../engine/index.js";
import type { FigureContext } from "../figure/figure.js";
import { choiceOf, withChoice, type Choice } from "./draft.js";
import type { Loading } from "./loading.js";

/** What every part of the form is drawn from. */
export interface Form extends Pick<FigureContext, "t" | "format"> {
  locale: string;
  loading: Loading;
  /** The study's snapshot, where it is that of the draft. */
  current: Snapshot | null;
  /** The settings that the message of a failure names, as their flags do. */
  asked: Set<string>;
}

export type Option = [value: string, label: string];

export const asOptions = (columns: string[]): Option[] => columns.map((column) => [column, column]);

/** @param isWhole Whether these are all the control's options, so that a value which none of them has is added. */
export function renderOptions(options: Option[], value: string, isWhole = true): TemplateResult[] {
  const all: Option[] =
    !isWhole || options.some(([known]) => known === value) ? options : [...options, [value, value]];
  return all.map(
    ([own, label]) => html`<option value=${own} .selected=${live(own === value)}>${label}</option>`,
  );
}

export function field(label: string, control: TemplateResult, isAsked = false): TemplateResult {
  return html`<label class=${isAsked ? "field asked" : "field"}><span>${label}</span>${control}</label>`;
}

function chooser({ loading }: Form, name: Choice): (event: Event) => void {
  return ({ target }) =>
    loading.change(withChoice(loading.draft, name, (target as HTMLInputElement).value.trim()));
}

export function selectField(
  form: Form,
  name: Choice,
  options: Option[],
  value = choiceOf(form.loading.draft, name),
): TemplateResult {
  const isAsked = form.asked.has(dashed(name));
  const control = html`<select
    name=${dashed(name)}
    aria-describedby=${isAsked ? "failure" : nothing}
    @change=${chooser(form, name)}
  >
    ${renderOptions(options, value)}
  </select>`;
  return field(form.t(`loader.field.${dashed(name)}`), control, isAsked);
}

export function textField(form: Form, name: Choice, placeholder: string): TemplateResult {
  const isAsked = form.asked.has(dashed(name));
  const control = html`<input
    name=${dashed(name)}
    inputmode=${name === "districts" ? "numeric" : "text"}
    autocomplete="off"
    spellcheck="false"
    placeholder=${placeholder}
    aria-describedby=${isAsked ? "failure" : nothing}
    .value=${choiceOf(form.loading.draft, name)}
    @change=${chooser(form, name)}
  />`;
  return field(form.t(`loader.field.${dashed(name)}`), control, isAsked);
}

/** The first option, which leaves the choice to the engine and says what it took. */
export function automatic({ t }: Form, found?: string | number): string {
  return found === undefined ? t("loader.automatic") : t("loader.found", { found });
}
