/** What came of the draft: why it did not load, what the study now holds, and what it still lacks. */
import { html, nothing, type TemplateResult } from "lit";
import type { Snapshot } from "../../engine/index.js";
import { renderOffers } from "./choices.js";
import { withChoice } from "./draft.js";
import type { Form } from "./fields.js";
import { renderMessage } from "./message.js";
import { stateName } from "./state-picker.js";

/** Of the columns that look like plans, this many are offered as buttons. */
const OFFERED = 4;

function facts({ t, format }: Form, { dataset, lacking }: Snapshot): [label: string, value: string][] {
  const { units, points, reference, place, recognised, census } = dataset;
  const from = (role: string) =>
    format.list(recognised.flatMap((input) => (input.role === role ? input.name : [])));
  const people = units.population.reduce((sum, count) => sum + count, 0);
  const count = units.ids.length;
  return [
    [
      t("loader.fact.units"),
      place
        ? t(census && census.level !== "county" ? `loader.census.${census.level}` : "loader.bundled", {
            count,
            place,
          })
        : t("loader.from", { count, name: from("units") }),
    ],
    [t("loader.fact.people"), lacking ? t("loader.unknown") : format.number(people)],
    [
      t("loader.fact.points"),
      points
        ? t(points.standIn ? "loader.standIn" : "loader.from", {
            count: points.ids.length,
            name: from("points"),
          })
        : t("loader.noPoints"),
    ],
    [
      t("loader.fact.plan"),
      reference
        ? t("loader.districts", { count: reference.districts.length, name: reference.name })
        : t("loader.none"),
    ],
  ];
}

function renderNoPlan({ t, loading }: Form, { dataset }: Snapshot): TemplateResult {
  const choose = (column: string, { currentTarget }: Event) => {
    // The button goes once the plan is there, so the focus moves to the control that shows the choice.
    const root = (currentTarget as Element).getRootNode() as ShadowRoot;
    root.querySelector<HTMLElement>('[name="plan"]')?.focus({ preventScroll: true });
    loading.change(withChoice(loading.draft, "plan", column));
  };
  return html`<div class="notice controls" part="hint">
    <span>${t("loader.noPlan")}</span>
    ${dataset.planColumns
      .slice(0, OFFERED)
      .map(
        (column) =>
          html`<button @click=${(event: Event) => choose(column, event)}>
            ${t("loader.usePlan", { column })}
          </button>`,
      )}
  </div>`;
}

export function renderFailure(form: Form, snapshot: Snapshot | null): TemplateResult | typeof nothing {
  const { t, loading } = form;
  if (loading.failure === null) return nothing;
  return html`<p id="failure" class="notice error" part="error" role="alert">
      <strong>${t(snapshot ? "loader.kept" : "loader.failed")}</strong>
      ${renderMessage(form, loading.failure)}
    </p>
    ${renderOffers(form)}`;
}

export function renderSummary(form: Form, snapshot: Snapshot): TemplateResult {
  const { t, current, loading } = form;
  const warnings = current?.warnings ?? [];
  const rows = facts(form, snapshot);
  return html`<div class="summary" part="summary">
    <div role="status">
      <p class="heading">
        ${loading.building ? t("loader.building", { state: stateName(loading.building) }) : t(loading.busy ? "loader.busy" : "loader.inUse")}
      </p>
      <dl class=${loading.busy ? "muted" : ""}>
        ${rows.map(
          ([label, value]) =>
            html`<div>
              <dt>${label}</dt>
              <dd>${value}</dd>
            </div>`,
        )}
      </dl>
    </div>
    ${warnings.map((text) => html`<p class="notice warning" part="warning">${renderMessage(form, text)}</p>`)}
    ${current && !current.dataset.reference && !current.lacking ? renderNoPlan(form, current) : nothing}
  </div>`;
}
