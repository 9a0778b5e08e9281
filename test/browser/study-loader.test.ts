import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tableFromArrays, tableToIPC } from "apache-arrow";
import { unzipSync } from "fflate";
import { topology } from "topojson-server";
import { expect, onTestFinished, test } from "vitest";
import { loadState } from "../../src/engine/bundled/load.js";
import { buildPack } from "../../src/engine/census/build.js";
import { writePack } from "../../src/engine/pack/file.js";
import { axeViolations, overflow, reach, says, useBrowser, words } from "../support/browser.js";
import { drop, settled, verdict } from "../support/loader.js";
import { box, collection, fixture, polygon } from "../unit/read/support.js";

const site = useBrowser();

// Sixteen square cells with a point in each. The plan is the western half and the eastern half.
const CELLS = Array.from({ length: 16 }, (_, i) => ({ id: `c${i}`, x: i % 4, y: Math.floor(i / 4) }));
const csv = (header, row) => [header, ...CELLS.map(row)].join("\n");
const cells = (properties?) =>
  collection(
    CELLS.map((c) =>
      polygon({ id: c.id, ...properties?.(c) }, box(c.x / 10, c.y / 10, (c.x + 1) / 10, (c.y + 1) / 10)),
    ),
  );
const half = ({ x }) => (x < 2 ? "West" : "East");
const SHAPES = { "cells.geojson": JSON.stringify(cells()) };
const PEOPLE = { "people.csv": csv("id,population", ({ id }) => `${id},100`) };
const PLAN = { "halves.csv": csv("id,district", (cell) => `${cell.id},${half(cell)}`) };
const POINTS = { "offices.csv": csv("lon,lat", ({ x, y }) => `${(x + 0.5) / 10},${(y + 0.5) / 10}`) };
const ALL = { ...POINTS, ...PLAN, ...PEOPLE, ...SHAPES };

// At this ε a point is linked to the four beside it, 11.1 km away, and not to those at its corners.
const STUDY = `<postal-study epsilon="12000" steps="4000" compactness-slack="1"></postal-study>`;

async function open(html = "", options = {}) {
  const page = await site.open(`${html || STUDY}<study-loader></study-loader>`, options);
  await page.locator("study-loader [part=drop]").waitFor();
  await page.evaluate(`window.loader = document.querySelector("study-loader");
    window.study = document.querySelector("postal-study").study;
    window.events = [];
    for (const type of ["input", "study-error"]) document.addEventListener(type, ({ target }) => target === loader && events.push(type));`);
  const file = (name) => page.getByRole("group", { name, exact: true });
  return {
    page,
    file,
    summary: page.locator("study-loader [part=summary]"),
    failure: page.locator("#failure"),
  };
}

test("dropped files reach a verdict, and go nowhere", async () => {
  const { page, file, summary } = await open(`${STUDY}<plan-verdict autostart></plan-verdict>`);
  await verdict(page);
  const requests = [];
  page.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  await drop(page, ALL);

  await says(
    summary,
    "Units 16 from cells.geojson People 1,600 Points 16 from offices.csv Reference plan 2 districts: halves.csv",
  );
  const roles = await Promise.all(
    Object.keys(ALL).map((name) => file(name).getByLabel("Use as").inputValue()),
  );
  expect(roles).toEqual(["points", "plan", "table", "units"]);
  await says(page.locator("[part=sentence]"), "cuts 4 links between nearby points");
  // No way of halving a 4 × 4 grid cuts fewer than a straight line's four links.
  expect(await verdict(page)).toMatchObject({
    converged: true,
    shareBelow: 0,
    methods: { network: { edges: 24 } },
  });
  expect(await page.evaluate("[events, loader.value.units.name]")).toEqual([["input"], "cells.geojson"]);
  expect(requests.filter((request) => !/^GET (blob:|\S+\/lazy\/[\w.-]+\.js$)/.test(request))).toEqual([]);
});

test("a failed load leaves the study and its results, and a corrected column mends it", async () => {
  const { page, summary, failure } = await open();
  await page.evaluate("study.sample().then((report) => void (window.before = report))");
  await drop(page, { ...SHAPES, "census.csv": csv("id,homes,everyone", ({ id }) => `${id},3,7`) });
  await says(
    failure,
    /earlier data is still in use.*census.csv has no column that is recognised as the population/,
  );
  await says(summary, "99 counties of Iowa People 3,190,369");
  expect(await page.evaluate("[study.results.sample === before, study.error, loader.value, events]")).toEqual(
    [true, null, null, ["study-error"]],
  );
  expect(await page.getByRole("alert").count()).toBe(1);
  expect(await axeViolations(page)).toEqual([]);

  // By keyboard, from the name of the control in the message.
  await failure.getByRole("button", { name: "Population column" }).press("Enter");
  await page.keyboard.press("e");
  await says(summary, "16 from cells.geojson People 112");
  expect(await failure.count()).toBe(0);
  expect(await page.evaluate("[loader.value.population, loader.shadowRoot.activeElement.name]")).toEqual([
    "everyone",
    "population",
  ]);
});

test("several tables and point files are all read, and columns that differ are offered as a choice", async () => {
  const { page, file, summary, failure } = await open();
  const [header, ...offices] = POINTS["offices.csv"].split("\n");
  await drop(page, {
    ...SHAPES,
    ...PEOPLE,
    "votes.csv": csv("id,dem,rep", ({ id }) => `${id},30,20`) + "\nelsewhere,1,1",
    "south.csv": [header, ...offices.slice(0, 6)].join("\n"),
    "north.csv": [header, ...offices.slice(6)].join("\n"),
    "plan.csv": csv("id,district,New District", (cell) => `${cell.id},${half(cell)},${cell.y}`),
  });
  await says(failure, "district and New District");
  await page.locator("[part=choices]").getByRole("button", { name: "Use “New District”" }).click();
  await says(summary, /People 1,600 Points 16 from north.csv and south.csv .* 4 districts: plan.csv/);
  await says(file("votes.csv"), "16 of 17 rows used, ids from id, votes from dem, rep.");
  await says(file("people.csv"), "All 16 rows used, ids from id, population from population.");
  await page.getByRole("button", { name: "Remove south.csv" }).click();
  await says(summary, "Points 10 from north.csv");
});

test("a file can be given another role, removed, and started over from", async () => {
  const { page, file, summary } = await open();
  await drop(page, {
    ...SHAPES,
    ...PEOPLE,
    "mine.csv": csv("id,note,side", (cell) => `${cell.id},x,${half(cell)}`),
  });
  await file("people.csv").getByLabel("Use as").selectOption("table");
  await file("mine.csv").getByLabel("Use as").selectOption("plan");
  await file("mine.csv").getByLabel("District column").selectOption("side");
  await says(summary, /People 1,600 .* 2 districts: mine.csv/);
  await page.getByRole("button", { name: "Remove mine.csv" }).click();
  await says(summary, "Reference plan None A verdict needs a reference plan");
  await page.getByRole("button", { name: "Start over" }).click();
  await says(summary, /99 counties of Iowa.* 4 districts: enacted/);
  expect(await page.evaluate("loader.value")).toBe(null);
  expect(await page.locator("[part=file]").count()).toBe(0);
});

test("a shapefile is read zipped, from loose parts that come one at a time, and from a folder", async () => {
  const { page, summary, failure } = await open();
  const zip = readFileSync(fixture("utm.shp.zip"));
  const parts = Object.entries(unzipSync(zip));
  const part = (extension) => ({
    [`cells.${extension}`]: parts.find(([name]) => name.endsWith(extension))[1],
  });

  await drop(page, part("shp"));
  await says(page.locator("[part=file]"), "add cells.dbf");
  await drop(page, { ...part("dbf"), ...part("shx") });
  await says(failure, "Projection");
  await drop(page, part("prj"));
  await says(summary, "6 from cells.shp People 1,231,887");
  expect(await page.locator("[part=file]").count()).toBe(1);

  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Choose files" }).press("Enter");
  await (await choosing).setFiles({ name: "zipped.zip", mimeType: "application/zip", buffer: zip });
  await says(summary, "6 from zipped.zip People 1,231,887");

  const scratch = mkdtempSync(join(tmpdir(), "loader-"));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const folder = join(scratch, "download");
  mkdirSync(folder);
  for (const [name, bytes] of parts) writeFileSync(join(folder, name.replace(/^.*\./, "unzipped.")), bytes);
  const session = await page.context().newCDPSession(page);
  const { x, y } = await page.locator("[part=drop]").boundingBox();
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await session.send("Input.dispatchDragEvent", { type, x: x + 20, y: y + 20, data });
  await says(summary, "6 from unzipped.shp People 1,231,887");
});

test("TopoJSON, a graph, Arrow and a workbook are recognised", async () => {
  const { page, summary } = await open();
  const arrow = tableToIPC(
    tableFromArrays({ id: CELLS.map(({ id }) => id), population: new Int32Array(16).fill(5) }),
  );
  await drop(page, {
    "topology.json": JSON.stringify(topology({ cells: cells() })),
    "people.arrow": arrow,
  });
  await says(summary, "16 from topology.json People 80");

  const nodes = [1, 2, 3, 4, 5, 6].map((i) => ({ id: `0100${i}` }));
  const adjacency = nodes.map((_, i) => nodes.slice(i + 1, i + 2));
  await drop(page, {
    "graph.json": JSON.stringify({ nodes, adjacency }),
    "grid.xlsx": readFileSync(fixture("grid.xlsx")),
  });
  await says(summary, "6 from graph.json People 1,231,887");
});

test("a column that looks like a plan is offered, and names stay text", async () => {
  const { page, summary } = await open();
  const name = "<img src=x onerror=alert(1)>.json";
  await drop(page, { [name]: JSON.stringify(cells((cell) => ({ population: 1, district: half(cell) }))) });
  await page.getByRole("button", { name: "Use the column district" }).click();
  await says(summary, "2 districts: district");
  await says(summary, `16 from ${name}`);
  expect(await page.locator("img").count()).toBe(0);
});

test("a file that cannot be read says why, and changes nothing", async () => {
  const { page, file } = await open();
  await drop(page, { "report.pdf": "%PDF-1.7", "nothing.csv": "" });
  await says(file("report.pdf"), "is a PDF");
  await says(file("nothing.csv"), "is empty");
  expect(await page.evaluate("[loader.value, events]")).toEqual([null, []]);
});

test("a state brings its counties, and asks for their population", async () => {
  const { page, summary } = await open("", { width: 360 });
  const states = page.getByLabel("State");
  expect(await states.locator("option").count()).toBe(51);
  await says(page.locator("#states"), "people and an enacted plan for Iowa only");
  expect(await states.locator("optgroup").first().locator("option").allTextContents()).toEqual(["Iowa"]);
  await states.selectOption({ label: "Delaware" });
  await says(summary, /3 counties of Delaware People Not known yet .*stand-in.* table P1 of the 2020/);
  await drop(page, {
    "p1.csv": "GEO_ID,P1_001N\nGeography,Total\n0500000US10001,1\n0500000US10003,20\n0500000US10005,300",
  });
  await says(summary, "3 counties of Delaware People 321");
  expect([await overflow(page), await axeViolations(page)]).toEqual([0, []]);
});

test("a state comes as its pack where the page has one, and a pack can be dropped", async () => {
  const rows = ["001", "003", "005"].map((county, i) => `10,${county},${100 * (i + 1)},39.0,-75.5\n`);
  const bytes = new TextEncoder().encode(`STATEFP,COUNTYFP,POPULATION,LATITUDE,LONGITUDE\n${rows.join("")}`);
  const sources = { state: await loadState("DE"), level: "county", shapes: null, plan: null } as const;
  const pack = writePack(await buildPack({ ...sources, people: { name: "people.txt", bytes } }));
  const { page, summary, failure } = await open(
    `<meta name="traveling-mailman-packs" content="packs/">${STUDY}`,
    {
      files: { "packs/index.json": JSON.stringify({ states: ["DE", "OH"] }), "packs/DE.pack": pack },
    },
  );
  const states = page.getByLabel("State");
  await says(states.locator("optgroup").first(), /^Delaware\s*Iowa\s*Ohio$/);
  await states.selectOption("DE");
  await says(summary, "3 counties of Delaware People 600");
  await states.selectOption("OH");
  await says(failure, "OH.pack could not be fetched");
  expect([await states.inputValue(), await page.evaluate("Object.keys(loader.value)")]).toEqual([
    "DE",
    ["pack"],
  ]);

  await drop(page, ALL);
  await says(summary, "16 from cells.geojson");
  await page.getByRole("button", { name: "Start over" }).click();
  await drop(page, { "mine.pack": pack });
  await says(summary, "3 counties of Delaware People 600");
});

test("saved studies reopen with their results, merge, and take another plan", async () => {
  const { page, summary } = await open();
  await drop(page, ALL);
  const save = async (seed) =>
    Uint8Array.from(
      await page.evaluate<number[]>(
        `study.update({ seed: ${seed} }).then(() => study.sample()).then(() => study.export("study")).then((bytes) => [...bytes])`,
      ),
    );
  const [first, second] = [await save(1), await save(2)];
  await page.getByRole("button", { name: "Start over" }).click();
  await says(summary, "Iowa");

  const seeds = () => page.evaluate("study.results.sample?.chains.map(({ seed }) => seed).join('')");
  await drop(page, { "first.mailman": first });
  await says(summary, "16 from cells.geojson");
  await expect.poll(seeds).toBe("1111");
  await drop(page, { "second.mailman": second });
  await expect.poll(seeds).toBe("11112222");
  await drop(page, { "rows.csv": csv("id,district", ({ id, y }) => `${id},${y}`) });
  await says(summary, /16 from cells.geojson.* 4 districts: rows.csv/);
});

test("setting the value loads it silently, and null goes back", async () => {
  const { page, file, summary } = await open("", { files: { ...SHAPES, ...PEOPLE } });
  await page.evaluate(`loader.value = { units: "cells.geojson", table: "people.csv" }`);
  await says(summary, "16 from cells.geojson");
  await says(file("people.csv"), "CSV · 16 rows · 2 columns");
  await page.evaluate("loader.value = null");
  await says(summary, "99 counties of Iowa");
  await settled(page);
  expect(await page.evaluate("events")).toEqual([]);
});

test("it lists the page's own files, and follows when the page changes them", async () => {
  const { page, file, summary } = await open(
    `<postal-study units="cells.geojson" table="people.csv"></postal-study>`,
    { files: ALL },
  );
  await says(file("cells.geojson"), "GeoJSON · 16 rows");
  await drop(page, PLAN);
  await says(summary, /16 from cells.geojson.* 2 districts/);
  await page.evaluate(`study.update({ units: null, table: null, plan: null, state: "RI" })`);
  await says(summary, "5 counties of Rhode Island");
  expect(await page.evaluate("loader.value")).toBe(null);
});

test("other files rescue a study that failed to load", async () => {
  const { page, summary } = await open(`<postal-study units="missing.geojson"></postal-study>`);
  await reach(page, "study-loader", "error");
  await drop(page, ALL);
  await says(summary, "16 from cells.geojson");
  await reach(page, "study-loader");
});

test("it speaks Spanish", async () => {
  const { page, summary } = await open("", { lang: "es" });
  await drop(page, ALL);
  await says(summary, "Unidades 16 de cells.geojson");
  expect(await words(page.locator("study-loader .form"))).not.toMatch(/loader\.|Use as|recognised/);
});
