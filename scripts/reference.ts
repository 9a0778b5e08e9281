/** Writes the pages of `docs/` that are generated from the source, and adds new public names to their list. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { ROOT } from "./build/sources.js";
import { elementsPage } from "./reference/elements.js";
import { publicNames } from "./reference/names.js";
import { settingsPage } from "./reference/settings.js";

const NOTE = "<!-- Generated from the source by `npm run docs`. -->";

const NAMES = join(ROOT, "test/fixtures/public-names.txt");

/** The names that have been promised. No script takes one off the list. */
export const promisedNames = (): string[] => readFileSync(NAMES, "utf8").split(/\r?\n/).filter(Boolean);

/** The text that each page should have, by its path. */
export async function referencePages(): Promise<Map<string, string>> {
  const pages = new Map<string, string>();
  for (const [name, blocks] of Object.entries({ elements: elementsPage(), settings: settingsPage() })) {
    const filepath = join(ROOT, "docs", `${name}.md`);
    const text = [NOTE, ...blocks].filter(Boolean).join("\n\n");
    pages.set(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
  }
  return pages;
}

if (process.argv[1] === import.meta.filename) {
  for (const [path, text] of await referencePages()) writeFileSync(path, text);
  writeFileSync(NAMES, `${[...new Set([...promisedNames(), ...publicNames()])].sort().join("\n")}\n`);
}
