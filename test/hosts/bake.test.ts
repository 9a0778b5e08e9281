import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { afterAll, beforeAll, expect, test } from "vitest";
import { axeViolations, overflow, reach, useBrowser } from "../support/browser.js";
import { useCommand } from "../support/command.js";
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
let origin, iowa;

beforeAll(async () => {
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  writeFileSync(path(`${NAME}.geojson`), JSON.stringify(town(() => ({ secret: "unpublished" })).units));
  writeFileSync(path("points.json"), JSON.stringify(town().points));
  iowa = await json(`bake --precision 0.03 --out iowa --url ${origin}/iowa`);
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
  ).toEqual(["all-elements.js", "reserve.css", "study.mailman", "traveling-mailman.js"]);
  expect(complaints).toEqual([]);
  expect(await overflow(page)).toBe(0);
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
  const whole = await json("sample --precision 0.03 --out whole.mailman");
  expect(iowa.sample).toEqual(whole);
  expect(await json(`${pick} --saved iowa/study.mailman`)).toEqual(
    await json(`${pick} --saved whole.mailman`),
  );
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
