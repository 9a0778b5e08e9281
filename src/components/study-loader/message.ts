/** The engine's messages name a setting by its flag. Here the flag becomes the name of the control that gives it. */
import { html, type TemplateResult } from "lit";
import { inLanguage } from "../messages/in-language.js";
import type { Form } from "./fields.js";

const FLAG = /(?<![\w-])--([a-z][a-z-]*[a-z])(?: (?:N|XX|FILE|COLUMN)\b)?/g;

export function flagsIn(message: string): string[] {
  return [...message.matchAll(FLAG)].map(([, flag]) => flag);
}

function focusControl({ currentTarget }: Event, flag: string): void {
  const root = (currentTarget as Element).getRootNode() as ShadowRoot;
  const control = root.querySelector<HTMLElement>(`[name="${flag}"]`);
  control?.closest("details")?.setAttribute("open", "");
  (control ?? root.querySelector<HTMLElement>(".drop button"))?.focus();
}

function withControls({ t }: Form, message: string, lang: string): TemplateResult {
  const pieces = message.split(FLAG).map((piece, i) => {
    if (i % 2 === 0) return piece;
    const key = [`loader.field.${piece}`, `loader.role.${piece}`].find((key) => t(key) !== key);
    if (!key) return `--${piece}`;
    const focus = (event: Event) => focusControl(event, piece);
    return html`<button class="setting" @click=${focus}>${t(key)}</button>`;
  });
  return html`<span lang=${lang}>${pieces}</span>`;
}

export function renderMessage(form: Form, message: string): unknown {
  return inLanguage(message, form.locale, (text, lang) => withControls(form, text, lang));
}
