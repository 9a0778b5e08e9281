import { existsSync, readdirSync, readFileSync } from "node:fs";
import type { RequestListener, ServerResponse } from "node:http";
import { join, resolve } from "node:path";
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

/** The stories of an element are in a folder named for its tag. The other folders hold whole pages. */
const isElement = (group: string) => existsSync(join(ROOT, "src/components", group, "index.ts"));

/** Pages before elements; within an element, its usual look first and its waiting and failing states last. */
function rank(path: string): string {
  const [group, file] = path.split("/");
  const place = /^(ready|index)\./.test(file) ? 0 : /^(empty|error|loading)\./.test(file) ? 2 : 1;
  return `${Number(isElement(group))} ${group} ${place} ${file}`;
}

/** Every story: an HTML file in a folder of `stories/`, with `<!-- Title: one sentence. -->` at its head. */
export function stories(): Story[] {
  return readdirSync(FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name }) => readdirSync(join(FOLDER, name)).map((file) => `${name}/${file}`))
    .filter((path) => path.endsWith(".html"))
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
<nav aria-label="Site"><a href="/">Atlas</a> <a href="/stories/article/">Article</a> <a href="/stories/dashboard/">Dashboard</a> <a href="/stories/">Gallery</a></nav>
<main>${body}</main>
</html>`;
}

function siblings({ group, path }: Story, all: Story[]): string {
  const links = all
    .filter((story) => story.group === group)
    .map(
      (story) =>
        `<a href="/stories/${escape(story.path)}"${story.path === path ? ' aria-current="page"' : ""}>${escape(story.title)}</a>`,
    );
  return links.length > 1 ? `<nav class="story-tabs" aria-label="Stories">${links.join(" ")}</nav>` : "";
}

function storyPage(story: Story, all: Story[]): string {
  const { group, title, summary, source } = story;
  if (isDocument(source)) return source;
  const markup = source.replace(/^\s*<!--[^]*?-->/, "").trim();
  return page(
    title,
    `<header class="story-header"><p class="story-group">${escape(group)}</p><h1>${escape(title)}</h1><p>${escape(summary)}</p>${siblings(story, all)}</header>
${markup}
<details class="story-source"><summary>Markup</summary><pre>${escape(markup)}</pre></details>`,
    '<script type="module" src="/dist/traveling-mailman.js"></script>',
  );
}

function indexPage(): string {
  const all = stories();
  const heading = ({ group }: Story) => (isElement(group) ? `<${group}>` : "Whole pages");
  const sections = [...new Set(all.map(heading))].map((name) => {
    const items = all
      .filter((story) => heading(story) === name)
      .map(
        ({ path, title, summary }) =>
          `<li><a href="/stories/${escape(path)}">${escape(title)}</a> ${escape(summary)}</li>`,
      );
    return `<section class="story-list"><h2>${escape(name)}</h2><ul>${items.join("")}</ul></section>`;
  });
  const header = `<header class="story-header"><h1>Gallery</h1><p>Every element in every state, with its markup. Each page follows your system's light or dark setting.</p></header>`;
  return page("Gallery", header + sections.join(""));
}

function sendHtml(response: ServerResponse, html: string, status = 200): void {
  response.writeHead(status, { "Content-Type": "text/html; charset=utf-8" }).end(html);
}

/** Serves the atlas at `/`, the gallery at `/stories/`, the build at `/dist/`, and packages that stories load. */
export function gallery(dist: string): RequestListener {
  const folders = new Map(
    Object.entries({ stories: FOLDER, dist, node_modules: join(ROOT, "node_modules") }).map(
      ([name, folder]) => [name, sirv(folder, { dev: true })],
    ),
  );
  return (request, response) => {
    const path = request.url!.replace(/\?.*/, "");
    const missing = () => sendHtml(response, page("Not found", "<h1>Not found</h1>"), 404);
    if (path === "/favicon.ico") return void response.writeHead(204).end();
    if (path === "/stories" || path === "/stories/") return sendHtml(response, indexPage());
    if (/^\/($|atlas\.|states\/)/.test(path)) {
      // Most tests never ask for it, and it is slow to load.
      return void import("./nation.js").then(({ nationalPage }) => {
        const found = nationalPage(path);
        if (found) response.writeHead(200, { "Content-Type": found.type }).end(found.body);
        else missing();
      });
    }
    const wanted = path.replace(/\/$/, "/index.html");
    const all = wanted.endsWith(".html") ? stories() : [];
    const story = all.find((story) => `/stories/${story.path}` === wanted);
    if (story) return sendHtml(response, storyPage(story, all));

    const [, top, rest] = /^\/([^/]*)(.*)/.exec(path) ?? [];
    const folder = folders.get(top);
    if (!folder) return missing();
    request.url = rest || "/";
    folder(request, response, missing);
  };
}
