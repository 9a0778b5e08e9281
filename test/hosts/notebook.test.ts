import { join } from "node:path";
import { build } from "esbuild";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { TAGS } from "../../scripts/build/bundle.js";
import { useBrowser } from "../support/browser.js";
import { snippet } from "../support/snippets.js";
import { town } from "../support/town.js";

const site = useBrowser();
const { units, points } = town((column) => ({ district: column < 2 ? "West" : "East" }));
let host: string;

beforeAll(async () => {
  const entryPoints = [join(import.meta.dirname, "../support/observable.js")];
  host = (await build({ entryPoints, bundle: true, format: "esm", write: false })).outputFiles[0].text;
});

const guide = () =>
  snippet("code.md", "viewof map").replace("https://cdn.example.org/traveling-mailman", site.cdn);

const define = (page: Page, ...cells: string[]) =>
  page.evaluate(`define(${JSON.stringify(cells.join("\n\n"))})`);
const cell = (page: Page, expression: string) =>
  expect.poll(() => page.evaluate(expression), { timeout: 60_000 });
const workers = (page: Page) => expect.poll(() => page.workers().length);

/** A notebook with the town's files attached and the package imported as `mailman`. */
async function notebook(...cells: string[]) {
  const files = {
    "host.js": host,
    "units.geojson": JSON.stringify(units),
    "points.csv": ["name,longitude,latitude", ...points.map(Object.values)].join("\n"),
  };
  const page = await site.open('<script type="module" src="host.js"></script>', {
    script: false,
    files,
    height: 9000,
  });
  await define(page, guide().split("\n\n")[0], ...cells);
  return page;
}

test("the guide's cells read attachments, and a bound slider and the elements move one another", async () => {
  const page = await notebook(guide());
  await cell(page, "cells.report?.reference.adjacencyCutEdges").toBe(4);
  const slider = page.locator("main > div > form input[type=number]");
  await expect.poll(async () => Number(await slider.inputValue())).toBeCloseTo(11_100, -2);

  await slider.fill("9000");
  await cell(page, "[cells.epsilon, cells.map.epsilon, cells.edges.numRows]").toEqual([9000, 9000, 12]);
  await cell(page, "cells.report?.methods.network.edges").toBe(12);

  await page.evaluate("cells.study.update({ epsilon: 12000 })");
  await cell(page, "cells.edges.numRows").toBe(24);
  await expect.poll(() => slider.inputValue()).toBe("12000");
});

test("every element is a view whose cell has a value before the study does", async () => {
  const tags = TAGS.filter((tag) => tag !== "postal-study");
  const page = await notebook(
    ...tags.map(
      (tag, i) =>
        `viewof v${i} = (mailman, Object.assign(document.createElement("${tag}"), {study: new Promise(() => {})}))`,
    ),
  );
  await cell(page, `[${tags.map((_, i) => `cells.v${i}`)}]`).toEqual(tags.map(() => null));
});

test("an element's own controls do not rerun its cell while its value stays", async () => {
  const page = await notebook("viewof report = new mailman.PlanSampler()");
  const seed = page.locator("plan-sampler").getByLabel("Seed");
  await seed.fill("7");
  await seed.blur();
  await cell(page, "cells['viewof report'].source.settings.seed").toBe(7);
  expect(await page.evaluate("runs.report")).toBe(1);
});

test("a study takes promises, GeoJSON and tables from the notebook's own Arrow", async () => {
  const page = await notebook(
    `units = FileAttachment("units.geojson").json()`,
    // 64-bit sums and dictionary-coded text, as DuckDB gives them.
    `table = Arrow.tableFromJSON(units.features.map(({properties: {id}}, i) => ({id, people: BigInt(i < 8 ? 200 : 300), half: i < 8 ? "South" : "North"})))`,
    `points = Arrow.tableFromJSON(${JSON.stringify(points)})`,
    `declared = Object.assign(new mailman.PostalStudy(), {units, table: Promise.resolve(table), points, population: "people", plan: "half", epsilon: 12000})`,
    `viewof scores = Object.assign(new mailman.PlanScorecard(), {study: Promise.resolve(declared.study)})`,
  );
  await cell(page, "cells.scores?.[0]").toMatchObject({
    cutEdges: 4,
    districts: [
      { id: "North", population: 2400 },
      { id: "South", population: 1600 },
    ],
  });
  expect(
    await page.evaluate("cells.declared.study.tables.points.constructor === cells.points.constructor"),
  ).toBe(false);
});

test("rerun cells leak no worker", async () => {
  const page = await notebook(
    "viewof report = Object.assign(new mailman.PlanSampler(), {study, autostart: true})",
  );
  await page.evaluate("window.studies = []");
  for (const seed of [1, 2, 3]) {
    await define(page, `study = mailman.createStudy({steps: 1e10, chains: 2, seed: ${seed}})`);
    await cell(page, `cells.study?.settings?.seed === ${seed} && cells.study.runs.sample.steps > 0`).toBe(
      true,
    );
    await page.evaluate("void studies.push(cells.study)");
  }
  await cell(page, "studies.map((study) => study.runs.sample.status)").toEqual([
    "paused",
    "paused",
    "running",
  ]);
  await workers(page).toBeGreaterThan(0);
  await define(page, "viewof report = Inputs.text()");
  await workers(page).toBe(0);
});

test("the guide's cell that samples in code ends its run when it is replaced", async () => {
  const page = await notebook(snippet("code.md", "invalidation.then"));
  await workers(page).toBeGreaterThan(0);
  await define(page, "ensemble = null");
  await workers(page).toBe(0);
  expect(await page.evaluate("cells.ensemble")).toBe(null);
});

test("the dashboard guide's page reports the editor's plan and an error", async () => {
  const page = await site.open(snippet("code.md", "<plan-editor>"));
  const output = () => page.locator("main > output").innerText();
  await expect.poll(output).toBe("This plan cuts 526 links.");
  await page.locator("postal-study").evaluate((study) => study.setAttribute("tolerance", "wide"));
  await expect.poll(output).toContain('tolerance cannot be "wide"');
});
