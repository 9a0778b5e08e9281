import { inspect } from "../engine/study/inspect.js";
import { configure } from "../engine/worker/pool.js";
import { showDownloads, withLevel } from "./downloads.js";
import { inspectText } from "./reports/read.js";
import type { StudyFlags } from "./session.js";
import { printable } from "./terminal.js";

export type InspectFlags = StudyFlags & { json?: boolean; lang?: string };

/** Files that make no study yet are what the command is for. Only one that cannot be read at all is bad input. */
export async function runInspect(files: string[], flags: InspectFlags): Promise<void> {
  const { json, workers, ...options } = flags;
  delete options.lang;
  if (workers !== undefined) configure({ workers: /^\d+$/.test(workers) ? Number(workers) : NaN });
  const settled = await withLevel(options, true);
  const quiet = showDownloads();
  const inspection = await inspect({ ...settled, files }).finally(quiet);
  for (const warning of inspection.warnings) process.stderr.write(`warning: ${printable(warning)}\n`);
  process.stdout.write(
    `${json ? JSON.stringify(inspection, null, 2) : printable(inspectText(inspection))}\n`,
  );
  const errors = inspection.files.flatMap(({ error }) => error ?? []);
  for (const error of errors) process.stderr.write(`error: ${printable(error)}\n`);
  if (errors.length > 0) process.exitCode = 2;
}
