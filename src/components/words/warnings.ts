import { html, type TemplateResult } from "lit";
import { inLanguage } from "../messages/in-language.js";
import { withAttributes } from "./flags.js";
import type { Wording } from "./wording.js";

/**
 * An error in the page's language. It is not marked with a language, since an element's own errors are in the page's
 * already. `frame` puts it in a sentence.
 */
export function renderError(message: string, { locale }: Wording, frame = (text: string) => text): unknown {
  return inLanguage(message, locale, (text) => frame(withAttributes(text)));
}

/** One of the engine's messages in the page's language, or else marked as English. */
export function renderMessage(message: string, { locale }: Wording): unknown {
  return inLanguage(message, locale, (text, lang) => html`<span lang=${lang}>${withAttributes(text)}</span>`);
}

export function renderWarnings(warnings: readonly string[], wording: Wording): TemplateResult {
  return html`${warnings.map((warning) => html`<p class="notice warning" part="warning">${renderMessage(warning, wording)}</p>`)}`;
}
