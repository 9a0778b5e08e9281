import { html, type TemplateResult } from "lit";
import { inLanguage } from "../messages/in-language.js";
import { withAttributes } from "./flags.js";
import type { Wording } from "./wording.js";

/** An error or a warning in the page's language. `frame` puts it in a sentence of the element's own. */
export function renderMessage(message: string, { locale }: Wording, frame = (text: string) => text): unknown {
  return inLanguage(
    message,
    locale,
    (text, lang) => html`<span lang=${lang}>${frame(withAttributes(text))}</span>`,
  );
}

export function renderWarnings(warnings: readonly string[], wording: Wording): TemplateResult {
  return html`${warnings.map((warning) => html`<p class="notice warning" part="warning">${renderMessage(warning, wording)}</p>`)}`;
}
