import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { swatch } from "../figure/legend.js";
import { signedPercent, type Words } from "../map/details.js";
import { renderTable } from "../map/tables.js";
import type { EditorPicture } from "./picture.js";

/** Past this many districts, a list takes the place of a button for each. */
export const MOST_BUTTONS = 12;

/** The districts with their populations, to choose the one to paint. */
export function renderPalette(
  picture: EditorPicture,
  chosen: number,
  words: Words,
  choose: (d: number) => void,
): TemplateResult {
  const { t, format } = words;
  const { fills, subject } = picture;
  const { plan, score } = subject;
  const name = (d: number): string => t("map.district", { district: plan!.districts[d] });
  const people = (d: number): string => (score ? format.number(score.districts[d].population) : "");
  const deviation = (d: number): string =>
    score ? signedPercent(score.districts[d].deviation, words, 1) : "";
  const broken = new Set(
    score?.violations.filter(({ rule }) => rule === "population").map(({ district }) => district),
  );

  if (fills.length > MOST_BUTTONS) {
    return html`<div class="controls" part="palette">
      ${swatch(fills[chosen])}
      <select
        aria-label=${t("editor.brush")}
        @change=${(event: Event) => choose((event.target as HTMLSelectElement).selectedIndex)}
      >
        ${fills.map(
          (_, d) =>
            html`<option .selected=${live(d === chosen)}>
              ${[name(d), people(d), deviation(d)].filter(Boolean).join(" · ")}
            </option>`,
        )}
      </select>
    </div>`;
  }
  return html`<div class="palette" part="palette" role="radiogroup" aria-label=${t("editor.brush")}>
    ${fills.map(
      (fill, d) =>
        html`<label>
          <input type="radio" name="district" .checked=${live(d === chosen)} @click=${() => choose(d)} />
          <b>${swatch(fill)} ${name(d)}</b>
          <span
            >${people(d)}
            <span class=${broken.has(plan!.districts[d]) ? "beyond" : nothing}>${deviation(d)}</span></span
          >
        </label>`,
    )}
  </div>`;
}

/** The districts, and the district of each unit. */
export function renderTables(
  { subject: { snapshot, plan, score } }: EditorPicture,
  words: Words,
): TemplateResult {
  const { t, format } = words;
  const { names } = snapshot.dataset.units;
  const [district, population, deviation, unit] = ["district", "population", "deviation", "unit"].map((key) =>
    t(`map.${key}Heading`),
  );
  return html`${
    score &&
    renderTable(
      words,
      t("editor.districtsCaption"),
      [district, population, deviation],
      1,
      score.districts.length,
      (d) => {
        const { id, population, deviation } = score.districts[d];
        return [id, format.number(population), signedPercent(deviation, words)];
      },
    )
  }
  ${renderTable(words, t("editor.unitsCaption"), [unit, district], 1, names.length, (u) => [names[u], plan!.districts[plan!.assignment[u]]])}`;
}
