/** Writes files so that a failure or an interruption leaves what was there as it was. */

import { randomBytes } from "node:crypto";
import { constants, rmSync } from "node:fs";
import { access, open, realpath, rename, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { InputError, isInputError } from "../engine/errors.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const ELSEWHERE = "Give --out another place.";
const CAUSES: Record<string, [cause: string, remedy: string]> = {
  ENOENT: ["its folder does not exist", "Create the folder, or give --out another place."],
  ENOTDIR: ["a part of its path is a file, not a folder", ELSEWHERE],
  EACCES: ["permission is denied", ELSEWHERE],
  EPERM: ["permission is denied, or another program has it open", ELSEWHERE],
  EROFS: ["the disk is read-only", ELSEWHERE],
  ENOSPC: ["the disk is full", "Free some space, or give --out another place."],
  EFBIG: ["it is larger than the system allows", ELSEWHERE],
  ENAMETOOLONG: ["its name is too long", "Give --out a shorter one."],
};

/** Does something towards writing `path`, and puts a failure of the file system into words. */
export async function towards<T>(path: string, action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (isInputError(error) || !code) throw error;
    const [cause, remedy] = CAUSES[code] ?? [`the system answered ${code}`, ELSEWHERE];
    throw new InputError(`${path} cannot be written: ${cause}.`, remedy);
  }
}

/** For `catch`: gives null where a path leads to nothing. */
export function absent(error: NodeJS.ErrnoException): null {
  if (error.code === "ENOENT") return null;
  throw error;
}

/** Where a path leads, through any symbolic links. The file need not exist. */
export function destination(path: string): Promise<string> {
  return realpath(path).catch(() => resolve(path));
}

export function checkWritable(path: string): Promise<void> {
  return towards(path, async () => {
    const found = await stat(path).catch(absent);
    if (found && !found.isFile()) {
      const kind = found.isDirectory() ? "a folder" : "not an ordinary file";
      throw new InputError(`${path} is ${kind}.`, "Give --out the name of a file.");
    }
    if (found) await access(path, constants.W_OK);
    await access(dirname(await destination(path)), constants.W_OK | constants.X_OK);
  });
}

async function writeDraft(draft: string, target: string, content: Uint8Array | string): Promise<void> {
  const previous = await stat(target).catch(absent);
  const file = await open(draft, "wx");
  try {
    if (previous) await file.chmod(previous.mode);
    await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Writes a draft beside each file, and moves them into place only once all are whole. */
export async function writeFiles(
  files: Iterable<readonly [path: string, content: Uint8Array | string]>,
): Promise<void> {
  const drafts: { path: string; target: string; draft: string }[] = [];
  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupted);
    for (const { draft } of drafts) rmSync(draft, { force: true });
  };
  const interrupted = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupted);
  try {
    for (const [path, content] of files) {
      const target = await destination(path);
      const draft = join(dirname(target), `.mailman-${randomBytes(6).toString("hex")}.tmp`);
      drafts.push({ path, target, draft });
      await towards(path, () => writeDraft(draft, target, content));
    }
    for (const { path, target, draft } of drafts) await towards(path, () => rename(draft, target));
  } finally {
    cleanUp();
  }
}
