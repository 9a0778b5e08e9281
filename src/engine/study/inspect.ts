/** What is read from each file, and by which columns, without making a study of them. */
import type { Dataset } from "../model.js";
import { gather, readInput } from "../read/dataset/gather.js";
import { readOptions, type ReadOptions } from "../read/dataset/request.js";
import { fileReport, type FileReport } from "../report/read.js";
import { isInputError } from "../errors.js";
import { DATA_SETTINGS, parseSettings, type Input, type Settings, type StudyOptions } from "../settings.js";
import { runTask } from "../worker/pool.js";
import { readDataset } from "./analysis/read-dataset.js";
import { openSaved, savedDataset } from "./files/open.js";

export type InspectOptions = StudyOptions & {
  /** Files whose roles are not known. Each is read by itself, in the role that it seems to have. */
  files?: Input[];
};

export interface Inspection {
  files: FileReport[];
  /** Why the files that the settings name make no study, and the remedy. Null where they do, or none is named. */
  problem: string | null;
  warnings: string[];
}

function messageOf(error: unknown): string {
  if (!isInputError(error)) throw error;
  return error.message;
}

async function inspectFile(input: Input, options: ReadOptions, signal: AbortSignal): Promise<FileReport> {
  try {
    const source = await readInput(input, "file", signal);
    return fileReport(await runTask("surveyFile", { source, options }, signal));
  } catch (error) {
    const name = (typeof input === "string" ? input : ((input as Partial<File>).name ?? "")).replace(
      /.*[/\\]/,
      "",
    );
    return fileReport({
      role: null,
      name,
      format: "unknown",
      rows: 0,
      columns: [],
      used: {},
      // No setting names such a file, so the remedy names none.
      error: messageOf(error).replace(/( given for)? --file\b/, ""),
    });
  }
}

async function inspectStudy(
  options: StudyOptions,
  settings: Settings,
  signal: AbortSignal,
): Promise<Inspection> {
  const of = ({ recognised, warnings }: Dataset, problem: string | null = null) => ({
    files: recognised.map(fileReport),
    problem,
    warnings,
  });
  if (settings.saved) return of(await savedDataset(await openSaved(settings.saved, signal), options));
  try {
    const { dataset, lacking } = await readDataset(settings, signal);
    return of(dataset, lacking?.message);
  } catch (error) {
    const problem = messageOf(error);
    const request = await gather(settings, signal);
    // The bundled counties are not the units of a pack or of a level, so nothing is matched with them.
    const state = settings.pack === null && settings.level === null ? request.state : null;
    const { files, warnings } = await runTask("surveyRequest", { ...request, state }, signal);
    return { files: files.map(fileReport), problem, warnings };
  }
}

/**
 * Says of each file its role, its rows, the rows that are used and the columns that are taken. It takes the options
 * of `createStudy`, and works on files that make no study yet. It rejects only where a setting is wrong or names a
 * file that cannot be had.
 */
export async function inspect({ files = [], ...options }: InspectOptions = {}): Promise<Inspection> {
  const settings = parseSettings(options);
  const { signal } = new AbortController();
  const isStudy =
    files.length === 0 ||
    [...DATA_SETTINGS, "state" as const, "pack" as const].some((name) => settings[name] !== null);
  const [study, ...others] = await Promise.all([
    isStudy ? inspectStudy(options, settings, signal) : { files: [], problem: null, warnings: [] },
    ...files.map((input) => inspectFile(input, readOptions(settings), signal)),
  ]);
  return { ...study, files: [...study.files, ...others] };
}
