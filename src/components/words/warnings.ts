import { html, type TemplateResult } from "lit";
import { withAttributes } from "./flags.js";
import type { Wording } from "./wording.js";

/** An error or a warning as a page shows it, with the language that it is in. Every one passes through here. */
export function pageMessage(message: string, _wording: Wording): { text: string; lang: string } {
  return { text: withAttributes(message), lang: "en" };
}

export function renderMessage(message: string, wording: Wording): TemplateResult {
  const { text, lang } = pageMessage(message, wording);
  return html`<span lang=${lang}>${text}</span>`;
}

export function renderWarnings(warnings: readonly string[], wording: Wording): TemplateResult {
  return html`${warnings.map((warning) => html`<p class="notice warning" part="warning">${renderMessage(warning, wording)}</p>`)}`;
}
