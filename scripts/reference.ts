/** Writes the pages of `docs/` that are generated from the source, and adds new public names to their list. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./build/sources.js";
import { elementsPage } from "./reference/elements.js";
import { publicNames } from "./reference/names.js";
import { settingsPage } from "./reference/settings.js";

const NOTE = "<!-- Generated from the source by `npm run docs`. -->";

const NAMES = join(ROOT, "test/fixtures/public-names.txt");

/** The names that have been promised. No script takes one off the list. */
export const promisedNames = (): string[] => readFileSync(NAMES, "utf8").split(/\r?\n/).filter(Boolean);

const demoted = (block: string): string => block.replace(/^#/, "##");

/** The text that each page should have, by its path. */
export function referencePages(): Map<string, string> {
  const blocks = [
    NOTE,
    "# Reference",
    ...[...settingsPage(), ...elementsPage()].filter(Boolean).map(demoted),
  ];
  return new Map([[join(ROOT, "docs/reference.md"), `${blocks.join("\n\n")}\n`]]);
}

if (process.argv[1] === import.meta.filename) {
  for (const [path, text] of referencePages()) writeFileSync(path, text);
  writeFileSync(NAMES, `${[...new Set([...promisedNames(), ...publicNames()])].sort().join("\n")}\n`);
}
