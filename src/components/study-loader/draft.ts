/** What the reader has put together. It outlives a failed load, so that the next file or choice can mend it. */
import { codes } from "#states";
import type { Input, StudyOptions } from "../../engine/settings.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";

export const FILE_ROLES = ["units", "table", "points", "plan", "links", "saved"] as const;
export type FileRole = (typeof FILE_ROLES)[number];

// prettier-ignore
const CHOICES = [
  "state", "plan", "districts", "id", "population", "tableId", "planId", "planDistrict", "longitude", "latitude",
  "regions", "votes", "projection", "encoding", "decimal",
] as const;
export type Choice = (typeof CHOICES)[number];

export interface Entry {
  name: string;
  /** Null where there is nothing to read, as for a shapefile that lacks a part. */
  input: Input | null;
  /** Null for a file that is not used. */
  role: FileRole | null;
  format: string;
  rows: number;
  columns: string[];
  error?: string;
  /** The names of the parts that a loose shapefile still needs. */
  missing?: string[];
  /** True where the page gave the file. */
  inherited?: boolean;
}

export interface Draft {
  files: Entry[];
  /** What the page had set, and over it what the reader has. A blank leaves the choice to the engine. */
  inherited: Partial<Record<Choice, string>>;
  chosen: Partial<Record<Choice, string>>;
}

export const EMPTY: Draft = { files: [], inherited: {}, chosen: {} };

/** Choices that name a file's columns, and so go when the file does. */
const TIED: Partial<Record<FileRole, Choice[]>> = {
  units: ["id", "population", "plan", "regions", "votes"],
  table: ["tableId", "population"],
  points: ["longitude", "latitude"],
  plan: ["planId", "planDistrict", "plan"],
};

export function fileFor(draft: Draft, role: FileRole): Entry | undefined {
  return draft.files.find((file) => file.role === role);
}

export function choiceOf(draft: Draft, name: Choice): string {
  return draft.chosen[name] ?? draft.inherited[name] ?? "";
}

function savedEntry(input: Input): Entry {
  const given = typeof input === "string" ? input : (input as Partial<File>).name;
  const name = given?.replace(/\?.*|.*\//g, "") || "study";
  return { name, input, role: "saved", format: "saved study", rows: 0, columns: [], inherited: true };
}

/** The draft that describes a study as it stands. */
export function draftOf({ settings, dataset }: Snapshot): Draft {
  if (settings.saved) return { ...EMPTY, files: [settings.saved].flat().map(savedEntry) };
  const files = dataset.recognised.flatMap(({ role, name, format, rows, columns }): Entry[] =>
    role !== "start" && settings[role]
      ? [{ name, input: settings[role], role, format, rows, columns, inherited: true }]
      : [],
  );
  const inherited = Object.fromEntries(CHOICES.map((name) => [name, `${settings[name] ?? ""}`]));
  if (files.some(({ role }) => role === "plan")) inherited.plan = "";
  inherited.state = codes[inherited.state.toLowerCase()] ?? inherited.state.toUpperCase();
  return { files, inherited, chosen: {} };
}

/** What the page gave belongs to its own units, and is of no use with others. */
function disinherit(draft: Draft, kept?: Entry): Draft {
  return { ...draft, inherited: {}, files: draft.files.filter((file) => !file.inherited || file === kept) };
}

function untie(draft: Draft, role: FileRole | null): Draft {
  const blanks = Object.fromEntries(((role && TIED[role]) ?? []).map((name) => [name, ""]));
  return { ...draft, chosen: { ...draft.chosen, ...blanks } };
}

/**
 * Gives a file a role, and sets aside the file that had it. A saved study sets aside all else but other saved
 * studies, with which it merges; after that, only another plan can join it.
 */
export function withRole(draft: Draft, entry: Entry, role: FileRole | null): Draft {
  const next = untie(untie(role === "units" ? disinherit(draft, entry) : draft, entry.role), role);
  const clashes = (other: Entry) =>
    role === "saved"
      ? other.role !== "saved" || other.inherited
      : role !== null && (other.role === role || (other.role === "saved" && role !== "plan"));
  const files = next.files.map((file) =>
    file === entry ? { ...file, role } : clashes(file) ? { ...file, role: null } : file,
  );
  return { ...next, files };
}

export function without(draft: Draft, entry: Entry): Draft {
  return { ...untie(draft, entry.role), files: draft.files.filter((file) => file !== entry) };
}

/** Adds files in the roles that were guessed for them. A file takes the place of one of the same name. */
export function withFiles(draft: Draft, entries: Entry[]): Draft {
  const taken = new Set<FileRole | null>();
  // Of two sets of polygons, the finer is the units and the other may be the districts.
  for (const entry of [...entries].sort((p, q) => q.rows - p.rows)) {
    let { role } = entry;
    if (role === "units" && taken.has(role) && !entries.some((other) => other.role === "plan")) role = "plan";
    if (role !== "saved" && taken.has(role)) role = null;
    taken.add(role);
    const added = { ...entry, role: null };
    const namesake = draft.files.find(({ name }) => name === entry.name);
    const files = [...(namesake ? without(draft, namesake) : draft).files, added];
    draft = withRole({ ...untie(draft, namesake?.role ?? null), files }, added, role);
  }
  const rank = ({ role }: Entry) => (role ? FILE_ROLES.indexOf(role) : FILE_ROLES.length);
  return { ...draft, files: [...draft.files].sort((p, q) => rank(p) - rank(q)) };
}

export function withChoice(draft: Draft, name: Choice, value: string): Draft {
  const next = name === "state" && !fileFor(draft, "units") ? untie(disinherit(draft), "units") : draft;
  return { ...next, chosen: { ...next.chosen, [name]: value } };
}

/** Every setting that says what is read, so that none is left over from earlier files. */
export function optionsOf(draft: Draft): StudyOptions {
  const saved = draft.files.filter(({ role }) => role === "saved").map(({ input }) => input);
  const applies = (name: Choice) => saved.length === 0 || name === "planId" || name === "planDistrict";
  const choices = CHOICES.map((name) => [name, (applies(name) && choiceOf(draft, name)) || null]);
  const inputs = FILE_ROLES.map((role) => [role, fileFor(draft, role)?.input ?? null]);
  // `plan` is a file or a column, and the file comes first.
  const options = Object.fromEntries([...inputs, ...choices, ...inputs.filter(([, input]) => input)]);
  return saved.length > 1 ? { ...options, saved } : options;
}
