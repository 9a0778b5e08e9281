/** What the reader has put together. It outlives a failed load, so that the next file or choice can mend it. */
import { codes } from "#states";
import type { Input, Snapshot, StudyOptions } from "../../engine/index.js";
import { filesOf } from "../../engine/read/dataset/files.js";

export const FILE_ROLES = ["units", "table", "points", "plan", "links", "saved", "pack"] as const;
export type FileRole = (typeof FILE_ROLES)[number];

/** The roles that several files can have at once. */
const SHARED: (FileRole | null)[] = ["table", "points", "links", "saved"];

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
  pack: ["id", "population", "plan", "regions", "votes", "districts"],
  table: ["tableId", "population"],
  points: ["longitude", "latitude"],
  plan: ["planId", "planDistrict", "plan"],
};

export function fileFor(draft: Draft, role: FileRole): Entry | undefined {
  return draft.files.find((file) => file.role === role);
}

export function filesFor(draft: Draft, role: FileRole | null): Entry[] {
  return draft.files.filter((file) => file.role === role);
}

export function choiceOf(draft: Draft, name: Choice): string {
  return draft.chosen[name] ?? draft.inherited[name] ?? "";
}

export function storedEntry(role: "saved" | "pack", input: Input): Entry {
  const given = typeof input === "string" ? input : (input as Partial<File>).name;
  const name = given?.replace(/\?.*|.*\//g, "") || (role === "pack" ? "pack" : "study");
  return { name, input, role, format: role === "pack" ? "pack" : "saved study", rows: 0, columns: [] };
}

/** The accounts of the last `count` files in a role. Any before them are those of a state's own data. */
export function accountsOf(
  { dataset }: Snapshot,
  role: FileRole | null,
  count: number,
): Snapshot["dataset"]["recognised"] {
  return count > 0 ? dataset.recognised.filter((account) => account.role === role).slice(-count) : [];
}

function entriesOf(snapshot: Snapshot, role: FileRole): Entry[] {
  const given = snapshot.settings[role];
  if (!given) return [];
  if (role === "saved" || role === "pack") return [given].flat().map((input) => storedEntry(role, input));
  const inputs = SHARED.includes(role) ? filesOf(given) : [given];
  const accounts = accountsOf(snapshot, role, inputs.length);
  // A plan that names a column has no account, though a pack's own plan may have one.
  if (typeof given === "string" && role === "plan" && !/[./\n]/.test(given) && snapshot.settings.pack)
    return [];
  return accounts.map(({ name, format, rows, columns }, i) => ({
    name,
    input: inputs[i],
    role,
    format,
    rows,
    columns,
  }));
}

/** The draft that describes a study as it stands. */
export function draftOf(snapshot: Snapshot): Draft {
  const { settings } = snapshot;
  const files = (settings.saved ? ["saved" as const] : FILE_ROLES)
    .flatMap((role) => entriesOf(snapshot, role))
    .map((entry) => ({ ...entry, inherited: true }));
  if (settings.saved) return { ...EMPTY, files };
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
 * Gives a file a role, and sets aside the file that had it. Tables, points and links join the reader's others
 * instead. Units and a pack set each other aside. A saved study sets aside all else but other saved studies, with
 * which it merges; after that, only another plan can join it.
 */
export function withRole(draft: Draft, entry: Entry, role: FileRole | null): Draft {
  const isGround = (own: FileRole | null) => own === "units" || own === "pack";
  const joins = SHARED.includes(role) && filesFor(draft, role).some((file) => !file.inherited);
  let next = untie(untie(isGround(role) ? disinherit(draft, entry) : draft, entry.role), joins ? null : role);
  if (role === "pack" || entry.role === "pack") next = { ...next, chosen: { ...next.chosen, state: "" } };
  const clashes = (other: Entry) => {
    if (role === null) return false;
    if (other.role === role) return !SHARED.includes(role) || !!other.inherited;
    return (
      role === "saved" ||
      (other.role === "saved" && role !== "plan") ||
      (isGround(role) && isGround(other.role))
    );
  };
  const files = next.files.map((file) =>
    file === entry ? { ...file, role } : clashes(file) ? { ...file, role: null } : file,
  );
  return { ...next, files };
}

export function without(draft: Draft, entry: Entry): Draft {
  return { ...withRole(draft, entry, null), files: draft.files.filter((file) => file !== entry) };
}

/** Adds files in the roles that were guessed for them. A file takes the place of one of the same name. */
export function withFiles(draft: Draft, entries: Entry[]): Draft {
  const taken = new Set<FileRole | null>();
  // Files that come with other units belong to those, and do not join the earlier ones of their roles.
  if (fileFor(draft, "units") && entries.some(({ role }) => role === "units")) {
    const isReplaced = (file: Entry) =>
      file.role !== "units" && entries.some(({ role }) => role === file.role);
    draft = draft.files.filter(isReplaced).reduce((next, file) => withRole(next, file, null), draft);
  }
  // Of two sets of polygons, the finer is the units and the other may be the districts.
  for (const entry of [...entries].sort((p, q) => q.rows - p.rows)) {
    let { role } = entry;
    if (role === "units" && taken.has(role) && !entries.some((other) => other.role === "plan")) role = "plan";
    if (!SHARED.includes(role) && taken.has(role)) role = null;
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
  return { ...draft, chosen: { ...draft.chosen, [name]: value } };
}

/** Another state, with its pack if it has one. Without units of the reader's, it takes the place of the earlier data. */
export function withState(draft: Draft, state: string, pack?: File): Draft {
  if (fileFor(draft, "units")) return withChoice(draft, "state", state);
  const bare = untie(disinherit(filesFor(draft, "pack").reduce(without, draft)), "units");
  return withChoice(pack ? withFiles(bare, [storedEntry("pack", pack)]) : bare, "state", state);
}

/** Every setting that says what is read, so that none is left over from earlier files. */
export function optionsOf(draft: Draft): StudyOptions {
  const isSaved = !!fileFor(draft, "saved");
  const applies = (name: Choice) =>
    isSaved ? name === "planId" || name === "planDistrict" : name !== "state" || !fileFor(draft, "pack");
  const choices = CHOICES.map((name) => [name, (applies(name) && choiceOf(draft, name)) || null]);
  const inputs = FILE_ROLES.map((role) => {
    const given = filesFor(draft, role).flatMap(({ input }) => (input ? [input] : []));
    return [role, given.length > 1 ? given : (given[0] ?? null)];
  });
  // `plan` is a file or a column, and the file comes first.
  return Object.fromEntries([...inputs, ...choices, ...inputs.filter(([, input]) => input)]);
}
