/** The list of files: what each was taken for, and the columns that are read from it. */
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { choiceOf, FILE_ROLES, fileFor, withRole, type Choice, type Entry, type FileRole } from "./draft.js";
import { asOptions, automatic, field, renderOptions, selectField, type Form, type Option } from "./fields.js";
import { renderMessage } from "./message.js";

const COLUMNS: Partial<Record<FileRole, Choice[]>> = {
  units: ["id", "population"],
  table: ["tableId", "population"],
  points: ["longitude", "latitude"],
  plan: ["planId", "planDistrict"],
};

function renderColumns(form: Form, entry: Entry): TemplateResult[] {
  const { draft } = form.loading;
  const recognised = form.current?.dataset.recognised ?? [];
  const used = Object.assign({}, ...recognised.map((input) => input.used));
  const isTable = entry.role === "table";
  return ((entry.role && COLUMNS[entry.role]) ?? []).flatMap((name) => {
    // The population has one control. With a table it stands there, and offers the units' columns too.
    if (name === "population" && !isTable && fileFor(draft, "table")) return [];
    const others = name === "population" && isTable ? (fileFor(draft, "units")?.columns ?? []) : [];
    const found: string | undefined = choiceOf(draft, name) ? undefined : used[name];
    const hasShapes = entry.role === "points" && form.current && !found && !choiceOf(draft, name);
    const first: Option = ["", hasShapes ? form.t("loader.fromGeometry") : automatic(form, found)];
    return selectField(form, name, [first, ...asOptions([...new Set([...entry.columns, ...others])])]);
  });
}

function describe({ t }: Form, { format, rows, columns, error, missing }: Entry): string {
  if (error || missing) return "";
  if (format === "saved study") return t("loader.role.saved");
  const counts = [t("loader.rows", { count: rows }), t("loader.columns", { count: columns.length })];
  return [format, ...counts].join(" · ");
}

function renderFile(form: Form, entry: Entry, remove: (entry: Entry) => void): TemplateResult {
  const { t, loading, format } = form;
  const { name, role, input, error, missing } = entry;
  const possible = FILE_ROLES.filter((role) => (role === "saved") === (entry.format === "saved study"));
  const roles = possible.map((role): Option => [role, t(`loader.role.${role}`)]);
  const assign = ({ target }: Event) =>
    loading.change(withRole(loading.draft, entry, ((target as HTMLSelectElement).value as FileRole) || null));
  const select = html`<select name="role" @change=${assign}>
    ${renderOptions([...roles, ["", t("loader.unused")]], role ?? "")}
  </select>`;
  return html`<li part="file" class=${role ? "used" : "unused"}>
    <div role="group" aria-label=${name}>
      <p class="name"><strong>${name}</strong> <span class="note">${describe(form, entry)}</span></p>
      <button class="quiet" aria-label=${t("loader.removeFile", { name })} @click=${() => remove(entry)}>
        ${t("loader.remove")}
      </button>
      ${error && !role ? html`<p class="notice error" role="alert">${renderMessage(form, error)}</p>` : nothing}
      ${missing ? html`<p class="notice warning" role="status">${t("loader.missing", { parts: format.list(missing) })}</p>` : nothing}
      ${input ? html`<div class="fields">${field(t("loader.role"), select)}${renderColumns(form, entry)}</div>` : nothing}
    </div>
  </li>`;
}

export function renderFiles(form: Form, remove: (entry: Entry) => void): TemplateResult {
  const { files } = form.loading.draft;
  return html`<ul class="files" part="files" aria-label=${form.t("loader.files")} ?hidden=${!files.length}>
    ${repeat(
      files,
      // Files that the page gave may share a name, since one zip can serve in several roles.
      (entry, i) => (entry.inherited ? i : entry.name),
      (entry) => renderFile(form, entry, remove),
    )}
  </ul>`;
}
