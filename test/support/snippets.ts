import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The first block of code in a page of the docs that contains `words`. */
export function snippet(page: string, words: string): string {
  const text = readFileSync(join(import.meta.dirname, "../../docs", page), "utf8");
  const found = [...text.matchAll(/^```\w*\n([^]*?)^```/gm)].find(([, code]) => code.includes(words));
  if (!found) throw new Error(`docs/${page} has no snippet with ${words}.`);
  return found[1];
}
