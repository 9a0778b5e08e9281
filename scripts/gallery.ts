import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { RequestListener, ServerResponse } from "node:http";
import { join, resolve, sep } from "node:path";
import sirv from "sirv";

const ROOT = resolve(import.meta.dirname, "..");
const FOLDER = join(ROOT, "stories");

export interface Story {
  /** Below `stories/`, such as "postal-network/ready.html". */
  path: string;
  group: string;
  title: string;
  summary: string;
  source: string;
}

const escape = (text: string) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export const isDocument = (html: string): boolean => /^\s*(<!--[^]*?-->\s*)?<!doctype/i.test(html);

/** Every story: an HTML file in a folder of `stories/`, with `<!-- Title: one sentence. -->` at its head. */
export function stories(): Story[] {
  const paths = readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).map((path) =>
    path.replaceAll(sep, "/"),
  );
  const rank = (path: string) => path.replace(/\/(ready|index)\.html$/, "/");
  return paths
    .filter((path) => /^[^/]+\/[^/]+\.html$/.test(path))
    .sort((a, b) => (rank(a) < rank(b) ? -1 : 1))
    .map((path) => {
      const source = readFileSync(join(FOLDER, path), "utf8");
      const [, title, summary = ""] = /^\s*(?:<!doctype html>\s*)?<!--\s*([^:]+?):\s*([^]*?)\s*-->/i.exec(
        source,
      ) ??
        /<title>(.*?)<\/title>/.exec(source) ?? [path, path];
      return {
        path,
        group: path.split("/")[0],
        title,
        summary: summary.replace(/^./, (first) => first.toUpperCase()),
        source,
      };
    });
}

function page(title: string, body: string, head = ""): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · traveling-mailman</title>
<link rel="stylesheet" href="/stories/gallery.css">
${head}
<nav aria-label="Site"><a href="/">Article</a> <a href="/stories/">Gallery</a></nav>
<main>${body}</main>
</html>`;
}

function storyPage({ group, title, summary, source }: Story): string {
  if (isDocument(source)) return source;
  const markup = source.replace(/^\s*<!--[^]*?-->/, "").trim();
  return page(
    title,
    `<header class="story-header"><p class="story-group">${escape(group)}</p><h1>${escape(title)}</h1><p>${escape(summary)}</p></header>
${markup}
<details class="story-source"><summary>Markup</summary><pre>${escape(markup)}</pre></details>`,
    '<script type="module" src="/dist/traveling-mailman.js"></script>',
  );
}

function indexPage(): string {
  const all = stories();
  const sections = [...new Set(all.map(({ group }) => group))].map((name) => {
    const items = all
      .filter(({ group }) => group === name)
      .map(
        ({ path, title, summary }) =>
          `<li><a href="/stories/${escape(path)}">${escape(title)}</a> ${escape(summary)}</li>`,
      );
    return `<section class="story-list"><h2>${escape(name)}</h2><ul>${items.join("")}</ul></section>`;
  });
  const header = `<header class="story-header"><h1>Gallery</h1><p>Every element in every state. Each page follows your system's light or dark setting and shows its own markup.</p></header>`;
  return page("Gallery", header + sections.join(""));
}

export function sendHtml(response: ServerResponse, html: string, status = 200): void {
  response.writeHead(status, { "Content-Type": "text/html; charset=utf-8" }).end(html);
}

/** Serves the article at `/`, the gallery at `/stories/`, the build at `/dist/`, and packages that stories load. */
export function gallery(dist: string): RequestListener {
  const folders = new Map(
    Object.entries({ stories: FOLDER, dist, node_modules: join(ROOT, "node_modules") }).map(
      ([name, folder]) => [name, sirv(folder, { dev: true })],
    ),
  );
  const article = existsSync(join(FOLDER, "article")) ? sirv(join(FOLDER, "article"), { dev: true }) : null;
  return (request, response) => {
    const path = request.url!.replace(/\?.*/, "");
    const missing = () => sendHtml(response, page("Not found", "<h1>Not found</h1>"), 404);
    if (path === "/favicon.ico") return void response.writeHead(204).end();
    if (path === "/stories" || path === "/stories/") return sendHtml(response, indexPage());
    const wanted = path === "/" ? "/stories/article/index.html" : path.replace(/\/$/, "/index.html");
    const story = wanted.endsWith(".html") && stories().find((story) => `/stories/${story.path}` === wanted);
    if (story) return sendHtml(response, storyPage(story));
    if (path === "/") return sendHtml(response, indexPage());

    const [, top, rest] = /^\/([^/]*)(.*)/.exec(path) ?? [];
    const folder = folders.get(top);
    // The article is served at the root, so its own files are looked for there too.
    if (!folder) return article ? article(request, response, missing) : missing();
    request.url = rest || "/";
    folder(request, response, missing);
  };
}
