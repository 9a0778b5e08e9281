import { html, type ReactiveElement, type TemplateResult } from "lit";
import type { Translate } from "../words/strings.js";

/** The methods note, with a button that copies it. */
export class NoteView {
  /** The note that the reader last asked to copy, and what came of it. */
  private copied: { note: string; outcome: string } | null = null;

  constructor(private readonly host: ReactiveElement) {}

  render(note: string, t: Translate): TemplateResult {
    return html`<div class="methods" part="methods">
      <div>
        <strong>${t("verdict.methods")}</strong>
        <span class="muted" aria-live="polite"
          >${this.copied?.note === note ? t(this.copied.outcome) : ""}</span
        >
        <button @click=${() => this.copy(note)}>${t("verdict.copy")}</button>
      </div>
      <p class="muted" role="group" tabindex="0" aria-label=${t("verdict.methods")}>${note}</p>
    </div>`;
  }

  private async copy(note: string): Promise<void> {
    const { ownerDocument, renderRoot } = this.host;
    let copied = true;
    try {
      await navigator.clipboard.writeText(note);
    } catch {
      // Frames and plain HTTP often have no clipboard, but may still copy a selection.
      ownerDocument.getSelection()?.selectAllChildren(renderRoot.querySelector(".methods p")!);
      copied = ownerDocument.execCommand("copy");
    }
    this.copied = { note, outcome: copied ? "verdict.copied" : "verdict.selected" };
    this.host.requestUpdate();
  }
}
