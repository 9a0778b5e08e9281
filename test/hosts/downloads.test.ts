import { readFileSync } from "node:fs";
import { tableFromIPC } from "apache-arrow";
import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { reach, useBrowser } from "../support/browser.js";
import { useCommand } from "../support/command.js";
import { town } from "../support/town.js";

const site = useBrowser();
const { json, path } = useCommand();

const files = { "units.geojson": JSON.stringify(town().units), "points.json": JSON.stringify(town().points) };
const STUDY = `<postal-study units="units.geojson" points="points.json" plan="side" epsilon="12000" tolerance="0.13"
  compactness-slack="1" steps="300" chains="2"></postal-study>`;
const TAGS = [
  "postal-network",
  "persistence-barcode",
  "plan-sampler",
  "cut-edge-histogram",
  "plan-verdict",
  "ensemble-map",
  "plan-sensitivity",
  "plan-editor",
];

/** Everything in an element's menu, by file name. */
async function downloadAll(element: Locator): Promise<[string, Buffer][]> {
  await element.getByRole("button", { name: "Download", exact: true }).click();
  const buttons = element.locator('[part="downloads"] button');
  await buttons.first().waitFor();
  const found = [];
  for (const button of await buttons.all()) {
    const [download] = await Promise.all([element.page().waitForEvent("download"), button.click()]);
    found.push([download.suggestedFilename(), readFileSync(await download.path())]);
    await download.saveAs(path(download.suggestedFilename()));
  }
  return found;
}

test("the menus give every figure and every file, and the study reopens in the command and in a page", async () => {
  const page = await site.open(STUDY + TAGS.map((tag) => `<${tag}></${tag}>`).join(""), { files });
  const results = await page.locator("postal-study").evaluate(async ({ study }) => {
    for (const kind of ["sample", "optimize", "sensitivity"]) await study[kind]();
    return study.results;
  });
  const got = new Map<string, Buffer>();
  for (const tag of TAGS) {
    await reach(page, tag);
    for (const [name, bytes] of await downloadAll(page.locator(tag))) got.set(name, bytes);
  }

  for (const name of [
    "network",
    "barcode",
    "diagram",
    "trace",
    "trade-off",
    "histogram",
    "verdict",
    "ensemble-map",
    "sensitivity",
    "edited-plan",
  ]) {
    const svg = await page.evaluate(
      (text) => {
        const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
        return {
          errors: root.querySelectorAll("parsererror").length,
          words: root.textContent,
          height: Number(root.getAttribute("height")),
        };
      },
      `${got.get(`${name}.svg`)}`,
    );
    expect(svg, name).toMatchObject({
      errors: 0,
      words: expect.stringContaining("Data: units.geojson; points.json."),
    });
    const png = got.get(`${name}.png`)!;
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(20)], name).toEqual(["PNG", 2 * svg.height]);
  }
  expect(`${got.get("plan.csv")}`).toMatch(/^id,district\nu0000,west\n/);
  expect(JSON.parse(`${got.get("plan.geojson")}`).features).toHaveLength(2);
  expect(JSON.parse(`${got.get("network.geojson")}`).features).toHaveLength(24);
  expect(JSON.parse(`${got.get("graph.json")}`).nodes).toHaveLength(16);
  expect(tableFromIPC(got.get("samples.arrow")!).numRows).toBe(results.sample.samples);
  expect(`${got.get("samples.csv")}`.trimEnd().split("\n")).toHaveLength(1 + results.sample.samples);
  expect(`${got.get("sensitivity.csv")}`.trimEnd().split("\n")).toHaveLength(
    1 + results.sensitivity.rows.length,
  );

  const plain = (value) => JSON.parse(JSON.stringify(value));
  expect(await json("sample --saved study.mailman")).toMatchObject(plain(results.sample));
  const { chain, step, cutEdges } = tableFromIPC(got.get("samples.arrow")!).get(400)!;
  expect(await json(`score --saved study.mailman --pick ${chain}:${step}`)).toMatchObject({ cutEdges });

  const later = await site.open(
    '<postal-study saved="study.mailman"></postal-study><plan-verdict></plan-verdict>',
    {
      files: { "study.mailman": got.get("study.mailman")! },
    },
  );
  await later.getByText(results.sample.verdict).first().waitFor();
  expect(plain(await later.locator("postal-study").evaluate(({ study }) => study.results))).toEqual(
    plain(results),
  );
});

test("a damaged study is explained in the element", async () => {
  const page = await site.open(
    '<postal-study saved="run.mailman"></postal-study><postal-network></postal-network>',
    {
      files: { "run.mailman": "PK\x03\x04 and no more" },
    },
  );
  await reach(page, "postal-network", "error");
  await page.getByText(/run\.mailman .*damaged/).waitFor();
});
