/** What stands in an element's place while it has nothing to draw. */
import { html, nothing, type TemplateResult } from "lit";

const GLYPH = html`<svg class="postal-glyph" viewBox="0 0 64 40" aria-hidden="true">
  <path d="M5,28 14,7 26,22 5,28M43,8 59,18 45,34 43,8" fill="none" />
  <path d="M14,7 43,8 26,22 45,34" fill="none" />
  <circle cx="5" cy="28" r="3" />
  <circle cx="14" cy="7" r="3" />
  <circle cx="26" cy="22" r="3" />
  <circle cx="43" cy="8" r="3" />
  <circle cx="59" cy="18" r="3" />
  <circle cx="45" cy="34" r="3" />
</svg>`;

export function loadingPanel(message: string): TemplateResult {
  return html`<div class="postal-state" part="loading">
    ${GLYPH}
    <p>${message}</p>
  </div>`;
}

export function emptyPanel(message: string, action?: { label: string; run(): void }): TemplateResult {
  return html`<div class="postal-state postal-empty" part="empty">
    ${GLYPH}
    <p>${message}</p>
    ${action ? html`<button class="primary" @click=${() => action.run()}>${action.label}</button>` : nothing}
  </div>`;
}

export function errorPanel(title: string, message: unknown): TemplateResult {
  return html`<div class="postal-state postal-failed" part="error" role="alert">
    ${GLYPH}<strong>${title}</strong>
    <p>${message}</p>
  </div>`;
}
