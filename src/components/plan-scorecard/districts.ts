import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Violation } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import type { FigureContext } from "../figure/figure.js";
import { swatch } from "../figure/legend.js";
import { fitWords } from "../words/fit.js";
import { reasons } from "../words/violations.js";
import { signedPercent } from "../map/details.js";
import { planMap } from "../map/plan-map.js";
import { fillsOf } from "../map/subject.js";
import { samePlan, type Entry } from "./plan-list.js";

const MOST_REASONS = 6;

function renderReasons(violations: Violation[], context: FigureContext): unknown {
  if (violations.length === 0) return nothing;
  const list = (some: string[]) =>
    html`<ul>
      ${some.map((reason) => html`<li>${reason}</li>`)}
    </ul>`;
  const all = reasons(violations, context);
  const rest = all.slice(MOST_REASONS);
  return html`<div class="notice warning" part="reasons">
    ${list(all.slice(0, MOST_REASONS))}
    ${
      rest.length
        ? html`<details>
            <summary>${context.t("scorecard.more", { count: rest.length })}</summary>
            ${list(rest)}
          </details>`
        : nothing
    }
  </div>`;
}

/** One plan's map, its districts' table and the rules that it breaks. */
export function renderDistricts(study: Study, context: FigureContext, entry: Entry): TemplateResult {
  const { t, format, colours } = context;
  const { name, plan, score } = entry;
  const snapshot = study.snapshot!;
  const { reference, units } = snapshot.dataset;
  const grouped = snapshot.network && !context.reader ? true : null;
  const shown = samePlan(study.selection.plan ?? reference, plan);
  const chosen = shown ? study.selection.district : null;
  const select = (district: string | null) =>
    study.select(shown ? { district } : { plan: samePlan(reference, plan) ? null : plan, district });

  const rows = () => {
    const fills = fillsOf(snapshot, plan, colours);
    const broken = new Set(score.violations.map(({ rule, district }) => `${rule} ${district}`));
    return score.districts.map(({ id, population, deviation, polsbyPopper, pieces }, d) => {
      const cell = (figure: string, rule = "") =>
        html`<td class=${broken.has(`${rule} ${id}`) ? "number broken" : "number"}>${figure}</td>`;
      return html`<tr
        class=${id === chosen ? "chosen" : ""}
        @click=${() => select(id === chosen ? null : id)}
      >
        <th scope="row">
          <button
            aria-pressed=${id === chosen}
            aria-label=${t("scorecard.districtOf", { district: id, name })}
          >
            ${swatch(fills[d])}${id}
          </button>
        </th>
        ${cell(format.number(population))} ${cell(signedPercent(deviation, context), "population")}
        ${units.area ? cell(format.number(polsbyPopper ?? NaN, 3), "compactness") : nothing}
        ${grouped ? cell(format.number(pieces)) : nothing}
      </tr>`;
    });
  };
  const columns = ["population", "deviation", units.area && "polsbyPopper", grouped && "districtPieces"];
  const label = t("scorecard.districtsOf", { name });
  return html`<div class="plan" part="plan">
    <div class="top">
      <div>
        <strong>${name}</strong>
        <span class=${score.admissible ? "note" : "note broken"}>
          ${t(score.admissible ? "scorecard.admissible" : "scorecard.inadmissible")}
        </span>
        <button class="quiet note" aria-disabled=${shown} @click=${() => shown || select(null)}>
          ${t(shown ? "scorecard.shown" : "chart.show")}
        </button>
      </div>
      ${units.centroids && html`<div class="map">${planMap(snapshot, plan, { label, colours })}</div>`}
    </div>
    <div class="scroll">
      <table aria-label=${label}>
        <thead>
          <tr>
            <th scope="col">${t("scorecard.district")}</th>
            ${columns.map((key) => key && html`<th scope="col" class="number">${t(`scorecard.${key}`)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${guard([study, score, name, shown, chosen, colours, t], rows)}
        </tbody>
      </table>
    </div>
    ${score.fit ? html`<p class="note" part="fit">${fitWords(score, context)}</p>` : nothing}
    ${guard([score, t], () => renderReasons(score.violations, context))}
  </div>`;
}
