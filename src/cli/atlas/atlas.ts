import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { loadState } from "../../engine/bundled/load.js";
import { InputError, isInputError } from "../../engine/errors.js";
import { SETTINGS } from "../../engine/settings.js";
import { configure } from "../../engine/worker/pool.js";
import { builtFiles } from "../bake/built.js";
import { digestOf, writeFolder } from "../bake/folder.js";
import type { StudyFlags } from "../session.js";
import { printable } from "../terminal.js";
import { only, recipeOf } from "./recipe.js";
import { atlasText, outcomeLine } from "./report.js";
import {
  allStates,
  hasOneSeat,
  openSite,
  readEntry,
  SCRIPTS,
  writeEntry,
  writeFront,
  type Site,
} from "./site.js";
import { finished, makeState, type Job } from "./state.js";
import { hasResult, type Outcome, type State } from "./table.js";

export type AtlasFlags = StudyFlags & { json?: boolean; out?: string; lang?: string; states?: string[] };

/** Codes or names, parted by commas or line ends; codes also by spaces. They keep their order. */
async function chosen(lists: string[] | undefined, all: State[]): Promise<State[]> {
  if (lists === undefined) return all;
  const words = lists
    .flatMap((list) => list.split(/[,;\n]/))
    .map((word) => word.trim())
    .flatMap((word) => (/^\w\w(\s+\w\w)+$/.test(word) ? word.split(/\s+/) : word || []));
  const remedy = "Give --states codes such as NC,PA, or leave it out for all.";
  if (words.length === 0) throw new InputError("--states names no state.", remedy);
  const states = new Set<State>();
  for (const word of words) {
    const found = await loadState(word).catch(() => null);
    if (!found) throw new InputError(`"${word}" is not one of the 50 states.`, remedy);
    states.add(all.find(({ code }) => code === found.code)!);
  }
  return [...states];
}

/** Writes the one copy of the scripts, and names their edition. */
async function writeScripts({ folder, lang }: Site, wording: object): Promise<string> {
  const files = await builtFiles("all", ["atlas.js", "atlas.css"]);
  await writeFolder(join(folder, SCRIPTS), files);
  const command = await readFile(new URL("cli.js", import.meta.url));
  const words = Object.entries(wording).sort(([a], [b]) => (a < b ? -1 : 1));
  return digestOf(JSON.stringify([lang, words, ...[command, ...files.values()].map(digestOf)]));
}

/** A failure is the state's alone, and takes the place of no earlier result. */
async function attempt(job: Job, code: string): Promise<Outcome & { isFault?: boolean }> {
  try {
    return await makeState(job, code);
  } catch (error) {
    const isFault = !isInputError(error);
    if (isFault) process.stderr.write(`${printable((error as Error).stack ?? `${error}`)}\n`);
    const outcome = { status: "failed", error: (error as Error).message } as const;
    const earlier = await readEntry(job.site, code);
    if (!earlier || !hasResult(earlier.outcome)) await writeEntry(job.site, code, { outcome });
    return { ...outcome, isFault };
  }
}

export async function atlas(flags: AtlasFlags): Promise<void> {
  const { json, out = "atlas", lang, states: lists, workers, ...options } = flags;
  if (workers !== undefined) configure({ workers: /^\d+$/.test(workers) ? Number(workers) : NaN });
  const site: Site = { folder: out, recipe: recipeOf(options), lang, states: await allStates() };
  const states = await chosen(lists, site.states);
  await openSite(site);
  const wording = only(options, (name) => SETTINGS[name].stage === "wording");
  const job: Job = { site, options, edition: await writeScripts(site, wording) };

  const failed: { code: string; error: string; isFault?: boolean }[] = [];
  for (const [i, state] of states.entries()) {
    const { code, name } = state;
    const say = (line: string): boolean =>
      process.stderr.write(printable(`[${i + 1}/${states.length}] ${name}${line}\n`));
    let outcome: Outcome | null = hasOneSeat(state, site.recipe)
      ? { status: "one-seat" }
      : await finished(job, code);
    if (!outcome) {
      say("");
      outcome = await attempt(job, code);
      await writeFront(site);
    }
    say(`: ${outcomeLine(outcome)}`);
    if (outcome.status === "failed") failed.push({ code, ...outcome });
    // A signal has stopped the state's run, which is saved.
    if (process.exitCode) break;
  }

  const table = await writeFront(site);
  const asked = table.states.filter((row) => states.some(({ code }) => code === row.code));
  const report = { folder: out, ...table, failed: failed.map(({ code, error }) => ({ code, error })) };
  process.stdout.write(
    `${json ? JSON.stringify(report, null, 2) : printable(atlasText(out, table, asked))}\n`,
  );
  if (failed.length === 0) return;
  const codes = failed.map(({ code }) => code).join();
  process.stderr.write(
    `error: ${codes} failed, as told above. The same command tries again, and keeps the rest.\n`,
  );
  process.exitCode ||= failed.some(({ isFault }) => isFault) ? 1 : 2;
}
