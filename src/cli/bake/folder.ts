/** Writes a baked folder, and never into one that holds anything else. */

import { constants } from "node:fs";
import { access, mkdir, readdir, readFile, rm } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../engine/errors.js";
import { VERSION } from "../../engine/version.js";
import { absent, towards, writeFiles } from "../writing.js";
import { STILLS } from "./elements.js";

/** It marks a folder as one that may be baked again. */
const MARK = "baked.json";
const FORMAT = "traveling-mailman baked folder";

/** What the system leaves in any folder that has been looked at. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/;

/** The files of the earlier bake, or null where the folder has no mark of ours. */
async function bakedBefore(folder: string): Promise<string[] | null> {
  try {
    const { format, files } = JSON.parse(await readFile(join(folder, MARK), "utf8"));
    return format === FORMAT && Array.isArray(files) ? files : null;
  } catch {
    return null;
  }
}

async function nearestExisting(path: string): Promise<string> {
  return (await access(path).catch(absent)) === null ? nearestExisting(dirname(path)) : path;
}

export function checkFolder(folder: string): Promise<void> {
  return towards(folder, async () => {
    const entries = (await readdir(resolve(folder)).catch(absent)) ?? [];
    if (entries.some((name) => !LITTER.test(name)) && !(await bakedBefore(folder))) {
      throw new InputError(
        `The folder ${folder} holds other files, so nothing was baked into it.`,
        "Give --out a new or empty folder, or one that was baked before.",
      );
    }
    await access(await nearestExisting(resolve(folder)), constants.W_OK | constants.X_OK);
  });
}

/** Replaces what an earlier bake wrote, and leaves any other file. Gives the names of what it wrote. */
export async function writeFolder(
  folder: string,
  files: Map<string, Uint8Array | string>,
): Promise<string[]> {
  await checkFolder(folder);
  const earlier = await bakedBefore(folder);
  const names = [...files.keys(), MARK].sort();
  const mark: [string, string] = [
    join(folder, MARK),
    `${JSON.stringify({ format: FORMAT, version: 1, software: VERSION, files: names }, null, 2)}\n`,
  ];
  await towards(folder, async () => {
    await mkdir(folder, { recursive: true });
    // First, so that a bake which is cut short can be repeated.
    if (!earlier) await writeFiles([mark]);
    for (const name of names) await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFiles([
      ...Array.from(files, ([name, content]) => [join(folder, name), content] as const),
      mark,
    ]);
    // A picture of the earlier results must not stay beside the new ones.
    const pictures = Object.values(STILLS).flatMap((figure) => [`${figure}.png`, `${figure}.svg`]);
    for (const name of pictures) {
      if (earlier?.includes(name) && !files.has(name)) await rm(join(folder, name), { force: true });
    }
  });
  return names;
}
