import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { afterAll, beforeAll, expect, test } from "vitest";
import { axeViolations, overflow, reach, useBrowser } from "../support/browser.js";
import { CLI, useCommand } from "../support/command.js";
import { DIST } from "../support/server.js";
import { town } from "../support/town.js";

const site = useBrowser();
const { run, json, path } = useCommand();

// The baked folders have an origin of their own, which holds nothing else.
const files = sirv(path(), {
  dev: true,
  setHeaders: (response) => response.setHeader("Access-Control-Allow-Origin", "*"),
});
const server = createServer((request, response) => files(request, response));
const NAME = "<b>&amp;";
const TOWN = `--units ${NAME}.geojson --points points.json --plan side --epsilon 12000 --tolerance 0.13 --steps 300`;
const RELEASED = "plan-verdict,postal-network,cut-edge-histogram";
let origin, whole, iowa, story;

beforeAll(async () => {
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  writeFileSync(path(`${NAME}.geojson`), JSON.stringify(town(() => ({ secret: "unpublished" })).units));
  writeFileSync(path("points.json"), JSON.stringify(town().points));
  whole = await json("sample --precision 0.03 --out whole.mailman");
  iowa = await json(`bake --precision 0.03 --elements ${RELEASED} --out iowa --url ${origin}/iowa`);
  story = await json(`bake --saved whole.mailman --out story --url ${origin}/story`);
});
afterAll(() => server.close().closeAllConnections());

/** Notes the tasks that a page gives its workers. */
const WATCH = `globalThis.tasks = [];
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message) { tasks.push(message.name); post.call(this, message); };`;

test("the snippet paints the verdict from another origin, under a strict policy and with no sampling", async () => {
  const asked = [];
  const complaints = [];
  const page = await site.open(readFileSync(path("iowa/snippet.html"), "utf8"), {
    script: false,
    width: 360,
    csp: `default-src 'none'; script-src ${origin}; style-src ${origin}; connect-src ${origin}; worker-src blob:`,
    async before(page) {
      await page.addInitScript(WATCH);
      page.on("request", (request) => asked.push(request.url()));
      page.on("console", (message) => complaints.push(message.text()));
    },
  });
  await reach(page, "plan-verdict, postal-network, cut-edge-histogram");
  await page.locator("plan-verdict").getByText(iowa.sample.verdict).first().waitFor();
  const tasks = await page.evaluate<string[]>("tasks");
  expect(tasks.filter((name) => name !== "lostLoops")).toEqual(["unpackStudy"]);
  expect(
    asked
      .filter((url) => url.startsWith(origin))
      .map((url) => url.replace(/.*\//, ""))
      .sort(),
  ).toEqual(
    expect.arrayContaining(["all-elements.js", "reserve.css", "study.mailman", "traveling-mailman.js"]),
  );
  expect(asked.filter((url) => /worker|in-thread|state-/.test(url))).toEqual([]);
  expect(complaints).toEqual([]);
  expect(await overflow(page)).toBe(0);
});

test("by default it is the story, which computes nothing and finds a town", async () => {
  const page = await site.open(story.snippet, { script: false, before: (page) => page.addInitScript(WATCH) });
  await page.getByRole("heading", { level: 2, name: /^Iowa’s congressional map.*communities/ }).waitFor();
  await page.locator("postal-story plan-verdict").waitFor();
  await reach(page, "postal-story [state]");
  await page.getByRole("combobox").fill("Ames");
  await page.getByRole("option", { name: /^Ames/ }).first().waitFor();
  expect((await page.evaluate<string[]>("tasks")).filter((name) => name !== "lostLoops")).toEqual([
    "unpackStudy",
  ]);
  expect(site.logged).toEqual([]);
});

test("the folder has every file that is loaded on demand, but for other states'", () => {
  const lazy = readdirSync(`${DIST}/lazy`).filter((name) => !/^(state|towns)-/.test(name));
  expect(readdirSync(path("story/lazy"))).toEqual(expect.arrayContaining([...lazy, "towns-IA.js"]));
  expect(story.files.join()).not.toMatch(/state-|towns-TX/);
});

test("with scripts off, the story has its headline, its range and its pictures", async () => {
  const browser = (await site.open("", { script: false })).context().browser()!;
  const page = await browser.newPage({ javaScriptEnabled: false, viewport: { width: 360, height: 800 } });
  await page.goto(`${origin}/story/index.html`);
  expect(await page.locator("h1").innerText()).toMatch(/^Iowa’s congressional map/);
  expect(await page.locator("h1 + p").innerText()).toContain(`${Math.round(100 * whole.shareBelow)}% of`);
  expect(await page.locator("main").innerText()).toMatch(/Range: [^]*GeoNames/);
  const widths = await page
    .locator("img")
    .evaluateAll((all: HTMLImageElement[]) => all.map((one) => one.naturalWidth));
  expect(widths.filter((width) => width > 500)).toHaveLength(4);
  await page.close();
});

test("the frame takes the height of the story, and follows it", async () => {
  const page = await site.open(story.iframe, { script: false });
  const frame = page.frameLocator("iframe");
  const inner = () =>
    frame.locator("body").evaluate((body) => Math.ceil(body.getBoundingClientRect().height));
  const gap = async () => (await page.locator("iframe").boundingBox())!.height - (await inner());
  await frame.locator("details[part=method] > summary").click();
  await expect.poll(inner).toBeGreaterThan(2000);
  await expect.poll(gap).toBe(0);
  await page.setViewportSize({ width: 360, height: 800 });
  await expect.poll(gap).toBe(0);
});

test("with scripts off, the page and the snippet show pictures whose text has the verdict", async () => {
  const browser = (await site.open("", { script: false })).context().browser()!;
  const page = await browser.newPage({ javaScriptEnabled: false, viewport: { width: 360, height: 800 } });
  for (const url of [`${origin}/iowa/index.html`, site.host(iowa.snippet, { script: false })]) {
    await page.goto(url);
    const images = await page.locator("img").all();
    expect(images).toHaveLength(3);
    expect(await images[0].getAttribute("alt")).toContain(iowa.sample.verdict);
    for (const image of images) {
      const { width, height } = (await image.boundingBox())!;
      expect([width > 300 && width <= 360, height > 100]).toEqual([true, true]);
      expect(await image.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(500);
    }
  }
  await page.close();
});

test("the iframe page shows the verdict, and tells its host its height", async () => {
  const page = await site.open(iowa.iframe, {
    script: false,
    before: (page) =>
      page.addInitScript(`addEventListener("message", ({ data }) => (globalThis.heard = data))`),
  });
  const frame = page.frameLocator("iframe");
  await frame.locator("plan-verdict").getByText(iowa.sample.verdict).first().waitFor();
  const height = () =>
    frame.locator("body").evaluate((body) => Math.ceil(body.getBoundingClientRect().height));
  await expect
    .poll(async () => (await page.evaluate<number>("globalThis.heard?.height")) - (await height()))
    .toBe(0);

  const alone = await site.visit(`${origin}/iowa/index.html`);
  await reach(alone, "main > *");
  expect(await axeViolations(alone)).toEqual([]);
});

test("a baked study has no exact shapes, yet scores and replays as the whole one does", async () => {
  const pick = "score --pick 2:700";
  expect(iowa.sample).toEqual(whole);
  expect(await json(`${pick} --saved iowa/study.mailman`)).toEqual({
    ...(await json(`${pick} --saved whole.mailman`)),
    files: expect.any(Array),
  });
  const { status, stderr } = await run("score --saved iowa/study.mailman --epsilon 90000");
  expect([status, stderr]).toEqual([2, expect.stringContaining("without exact shapes")]);
});

test("two baked studies share a page, with any elements, and a name stays text", async () => {
  const elements =
    "plan-scorecard,plan-editor,plan-sampler,ensemble-map,persistence-barcode,plan-sensitivity";
  const other = await json(
    `bake ${TOWN} --chains 1 --lang es --elements ${elements} --out a/town --url ${origin}/a/town/`,
  );
  const page = await site.open(iowa.snippet + other.snippet, { script: false });
  await reach(page, `postal-network,${elements}`);
  await page.locator("plan-sampler").getByText(`Datos: ${NAME}.geojson`).waitFor();
  const facts = await page
    .locator("postal-study")
    .evaluateAll((all) =>
      all.map(({ study }) => [
        study.tables.units.numRows,
        study.runs.sensitivity.status,
        "secret" in study.analysis.dataset.units.columns,
      ]),
    );
  expect(facts).toEqual([
    [99, "idle", false],
    [16, "done", false],
  ]);
});

test("a folder is baked again only if it was baked before, and keeps what was added to it", async () => {
  mkdirSync(path("mine"));
  writeFileSync(path("mine/index.html"), "my page");
  expect(await run("bake --steps 1e12 --out mine")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("holds other files"),
  });
  expect([readdirSync(path("mine")), readFileSync(path("mine/index.html"), "utf8")]).toEqual([
    ["index.html"],
    "my page",
  ]);

  await json(`bake ${TOWN} --elements cut-edge-histogram --out twice`);
  writeFileSync(path("twice/notes.txt"), "mine");
  const again = await json(`bake ${TOWN} --elements plan-verdict --out twice`);
  const found = readdirSync(path("twice"), { recursive: true }).map((name) => `${name}`.replace("\\", "/"));
  expect(found.sort()).toEqual([...again.files, "lazy", "notes.txt"].sort());
  expect(found.join()).not.toContain("histogram");
});

test("baking again loses no file of the user's, whether added or edited", async () => {
  const bake = `bake ${TOWN} --out own --elements`;
  await json(`${bake} cut-edge-histogram`);
  const mine = ["network.png", "histogram.png", "index.html"];
  for (const name of mine) writeFileSync(path("own", name), `my ${name}`);
  expect(await run(`${bake} postal-network`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/network\.png would be overwritten/),
  });
  expect((await run(`${bake} plan-scorecard`)).stderr).toContain("index.edited.html");
  expect(
    ["network.png", "histogram.png", "index.edited.html"].map((name) =>
      readFileSync(path("own", name), "utf8"),
    ),
  ).toEqual(mine.map((name) => `my ${name}`));
});

test("after Ctrl-C nothing is baked, and the run can be carried on and baked at a time limit", async () => {
  const flags = `bake ${TOWN.replace("300", "1e11")} --burn-in 10 --workers 1 --out long`;
  const child = spawn(process.execPath, [CLI, ...flags.split(" ")], { cwd: path() });
  await new Promise((done) => child.stderr.on("data", (text) => `${text}`.includes("steps") && done(text)));
  child.kill("SIGINT");
  expect([(await once(child, "close"))[0], existsSync(path("long"))]).toEqual([130, false]);

  const { sample } = await json("bake --continue long-stopped.mailman --time-limit 0.3 --out long");
  expect([sample.stopped, existsSync(path("long/index.html"))]).toEqual(["time", true]);
  expect((await json("sample --saved long-stopped.mailman")).samples).toBe(sample.samples);
});
