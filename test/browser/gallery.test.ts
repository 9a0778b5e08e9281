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

test("the server of npm start opens on the national map, which leads to the states, the article and the gallery", async () => {
  const server = spawn(process.execPath, ["--import", "tsx", "scripts/serve.ts"], {
    env: { ...process.env, PORT: "0", HOST: "" },
  });
  onTestFinished(() => void server.kill());
  const [origin] = /http:\S+/.exec(String(await once(server.stdout, "data")));
  const get = (path) => fetch(new URL(path, origin));
  const [front, article, story] = await Promise.all(
    ["/", "/stories/article/", "/states/nc/"].map(async (path) => (await get(path)).text()),
  );
  expect(front.match(/<path id="shape-/g)).toHaveLength(50);
  expect(article).toContain("<h1>");
  expect(story).toContain('<postal-study pack="/packs/NC.pack">');
  const paths = new Set(
    [...(front + article + story).matchAll(/(?:href|src)="(\/.*?)"/g)].map(([, path]) => path),
  );
  expect([...paths]).toEqual(expect.arrayContaining(["/stories/", "/stories/article/", "/states/nc/"]));
  // Asking for a pack would download the Census Bureau's files.
  for (const path of paths) if (!path.startsWith("/packs/")) expect((await get(path)).status, path).toBe(200);
  for (const path of ["/package.json", "/states/de/"]) expect((await get(path)).status).toBe(404);
});
