import { css, html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";

export const shareStyles = css`
  .shared input {
    width: 100%;
    margin-top: 0.4em;
  }
`;

/** Copies a link, and shows it for as long as what it leads to stays the same. */
export class Share {
  private shared: { subject: unknown; link: string; isCopied: boolean } | null = null;

  constructor(private readonly host: ReactiveControllerHost) {}

  async copy(subject: unknown, link: string): Promise<void> {
    let isCopied = true;
    try {
      await navigator.clipboard.writeText(link);
    } catch {
      // Frames and insecure pages have no clipboard. The link is shown in any case.
      isCopied = false;
    }
    this.shared = { subject, link, isCopied };
    this.host.requestUpdate();
  }

  render(subject: unknown, words: { label: string; copied: string; note?: string }): TemplateResult {
    const shared = this.shared?.subject === subject ? this.shared : null;
    return html`<div class="shared note" role="status">
      ${
        shared
          ? html`${shared.isCopied ? words.copied : nothing} ${words.note}
              <input
                readonly
                aria-label=${words.label}
                .value=${shared.link}
                @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
              />`
          : nothing
      }
    </div>`;
  }
}
