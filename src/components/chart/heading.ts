import { html, nothing, type TemplateResult } from "lit";

/** A title with the line under it. */
export function renderHeading(title: TemplateResult, subtitle: unknown): TemplateResult {
  return html`<div class="heading">
    ${title} ${subtitle ? html`<p class="subtitle" part="subtitle">${subtitle}</p>` : nothing}
  </div>`;
}
