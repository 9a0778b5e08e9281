import { html, type TemplateResult } from "lit";

/** Not an HTML heading, since its level would depend on the page. */
export function renderHeading(title: string, subtitle: string): TemplateResult {
  return html`<div class="heading">
    <p class="title" part="title">${title}</p>
    <p class="subtitle" part="subtitle">${subtitle}</p>
  </div>`;
}
