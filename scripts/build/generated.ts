/** What the builders of the bundled data share. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { rename, writeFile } from "node:fs/promises";

/** A row of the package `zipcodes`. */
export interface Zip {
  zip: string;
  longitude: number;
  latitude: number;
  city: string;
  state: string;
}

export function hashOfFiles(files: string[]): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(readFileSync(file));
  return hash.digest("hex");
}

/** By renaming, so that a build or a test that runs at the same time never reads half a file. */
export async function replace(file: string, lines: string[]): Promise<void> {
  const draft = `${file}.${crypto.randomUUID()}.tmp`;
  await writeFile(draft, `${lines.join("\n")}\n`);
  await rename(draft, file);
}
