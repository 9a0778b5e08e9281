/** The HTML of a baked folder. */

import type { Tag } from "./elements.js";

export const STUDY_FILE = "study.mailman";

/** An element, and what takes its place for a reader without scripts. */
export interface Part {
  tag: Tag;
  image: string | null;
  words: string;
}

export interface Page {
  /** The study's id, which keeps it apart from another on the same page. */
  id: string;
  title: string;
  /** Where none was asked for, a snippet follows the article's language. */
  lang?: string;
  parts: Part[];
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function scripts(base: string): string {
  return `<link rel="stylesheet" href="${escape(base)}reserve.css">
<script type="module" src="${escape(base)}traveling-mailman.js"></script>`;
}

function declaration({ id }: Page, base: string): string {
  return `<postal-study id="${id}" saved="${escape(base)}${STUDY_FILE}"></postal-study>`;
}

function elements({ id, lang, parts }: Page, base: string): string {
  const element = ({ tag, image, words }: Part): string => {
    const still = image
      ? `<img src="${escape(base + image)}" width="100%" alt="${escape(words)}">`
      : `<p>${escape(words)}</p>`;
    return `<${tag} study="${id}"${lang ? ` lang="${lang}"` : ""}>\n  <noscript>${still}</noscript>\n</${tag}>`;
  };
  return parts.map(element).join("\n");
}

/** To paste into an article. `base` is the folder's address, with its closing slash. */
export function snippet(page: Page, base: string): string {
  return `${scripts(base)}\n${declaration(page, base)}\n${elements(page, base)}\n`;
}

/** For a system that strips scripts. The height is a first guess; the page reports its own to pym and AMP. */
export function frameSnippet({ title, parts }: Page, base: string): string {
  return `<iframe src="${escape(base)}index.html" title="${escape(title)}" width="100%" height="${750 * parts.length}" frameborder="0"></iframe>\n`;
}

export function framePage(page: Page): string {
  return `<!doctype html>
<html lang="${page.lang ?? "en"}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(page.title)}</title>
<link rel="stylesheet" href="embed.css">
${scripts("")}
<script type="module" src="frame.js"></script>
</head>
<body>
${declaration(page, "")}
<main>
${elements(page, "")}
</main>
</body>
</html>
`;
}
