import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { stories } from "../../scripts/gallery.js";

const TAGS = readdirSync("src/components").filter((name) => existsSync(`src/components/${name}/index.ts`));

test("every visual element has a story for each state, and one in Spanish", () => {
  const paths = stories().map(({ path }) => path);
  const wanted = TAGS.filter((tag) => tag !== "postal-study").flatMap((tag) =>
    ["ready", "empty", "loading", "error", "spanish"].map((state) => `${tag}/${state}.html`),
  );
  expect(wanted).toContain("study-loader/empty.html");
  expect(wanted.filter((path) => !paths.includes(path))).toEqual([]);
});

test("the dashboard holds every element", () => {
  const { source } = stories().find(({ group }) => group === "dashboard");
  expect(TAGS.filter((tag) => !source.includes(`<${tag}`))).toEqual([]);
});

test("the server of npm start gives the article, what it loads and the pages that it links to", async () => {
  const server = spawn(process.execPath, ["--import", "tsx", "scripts/serve.ts"], {
    env: { ...process.env, PORT: "0", HOST: "" },
  });
  onTestFinished(() => void server.kill());
  const [origin] = /http:\S+/.exec(String(await once(server.stdout, "data")));
  const article = await (await fetch(origin)).text();
  expect(article).toContain("<h1>Does Iowa");
  const paths = new Set([...article.matchAll(/(?:href|src)="(\/.*?)"/g)].map(([, path]) => path));
  expect([...paths]).toEqual(expect.arrayContaining(["/stories/", "/dist/traveling-mailman.js"]));
  for (const path of paths) expect((await fetch(new URL(path, origin))).status, path).toBe(200);
  expect((await fetch(new URL("/package.json", origin))).status).toBe(404);
});
