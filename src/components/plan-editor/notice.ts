/** What the editor says of a link that was opened. */
import { html, nothing, type TemplateResult } from "lit";
import { dashed } from "../../engine/settings.js";
import type { Words } from "../map/details.js";
import type { Editing } from "./editing.js";
import "./strings.js";

/** Why a link or a value gives no plan, or null. */
export function refusalOf({ refusal, opened }: Editing, units: number, { t, format }: Words): string | null {
  const about = opened?.about;
  if (refusal === "otherUnits" && about?.files.length)
    return t("editor.otherFiles", { count: about.units, files: format.list(about.files) });
  return refusal && t(`editor.${refusal}`, { count: units });
}

export function renderOpened(editing: Editing, { t, reader }: Words): TemplateResult | typeof nothing {
  const { opened, refusal, unlike } = editing;
  if (!opened || refusal) return nothing;
  const settings = unlike.map((name) => `${dashed(name)} ${opened.about!.settings[name] ?? "–"}`).join(", ");
  return html`<p class="notice chosen" part="shared" role="status">
    <span>
      ${t("editor.opened")}
      ${unlike.length > 0 ? t("editor.otherSettings", { settings }) : opened.tookSettings ? t("editor.tookSettings") : nothing}
    </span>
    ${
      unlike.length > 0 && !reader
        ? html`<button class="quiet" @click=${() => editing.takeSettings()}>
            ${t("editor.takeSettings")}
          </button>`
        : nothing
    }
  </p>`;
}
