/** The list of files: what each was taken for, and the columns that are read from it. */
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { columnPhrases, fileReport, rowsPhrase, type FileReport } from "../../engine/report/read.js";
import { accountsOf, choiceOf, FILE_ROLES, filesFor, withRole } from "./draft.js";
import { type Choice, type Entry, type FileRole } from "./draft.js";
import { asOptions, automatic, field, renderOptions, selectField, type Form, type Option } from "./fields.js";
import { renderMessage } from "./message.js";

const COLUMNS: Partial<Record<FileRole, Choice[]>> = {
  units: ["id", "population"],
  table: ["tableId", "population"],
  points: ["longitude", "latitude"],
  plan: ["planId", "planDistrict"],
};

/** The formats that can have one role only. */
const STORED: Record<string, FileRole> = { "saved study": "saved", pack: "pack" };

/** What the study read from a file. Null until the draft has loaded. */
function reportOf({ current, loading }: Form, entry: Entry): FileReport | null {
  const peers = filesFor(loading.draft, entry.role);
  const account =
    current && !loading.busy && accountsOf(current, entry.role, peers.length)[peers.indexOf(entry)];
  return account ? fileReport(account) : null;
}

function renderColumns(form: Form, entry: Entry): TemplateResult[] {
  const { current, loading } = form;
  const { draft } = loading;
  const peers = filesFor(draft, entry.role);
  const own = (current && accountsOf(current, entry.role, peers.length)[peers.indexOf(entry)]?.used) ?? {};
  const counted = [...filesFor(draft, "table"), ...filesFor(draft, "units")];
  const people = current?.dataset.recognised.find(({ used }) => used.population)?.used.population;
  const holder = counted.find(({ columns }) => people && columns.includes(people));
  return ((entry.role && COLUMNS[entry.role]) ?? []).flatMap((name) => {
    // The population has one control, which offers the columns of every table and of the units.
    const isPeople = name === "population";
    if (isPeople && entry !== (holder?.role === "table" ? holder : counted[0])) return [];
    const columns = isPeople ? counted.flatMap((file) => file.columns) : entry.columns;
    const chosen = choiceOf(draft, name);
    // Of several files in a role, a setting is for those that have its column.
    const value = isPeople || peers.length === 1 || columns.includes(chosen) ? chosen : "";
    const found = value ? undefined : isPeople ? people : own[name];
    const isPlaced = entry.role === "points" && current && !found && !value;
    const source = isPlaced && form.t(own.zip || own.town ? "loader.fromAddress" : "loader.fromGeometry");
    return selectField(
      form,
      name,
      [["", source || automatic(form, found)], ...asOptions([...new Set(columns)])],
      value,
    );
  });
}

function renderRead(form: Form, entry: Entry): TemplateResult | typeof nothing {
  const report = reportOf(form, entry);
  if (!report) return nothing;
  const text = [rowsPhrase(report, form.t, form.locale), ...columnPhrases(report, form.t)].join(", ");
  return html`<p class="note read" part="read">${text[0].toUpperCase()}${text.slice(1)}.</p>`;
}

function describe({ t }: Form, { format, rows, columns, error, missing }: Entry): string {
  if (error || missing) return "";
  if (format in STORED) return t(`loader.role.${STORED[format]}`);
  const counts = [t("loader.rows", { count: rows }), t("loader.columns", { count: columns.length })];
  return [format, ...counts].join(" · ");
}

function renderFile(form: Form, entry: Entry, remove: (entry: Entry) => void): TemplateResult {
  const { t, loading, format } = form;
  const { name, role, input, error, missing } = entry;
  const possible =
    entry.format in STORED
      ? [STORED[entry.format]]
      : FILE_ROLES.filter((role) => !Object.values(STORED).includes(role));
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
      ${renderRead(form, entry)}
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
