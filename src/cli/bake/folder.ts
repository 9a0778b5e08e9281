/** Writes a baked folder, and loses nothing in it that a bake did not write. */

import { createHash } from "node:crypto";
import { constants } from "node:fs";
import { access, lstat, mkdir, readdir, readFile, rename, rm } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../engine/errors.js";
import { listed } from "../../engine/text.js";
import { VERSION } from "../../engine/version.js";
import { printable } from "../terminal.js";
import { absent, towards, writeFiles } from "../writing.js";

/** Contents by their names within a folder. */
export type Files = Map<string, Uint8Array | string>;

/** It marks a folder as one that may be baked again, and lists what the bake wrote. */
const MARK = "baked.json";
const FORMAT = "traveling-mailman baked folder";

/** What the system leaves in any folder that has been looked at, and the drafts of a write that is under way. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini|\.mailman-\w+\.tmp)$/;

/** A mark of version 1 has no digests. Of the files that it lists, only these are removed. */
const FIRST_PICTURES = /^(verdict|network|histogram|ensemble-map|barcode|trace|sensitivity)\.(png|svg)$/;

/** For each file that a bake wrote, the digests that it may have, or null where they were not noted. */
type Listing = Map<string, string[] | null>;

export function digestOf(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 16);
}

/** Null where the folder has no mark of ours. */
async function bakedBefore(folder: string): Promise<Listing | null> {
  try {
    const { format, files, digests } = JSON.parse(await readFile(join(folder, MARK), "utf8"));
    if (format !== FORMAT) return null;
    const within = (files as string[]).filter((name) => /^(lazy\/)?\w[\w.-]*$/.test(name) && name !== MARK);
    return new Map(within.map((name) => [name, digests?.[name] ? [digests[name]].flat() : null]));
  } catch {
    return null;
  }
}

function markOf(folder: string, listing: Listing): [path: string, content: string] {
  const digests = Object.fromEntries(
    Array.from(listing, ([name, all]) => [name, all?.length === 1 ? all[0] : all]),
  );
  const files = [...listing.keys(), MARK].sort();
  const mark = { format: FORMAT, version: 2, software: VERSION, files, digests };
  return [join(folder, MARK), `${JSON.stringify(mark, null, 2)}\n`];
}

export async function exists(path: string): Promise<boolean> {
  return (await lstat(path).catch(absent)) !== null;
}

async function nearestExisting(path: string): Promise<string> {
  return (await exists(path)) ? path : nearestExisting(dirname(path));
}

/** Whether a folder holds anything. It is refused if it cannot be written. */
export function isOccupied(folder: string): Promise<boolean> {
  return towards(folder, async () => {
    const entries = (await readdir(resolve(folder)).catch(absent)) ?? [];
    await access(await nearestExisting(resolve(folder)), constants.W_OK | constants.X_OK);
    return entries.some((name) => !LITTER.test(name));
  });
}

/** Refuses a folder that holds other things, or a file of the user's under one of `names`. */
export async function checkFolder(folder: string, names: Iterable<string> = []): Promise<Listing> {
  // Another job lists a file before it writes it, so the mark is read last.
  const occupied = await isOccupied(folder);
  const there: string[] = [];
  for (const name of names) if (await towards(folder, () => exists(join(folder, name)))) there.push(name);
  const earlier = await bakedBefore(folder);
  if (occupied && !earlier) {
    throw new InputError(
      `The folder ${folder} holds other files, so nothing was baked into it.`,
      "Give --out a new or empty folder, or one that was baked before.",
    );
  }
  const foreign = there.filter((name) => !earlier?.has(name)).map((name) => join(folder, name));
  if (foreign.length === 0) return earlier ?? new Map();
  throw new InputError(
    `${listed(foreign)} would be overwritten, and no bake wrote ${foreign.length > 1 ? "them" : "it"}. Nothing was baked.`,
    `Rename or move ${foreign.length > 1 ? "them" : "it"}, or give --out another folder.`,
  );
}

/** `path`, or the like with a number before its extension, whichever is first free. */
export async function freeName(path: string): Promise<string> {
  for (let n = 1; ; n++) {
    const name = n === 1 ? path : path.replace(/(\.\w+)?$/, `-${n}$1`);
    if (!(await exists(name))) return name;
  }
}

async function digestAt(path: string): Promise<string | null> {
  const found = await lstat(path).catch(absent);
  return found && (found.isFile() ? digestOf(await readFile(path)) : "not a file");
}

/** Whether every file of the folder's last bake is there. */
export async function isWhole(folder: string): Promise<boolean> {
  const names = [...((await bakedBefore(folder))?.keys() ?? [MARK])];
  return (await Promise.all(names.map((name) => exists(join(folder, name))))).every(Boolean);
}

/**
 * Replaces what an earlier bake wrote, and leaves any other file. One that was edited since is kept under another
 * name. Gives the names of the folder's files.
 */
export async function writeFolder(folder: string, files: Files): Promise<string[]> {
  const earlier = await checkFolder(folder, files.keys());
  const listing: Listing = new Map(Array.from(files, ([name, content]) => [name, [digestOf(content)]]));
  await towards(folder, async () => {
    const changed: [string, Uint8Array | string][] = [];
    const stale: string[] = [];
    const both: Listing = new Map(listing);
    for (const name of new Set([...files.keys(), ...earlier.keys()])) {
      const path = join(folder, name);
      const [found, known, wanted] = [await digestAt(path), earlier.get(name), listing.get(name)?.[0]];
      if (found === wanted) continue;
      const isOurs =
        found !== null && (known ? known.includes(found) : !!wanted || FIRST_PICTURES.test(name));
      if (isOurs) both.set(name, wanted ? [found, wanted] : [found]);
      if (wanted) changed.push([path, files.get(name)!]);
      else if (isOurs) stale.push(path);
      if (!wanted || found === null || isOurs) continue;
      const kept = await freeName(path.replace(/(\.\w+)?$/, ".edited$1"));
      await rename(path, kept);
      process.stderr.write(
        printable(`warning: ${path} was edited after it was baked, and is kept as ${kept}.\n`),
      );
    }
    await mkdir(folder, { recursive: true });
    // First, so that a bake which is cut short can be repeated.
    await writeFiles([markOf(folder, both)]);
    for (const [path] of changed) await mkdir(dirname(path), { recursive: true });
    await writeFiles(changed);
    // A picture of the earlier results must not stay beside the new ones.
    for (const path of stale) await rm(path, { force: true });
    await writeFiles([markOf(folder, listing)]);
  });
  return [...files.keys(), MARK].sort();
}
