import { readFileSync } from "node:fs";
import { join } from "node:path";

export const docsPage = (page: string): string =>
  readFileSync(join(import.meta.dirname, "../../docs", page), "utf8");

/** The blocks of code in a page of the docs, or only those in one language. */
export function snippets(page: string, language?: string): string[] {
  return [...docsPage(page).matchAll(/^```(\w*)\n([^]*?)^```/gm)]
    .filter(([, name]) => !language || name === language)
    .map(([, , code]) => code);
}

/** The first block of code in a page of the docs that contains `words`. */
export function snippet(page: string, words: string): string {
  const found = snippets(page).find((code) => code.includes(words));
  if (!found) throw new Error(`docs/${page} has no snippet with ${words}.`);
  return found;
}
