import { html, type TemplateResult } from "lit";
import { withAttributes } from "./flags.js";

/** The engine's warnings, which are in English whatever the page's language. */
export function renderWarnings(warnings: readonly string[], _wording?: unknown): TemplateResult {
  return html`${warnings.map((warning) => html`<p class="notice warning" part="warning" lang="en">${withAttributes(warning)}</p>`)}`;
}
