/** The files of the build that a published page needs. The build puts them beside the command. */

import { readdir, readFile } from "node:fs/promises";
import type { Files } from "./folder.js";

const BESIDE = [
  "traveling-mailman.js",
  "all-elements.js",
  "worker.js",
  "frame.js",
  "resize.js",
  "embed.css",
  "reserve.css",
  "THIRD-PARTY.txt",
];

/** A saved study holds its own units, and says which towns it needs. */
const OF_ONE_STATE = /^(state|towns)-[A-Z]{2}\.js$/;

/**
 * All that a page with a saved study can ask for.
 * @param towns The files of its towns, or "all".
 * @param more Other files of the build.
 */
export async function builtFiles(towns: readonly string[] | "all", more: string[] = []): Promise<Files> {
  const lazy = (await readdir(new URL("lazy/", import.meta.url))).filter(
    (name) => !OF_ONE_STATE.test(name) || (towns === "all" && name.startsWith("towns")),
  );
  const names = new Set([
    ...BESIDE,
    ...more,
    ...lazy.map((name) => `lazy/${name}`),
    ...(towns === "all" ? [] : towns),
  ]);
  const files: Files = new Map();
  for (const name of names) files.set(name, await readFile(new URL(name, import.meta.url)));
  return files;
}
