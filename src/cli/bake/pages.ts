/** The HTML of a baked folder. */

import type { Tag } from "./elements.js";
import { markup, type Markup } from "./markup.js";

export const STUDY_FILE = "study.mailman";

/** A piece of what a reader without scripts is shown. A heading's `depth` is 0 for the headline. */
export type Block = { words: string } & (
  | { kind: "paragraph" }
  | { kind: "heading"; depth: 0 | 1 }
  | { kind: "list"; items: string[] }
  | { kind: "picture"; file: string }
);

/** An element, and what takes its place for a reader without scripts. */
export interface Part {
  tag: Tag;
  blocks: Block[];
}

export interface Page {
  /** The study's id, which keeps it apart from another on the same page. */
  id: string;
  title: string;
  /** The finding, for search results and shared links. */
  summary: string;
  /** Where none was asked for, a snippet follows the article's language. */
  lang?: string;
  parts: Part[];
}

/** What a site puts around a baked page. */
export interface Surroundings {
  /** The address of the scripts' folder, with its closing slash. */
  scripts: string;
  header: Markup;
  footer: Markup;
}

function scripts(base: string): Markup {
  return markup`<link rel="stylesheet" href="${base}reserve.css">
<script type="module" src="${base}traveling-mailman.js"></script>`;
}

function declaration({ id }: Page, base: string): Markup {
  return markup`<postal-study id="${id}" saved="${base}${STUDY_FILE}"></postal-study>`;
}

function still(block: Block, base: string, level: number): Markup {
  const { words } = block;
  switch (block.kind) {
    case "paragraph":
      return markup`<p>${words}</p>`;
    case "heading":
      return markup`<h${level + block.depth}>${words}</h${level + block.depth}>`;
    case "list":
      return markup`<p>${words}</p>\n<ul>\n${block.items.map((item) => markup`<li>${item}</li>`)}\n</ul>`;
    case "picture":
      return markup`<img src="${base}${block.file}" width="100%" alt="${words}">`;
  }
}

/** @param level The level of the story's headline. */
function elements({ id, lang, parts }: Page, base: string, level: number): Markup[] {
  return parts.map(({ tag, blocks }) => {
    const heads = level === 1 && tag === "postal-story" && markup` heading-level="1"`;
    return markup`<${tag} study="${id}"${lang && markup` lang="${lang}"`}${heads}>
<noscript>
${blocks.map((block) => still(block, base, level))}
</noscript>
</${tag}>`;
  });
}

/** To paste into an article. `base` is the folder's address, with its closing slash. */
export function snippet(page: Page, base: string): string {
  return markup`${scripts(base)}\n${declaration(page, base)}\n${elements(page, base, 2)}\n`.text;
}

/** The script gives the frame the height of its content. Where it is stripped, the frame is as tall as the screen. */
export function frameSnippet({ title }: Page, base: string): string {
  return markup`<iframe src="${base}index.html" title="${title}" width="100%" style="height: 90vh" frameborder="0"></iframe>
<script async src="${base}resize.js"></script>\n`.text;
}

export function framePage(page: Page, around?: Surroundings): string {
  const base = around?.scripts ?? "";
  return markup`<!doctype html>
<html lang="${page.lang ?? "en"}"${around && markup` data-theme="auto" data-alone`}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title}</title>
<meta name="description" content="${page.summary}">
<meta property="og:title" content="${page.title}">
<meta property="og:description" content="${page.summary}">
<link rel="stylesheet" href="${base}embed.css">
<script type="module" src="${base}frame.js"></script>
${scripts(base)}
</head>
<body>
${around?.header}
${declaration(page, "")}
<main>
${elements(page, "", 1)}
</main>
${around?.footer}
</body>
</html>
`.text;
}
