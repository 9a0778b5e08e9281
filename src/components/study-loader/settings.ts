/** The choices that belong to no one file. */
import { codes } from "#states";
import { html, nothing, type TemplateResult } from "lit";
import { choiceOf, fileFor, withChoice } from "./draft.js";
import { asOptions, automatic, field, renderOptions, selectField, textField } from "./fields.js";
import type { Form, Option } from "./fields.js";

const STATES = Object.entries(codes)
  .map(([name, code]): Option => [code, name.replace(/\b\w/g, (letter) => letter.toUpperCase())])
  .sort(([, p], [, q]) => p.localeCompare(q));

/** The columns of the units and of their table. */
function unitColumns({ loading: { draft }, current }: Form): string[] {
  if (current) return Object.keys(current.dataset.units.columns);
  return [...new Set((["units", "table"] as const).flatMap((role) => fileFor(draft, role)?.columns ?? []))];
}

function renderState(form: Form): TemplateResult {
  // Without units and without a state, a study is of Iowa.
  const hasUnits = fileFor(form.loading.draft, "units");
  const first = form.t(hasUnits ? "loader.none" : "loader.example");
  return selectField(form, "state", [["", first], ...STATES]);
}

function renderPlan(form: Form): TemplateResult {
  const { t, current, loading } = form;
  const likely = current?.dataset.planColumns ?? [];
  const isBundled = !fileFor(loading.draft, "units") && ["", "IA"].includes(choiceOf(loading.draft, "state"));
  const none: Option[] = isBundled ? [["none", t("loader.none")]] : [];
  return selectField(form, "plan", [
    ["", isBundled ? t("loader.enacted") : t("loader.none")],
    ...none,
    ...likely.map((column): Option => [column, t("loader.likely", { column })]),
    ...asOptions(unitColumns(form).filter((column) => !likely.includes(column))),
  ]);
}

/** The two columns are one setting, which is given once both are chosen or both are blank. */
function renderVotes(form: Form): TemplateResult[] {
  const { t, loading, current, asked } = form;
  const chosen = choiceOf(loading.draft, "votes").split(",");
  const found = chosen[0] || chosen[1] ? undefined : current?.dataset.votes?.columns;
  return [0, 1].map((party) => {
    const choose = ({ target }: Event) => {
      const { value } = target as HTMLSelectElement;
      const pair = [0, 1].map((i) => (i === party ? value : chosen[i] || found?.[i] || ""));
      loading.change(withChoice(loading.draft, "votes", value ? pair.join() : ""));
    };
    const options: Option[] = [["", automatic(form, found?.[party])], ...asOptions(unitColumns(form))];
    const select = html`<select name="votes" @change=${choose}>
      ${renderOptions(options, chosen[party]?.trim() ?? "")}
    </select>`;
    return field(t(`loader.votes${party + 1}`), select, asked.has("votes"));
  });
}

/** `wanted` holds the settings that a message has asked for, which otherwise stay out of the way. */
export function renderSettings(form: Form, wanted: Set<string>): TemplateResult {
  const { t, loading, current } = form;
  const { draft } = loading;
  const shows = (name: "projection" | "encoding" | "decimal") => wanted.has(name) || choiceOf(draft, name);
  const marks: Option[] = [
    ["", automatic(form)],
    ["point", "1,234.5"],
    ["comma", "1.234,5"],
  ];
  const regions: Option[] = [
    ["", t("loader.none")],
    ["county", t("loader.counties")],
    ...asOptions(unitColumns(form).filter((column) => column !== "county")),
  ];
  return html`<div class="settings" part="settings">
    <div class="fields">
      ${shows("projection") ? textField(form, "projection", "EPSG:26915") : nothing}
      ${shows("encoding") ? textField(form, "encoding", "windows-1252") : nothing}
      ${shows("decimal") ? selectField(form, "decimal", marks) : nothing} ${renderState(form)}
      ${fileFor(draft, "plan") ? nothing : renderPlan(form)}
      ${textField(form, "districts", automatic(form, current?.dataset.reference?.districts.length))}
    </div>
    <p class="note">${t(fileFor(draft, "units") ? "loader.statePoints" : "loader.stateShapes")}</p>
    <details ?open=${wanted.has("regions") || wanted.has("votes")}>
      <summary>${t("loader.more")}</summary>
      <div class="fields">${selectField(form, "regions", regions)}${renderVotes(form)}</div>
    </details>
  </div>`;
}
