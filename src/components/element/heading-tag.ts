import type { TemplateResult } from "lit";
import { html, unsafeStatic } from "lit/static-html.js";
import { clamp } from "./clamp.js";

/** A title as a real heading, since `aria-level` reaches screen readers alone. */
export function headingAt(level: number, title: unknown): TemplateResult {
  const tag = unsafeStatic(`h${clamp(Math.round(level), 1, 6)}`);
  return html`<${tag} class="title" part="title">${title}</${tag}>`;
}
