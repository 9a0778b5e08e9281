/** The pages that `npm start` makes from the committed atlas: the national map, and each state's story. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { frontPage, wordingOf } from "../src/cli/atlas/front.js";
import { spreadsheet } from "../src/cli/atlas/rows.js";
import { hasResult, readTable, type Row } from "../src/cli/atlas/table.js";
import { stateWords, type Links } from "../src/cli/atlas/words.js";
import { markup } from "../src/cli/bake/markup.js";

const FILE = join(import.meta.dirname, "../data/atlas.json");
const HTML = "text/html; charset=utf-8";

/** `data/README.md` has the particulars. */
const MIRRORED =
  "These figures are from copies of the Bureau’s files, with a later edition of the tracts’ shapes and simplified lines " +
  "for Texas. Its own files may give slightly different ones.";

const LINKS: Links = {
  scripts: "/dist/",
  story: (code) => `/states/${code.toLowerCase()}/`,
  pack: (code) => `/packs/${code}.pack`,
  tables: { CSV: "/atlas.csv", JSON: "/atlas.json" },
  pages: { Article: "/stories/article/", Dashboard: "/stories/dashboard/", Gallery: "/stories/" },
};

/** Only the table is committed, so the page samples the state again, from a pack that is made when it is asked for. */
function storyPage(row: Row): string {
  const pack = LINKS.pack(row.code);
  return markup`<!doctype html>
<html lang="en" data-theme="auto" data-alone>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${row.name} · traveling-mailman</title>
<link rel="stylesheet" href="/dist/embed.css">
<link rel="stylesheet" href="/dist/reserve.css">
<script type="module" src="/dist/traveling-mailman.js"></script>
<nav><a href="/">← All states</a></nav>
<aside>
<p><strong>${row.name} in the atlas.</strong> ${stateWords(row, wordingOf())}</p>
<p>This page works that out again in your browser, which takes seconds for a small state and minutes for a large one.
The first visit downloads the state’s files from the Census Bureau.</p>
</aside>
<main>
<postal-study pack="${pack}"></postal-study>
<postal-story heading-level="1"></postal-story>
</main>
<footer><a href="${pack}" download>Download this state’s pack</a></footer>
</html>`.text;
}

/** Null for a path that is none of the atlas's. */
export function nationalPage(path: string): { type: string; body: string | Uint8Array } | null {
  const text = readFileSync(FILE, "utf8");
  const table = readTable(text, FILE)!;
  const credits = [...table.credits, MIRRORED];
  if (path === "/") return { type: HTML, body: frontPage({ ...table, credits }, LINKS) };
  if (path === LINKS.tables.JSON) return { type: "application/json", body: text };
  if (path === LINKS.tables.CSV) return { type: "text/csv; charset=utf-8", body: spreadsheet(table.states) };
  const row = table.states.find(({ code }) => LINKS.story(code) === path.toLowerCase().replace(/\/?$/, "/"));
  return row && hasResult(row) ? { type: HTML, body: storyPage(row) } : null;
}
