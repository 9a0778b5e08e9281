/** Keeps a command from writing over its own inputs. */

import { readFile, stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { InputError } from "../engine/errors.js";
import { dashed, SETTINGS, type Settings } from "../engine/settings.js";
import type { Study } from "../engine/study/study.js";
import { setsResultsAside } from "./session.js";
import { destination } from "./writing.js";

interface Written {
  path: string;
  format: string;
}

/** The same for every name of a file: through links, and in any case where the system ignores that. */
async function identity(path: string): Promise<string> {
  const found = await stat(path.startsWith("file:///") ? fileURLToPath(path) : path, { bigint: true }).catch(
    () => null,
  );
  return found?.ino ? `${found.dev}:${found.ino}` : destination(path);
}

async function isAmong(path: string, files: unknown): Promise<boolean> {
  const paths = [files].flat().filter((file) => typeof file === "string");
  return (await Promise.all(paths.map(identity))).includes(await identity(path));
}

function overwritten(path: string, option: string): InputError {
  return new InputError(
    `${path} is also given for ${option}, and would be overwritten.`,
    "Give --out another name.",
  );
}

/** A saved study and a start may be replaced by their successors, which `checkSuccessors` looks into. */
export async function checkInputsKept(outputs: readonly Written[], flags: object): Promise<void> {
  for (const [i, { path, format }] of outputs.entries()) {
    const earlier = outputs.slice(0, i).map((output) => output.path);
    if (await isAmong(path, earlier)) throw overwritten(path, "an earlier --out");
    for (const [name, given] of Object.entries(flags)) {
      const isFile = name === "pick" || SETTINGS[name as keyof Settings]?.placeholder.includes("FILE");
      const succeeds =
        (name === "saved" && format === "study") || (name === "start" && format === "plan.csv");
      if (isFile && !succeeds && (await isAmong(path, given))) throw overwritten(path, `--${dashed(name)}`);
    }
  }
}

/** Refuses a successor that would lose something: other results, or anything in a start's file but the plan. */
export async function checkSuccessors(outputs: readonly Written[], study: Study): Promise<void> {
  const { saved, start } = study.settings;
  const plan = study.snapshot!.dataset.start;
  for (const { path } of outputs) {
    if (setsResultsAside(study) && (await isAmong(path, saved))) {
      throw new InputError(
        `${path} holds results for other options, which would be lost.`,
        "Give --out another name.",
      );
    }
    if (!plan || !(await isAmong(path, start))) continue;
    const there = await readFile(path).catch(() => null);
    if (there && !there.equals(await study.export("plan.csv", { plan }))) throw overwritten(path, "--start");
  }
}
