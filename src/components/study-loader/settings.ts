/** The choices that belong to no one file. */
import { html, nothing, type TemplateResult } from "lit";
import { choiceOf, fileFor, filesFor, withChoice } from "./draft.js";
import { asOptions, automatic, field, renderOptions, selectField, textField } from "./fields.js";
import type { Form, Option } from "./fields.js";
import { renderState, renderStateNote } from "./state-picker.js";

/** The columns of the units and of their table. */
function unitColumns({ loading: { draft }, current }: Form): string[] {
  if (current) return Object.keys(current.dataset.units.columns);
  return [
    ...new Set(
      (["units", "table"] as const).flatMap((role) =>
        filesFor(draft, role).flatMap(({ columns }) => columns),
      ),
    ),
  ];
}

function renderPlan(form: Form): TemplateResult {
  const { t, current, loading } = form;
  const likely = current?.dataset.planColumns ?? [];
  const { draft } = loading;
  const isBundled =
    !!fileFor(draft, "pack") || (!fileFor(draft, "units") && ["", "IA"].includes(choiceOf(draft, "state")));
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
      ${shows("projection") ? textField(form, "projection", "EPSG:…") : nothing}
      ${shows("encoding") ? textField(form, "encoding", "windows-1252") : nothing}
      ${shows("decimal") ? selectField(form, "decimal", marks) : nothing} ${renderState(form)}
      ${fileFor(draft, "plan") ? nothing : renderPlan(form)}
      ${textField(form, "districts", automatic(form, current?.dataset.reference?.districts.length))}
    </div>
    ${renderStateNote(form)}
    <details ?open=${wanted.has("regions") || wanted.has("votes")}>
      <summary>${t("loader.more")}</summary>
      <div class="fields">${selectField(form, "regions", regions)}${renderVotes(form)}</div>
    </details>
  </div>`;
}
