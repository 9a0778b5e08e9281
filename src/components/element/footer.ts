import { html, nothing, type ReactiveElement, type TemplateResult } from "lit";
import type { Plan } from "../../engine/model.js";
import type { Study } from "../../engine/study/study.js";
import type { ExportFormat } from "../../engine/write/formats.js";
import { messageOf } from "../connection/connection.js";
import { downloadData, downloadFigure, save } from "../figure/download.js";
import type { Figure, FigureContext } from "../figure/figure.js";
import { FILE_WIDTH } from "../figure/figure-size.js";
import { sourceLine } from "../words/source-line.js";
import { renderError, renderMessage } from "../words/warnings.js";

export interface FooterOptions {
  /** By file name. Where there are several, the string `figure.<name>` labels each, or else its name. */
  figures?: Record<string, Figure>;
  data?: ExportFormat[];
  /** Text files of the element's own, by their button's label. */
  files?: Record<string, () => { name: string; text: string }>;
  plan?: Plan;
  table?: () => TemplateResult;
  /** False where the source line is given elsewhere. */
  source?: boolean;
}

type Panel = "notes" | "table" | "download";

/** The source line, and the panels that open below it. */
export class Footer {
  private open: Panel | null = null;
  private failure: string | null = null;
  /** The labels of the files that are being made. Every sample of a long run takes seconds. */
  private readonly pending = new Set<string>();

  constructor(private readonly host: ReactiveElement) {}

  render(study: Study, context: FigureContext, options: FooterOptions): TemplateResult {
    const { t } = context;
    const warnings = context.reader ? [] : study.warnings;
    const { table, figures = {}, data = [], files = {} } = options;
    const panels: Record<Panel, (() => TemplateResult) | false | undefined> = {
      notes:
        warnings.length > 0 &&
        (() => html`${warnings.map((note) => html`<p class="notice">${renderMessage(note, context)}</p>`)}`),
      table:
        table &&
        (() =>
          html`<div class="scroll" part="table" role="group" aria-labelledby="postal-table" tabindex="0">
            ${table()}
          </div>`),
      download:
        Object.keys({ ...figures, ...files }).length + data.length > 0 &&
        (() => this.downloads(study, context, options)),
    };
    const opened = this.open && panels[this.open];
    const toggle = (panel: Panel) =>
      html`<button
        id="postal-${panel}"
        class="quiet"
        part="${panel}-button"
        aria-expanded=${this.open === panel}
        @click=${() => this.show(this.open === panel ? null : panel)}
      >
        ${t(`core.${panel}`, { count: warnings.length })}
      </button>`;
    return html`<div class="postal-footer" part="footer">
      <div class="postal-footer-line">
        ${options.source === false ? nothing : html`<p class="postal-source" part="source">${sourceLine(study, context)}</p>`}
        ${(Object.keys(panels) as Panel[]).map((panel) => (panels[panel] ? toggle(panel) : nothing))}
      </div>
      ${opened ? html`<div class="postal-panel">${opened()}</div>` : nothing}
      ${
        this.failure === null
          ? nothing
          : html`<p class="postal-panel notice error" role="alert">
              ${renderError(this.failure, context, (message) => t("core.downloadFailed", { message }))}
            </p>`
      }
    </div>`;
  }

  private show(panel: Panel | null, failure: string | null = null): void {
    this.open = panel;
    this.failure = failure;
    this.host.requestUpdate();
  }

  private downloads(study: Study, context: FigureContext, options: FooterOptions): TemplateResult {
    const { t, document } = context;
    const figures = Object.entries(options.figures ?? {});
    const button = (label: string, run: () => Promise<void>) => {
      const click = async () => {
        if (this.pending.has(label)) return;
        this.pending.add(label);
        this.show(this.open);
        const failure = await run().then(() => null, messageOf);
        this.pending.delete(label);
        this.show(this.open, failure);
      };
      const busy = this.pending.has(label);
      return html`<button aria-busy=${busy} @click=${click}>${label}${busy ? "…" : ""}</button>`;
    };
    const label = (name: string, format: string) => {
      if (figures.length === 1) return t("core.downloadImage", { format });
      const title = t(`figure.${name}`);
      return t("core.downloadFigure", { title: title === `figure.${name}` ? name : title, format });
    };
    return html`<div class="controls" part="downloads" role="group" aria-labelledby="postal-download">
      ${figures.flatMap(([name, figure]) =>
        (["SVG", "PNG"] as const).map((format) =>
          button(label(name, format), () =>
            downloadFigure(name, format, figure, study, { ...context, width: FILE_WIDTH }),
          ),
        ),
      )}
      ${Object.entries(options.files ?? {}).map(([words, make]) =>
        button(words, async () => {
          const { name, text } = make();
          save(document, name, new Blob([text]));
        }),
      )}
      ${options.data?.map((format) =>
        button(t(`core.${format}`), () => downloadData(document, study, format, options.plan)),
      )}
    </div>`;
  }
}
