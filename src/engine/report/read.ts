/** What was read from each file: as data for `--json` and `inspect`, and in words. */
import type { Recognised } from "../model.js";
import type { Surveyed } from "../read/dataset/survey.js";
import { decimal } from "./numbers.js";
import { READ } from "./phrases/read.js";

export interface FileReport {
  /** Null for a file that suggests none. */
  role: Surveyed["role"];
  name: string;
  format: string;
  rows: number;
  /** How many of the rows are used. Null where the files make no study, and in one that an earlier release saved. */
  used: number | null;
  /**
   * The columns that are taken, by what for: `id`, `population`, `district`, `start`, `longitude`, `latitude`, `zip`,
   * `town`, `regions` and `votes`. `joinedTo` is the units' column that `id` is matched with, where that is not their id.
   */
  columns: Record<string, string>;
  /** Every column of the file, in its order. */
  allColumns: string[];
  /** Why the file cannot be read, and the remedy. */
  error?: string;
}

type Key = keyof typeof READ;
type Say = (key: Key, values?: Record<string, string | number>) => string;

const inEnglish: Say = (key, values = {}) =>
  READ[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));

/** What a column is for, by the setting that would choose another. */
const PURPOSE: Record<string, string> = {
  tableId: "id",
  planId: "id",
  planDistrict: "district",
  plan: "district",
};

export function fileReport({
  role,
  name,
  format,
  rows,
  usedRows,
  columns,
  used,
  error,
}: Surveyed): FileReport {
  const taken = Object.entries(used).map(([setting, column]) => [PURPOSE[setting] ?? setting, column]);
  const report = { role, name, format, rows, used: usedRows ?? null, columns: Object.fromEntries(taken) };
  return { ...report, allColumns: columns, ...(error && { error }) };
}

export function filesRead(recognised: readonly Recognised[]): FileReport[] {
  return recognised.map(fileReport);
}

/** The columns that are not taken. */
export function otherColumns({ columns, allColumns }: FileReport): string[] {
  const taken = Object.values(columns).flatMap((column) => [column, ...column.split(/ \+ |, /)]);
  return allColumns.filter((column) => !taken.includes(column));
}

/** "14 of 16 rows used". */
export function rowsPhrase(
  { rows, used }: Pick<FileReport, "rows" | "used">,
  say: Say = inEnglish,
  locale = "en-US",
): string {
  const values = { rows: decimal(locale, rows), used: decimal(locale, used ?? 0) };
  if (used !== null && used !== rows) return say("say.read.someRows", values);
  return say(`say.read.${used === null ? "rows" : "allRows"}${rows === 1 ? ".single" : ""}`, values);
}

/** "ids from GEOID", "population from P1_001N". */
export function columnPhrases({ columns }: Pick<FileReport, "columns">, say: Say = inEnglish): string[] {
  return Object.entries(columns).flatMap(([purpose, column]) => {
    const key = `say.read.column.${purpose}`;
    return key in READ ? say(key as Key, { column }) : [];
  });
}

/** One sentence for the methods note. It is empty where all the data is bundled, which the note names by itself. */
export function readSentence(files: readonly FileReport[], say: Say = inEnglish, locale = "en-US"): string {
  const described = files
    .filter(({ format, role }) => role && format !== "bundled")
    .map((file) =>
      say("say.read.file", {
        name: file.name,
        role: say(`say.read.role.${file.role!}`),
        details: [rowsPhrase(file, say, locale), ...columnPhrases(file, say)].join(", "),
      }),
    );
  return described.length > 0 ? say("say.read.sentence", { files: described.join("; ") }) : "";
}
