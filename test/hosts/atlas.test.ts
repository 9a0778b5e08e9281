import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { basename } from "node:path";
import sirv from "sirv";
import { afterAll, beforeAll, expect, test } from "vitest";
import { axeViolations, frames, overflow, reach, useBrowser } from "../support/browser.js";
import { useCommand } from "../support/command.js";
import { FILES } from "../support/mirror.js";

const site = useBrowser();
const { run, json, path } = useCommand();
const files = sirv(path(), { dev: true });
const server = createServer((request, response) => files(request, response));

/** The mirror has Rhode Island alone, so any other state fails. */
const DATA =
  "--source mirror --cache cache --workers 1 --steps 400 --variants 3 --tolerance 0.2 --compactness-slack 1";
const ATLAS = `atlas ${DATA}`;
const read = (name) => readFileSync(path(name), "utf8");
const rowOf = (folder, code) =>
  JSON.parse(read(`${folder}/atlas.json`)).states.find((row) => row.code === code);
let origin, first;

beforeAll(async () => {
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  mkdirSync(path("mirror"));
  for (const [name, bytes] of Object.entries(FILES)) writeFileSync(path("mirror", basename(name)), bytes);
  first = await run(`${ATLAS} --states HI,ri,Delaware --out site --json`);
});
afterAll(() => server.close().closeAllConnections());

test("it goes on after a state that fails, and a state's row is that of its own run", async () => {
  expect(first.status).toBe(2);
  expect(JSON.parse(first.stdout).failed).toEqual([{ code: "HI", error: expect.stringContaining("_15_") }]);
  expect(["HI", "RI", "DE", "TX"].map((code) => rowOf("site", code).status)).toEqual([
    "failed",
    "done",
    "one-seat",
    "pending",
  ]);
  const alone = await json(`sample --state RI --level tract ${DATA}`);
  const { paper, local } = rowOf("site", "RI");
  expect([paper.cutEdges, local.cutEdges]).toEqual([alone.reference.cutEdges, alone.otherNetwork.cutEdges]);
  expect(paper.shareBelow).toBeCloseTo(alone.shareBelow, 5);
  expect(local.shareBelow).toBeCloseTo(alone.otherNetwork.shareBelow, 5);
  expect(readdirSync(path("site/ri")).filter((name) => name.endsWith(".js"))).toEqual([]);
});

test("a state's light study has the scores and the plans of its whole one", async () => {
  const { districts } = await json("score --saved site/studies/RI.mailman --pick 1:300");
  const light = await json("score --saved site/ri/study.mailman --pick 1:300");
  const measures = (all) => all.map(({ population, polsbyPopper }) => [population, polsbyPopper]);
  expect(measures(light.districts)).toEqual(measures(districts));
});

test("a second run leaves a finished state alone, and new wording samples nothing", async () => {
  cpSync(path("site"), path("again"), { recursive: true });
  const times = () =>
    ["studies/RI.mailman", "ri/index.html"].map((name) => statSync(path("again", name)).mtimeMs);
  const before = times();
  await json(`${ATLAS} --states RI --out again`);
  expect(times()).toEqual(before);
  await json(`${ATLAS} --states RI --out again --lang es`);
  expect([times()[0], rowOf("again", "RI")]).toEqual([before[0], rowOf("site", "RI")]);
  expect(read("again/ri/index.html")).toContain("Todos los estados");
});

test("a run that a time limit stopped is carried on to the same result", async () => {
  await json(`${ATLAS} --states RI --out stopped --time-limit 0.001`);
  expect(rowOf("stopped", "RI").status).toMatch(/unfinished|pending/);
  await json(`${ATLAS} --states RI --out stopped`);
  expect(rowOf("stopped", "RI")).toEqual(rowOf("site", "RI"));
});

test("jobs that share a folder, even a state, leave what one job would", async () => {
  const jobs = await Promise.all(
    ["RI", "HI", "RI", "DE"].map((code) => run(`${ATLAS} --states ${code} --out shared`)),
  );
  expect(jobs.map(({ status }) => status)).toEqual([0, 2, 0, 0]);
  const all = (folder) => readdirSync(path(folder), { recursive: true }).sort();
  expect(all("shared")).toEqual(all("site"));
  for (const name of ["atlas.json", "atlas.csv", "index.html"])
    expect(read(`shared/${name}`)).toBe(read(`site/${name}`));
});

test("states that were made elsewhere are gathered without their data", async () => {
  for (const name of ["ri", "packs", "results"])
    cpSync(path("site", name), path("gathered", name), { recursive: true });
  await json(`${ATLAS.replace("mirror --cache cache", "nowhere --cache empty")} --states RI --out gathered`);
  expect([read("gathered/index.html"), existsSync(path("gathered/scripts/atlas.js"))]).toEqual([
    read("site/index.html"),
    true,
  ]);
});

test.each([
  ["--out site --seed 1", /made with .*--seed 0.*does not mix/],
  ["--out mirror", /holds other files/],
  ["--out new --states RI,PR", /"PR" is not one of the 50/],
  ["--out new --plan mine.csv", /own enacted plan/],
  ["--out new --tolerance many", /tolerance/],
])("%s is refused", async (flags, message) => {
  expect(await run(`${ATLAS} ${flags}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(existsSync(path("new"))).toBe(false);
});

test("the front page leads to a state's story and its pack, and back", async () => {
  const page = await site.visit(`${origin}/site/`, { width: 360 });
  await page.locator("tbody").getByRole("link", { name: "Rhode Island", exact: true }).click();
  await reach(page, "postal-story");
  await page.getByRole("heading", { level: 1, name: /Rhode Island/ }).waitFor();
  const pack = await page
    .getByRole("link", { name: /pack/ })
    .evaluate((link: HTMLAnchorElement) => link.href);
  expect([pack, (await fetch(pack)).status]).toEqual([`${origin}/site/packs/RI.pack`, 200]);
  await page.getByRole("link", { name: /All states/ }).click();
  await page.getByRole("table").waitFor();
  expect(site.logged).toEqual([]);
});

test.each([
  [360, true],
  [1000, false],
])("the nation's page at %i px sorts by keyboard, fits and is accessible", async (width, dark) => {
  const page = await site.visit("/", { width, dark });
  const column = (key) =>
    page
      .locator("tbody tr")
      .evaluateAll(
        (rows, key) =>
          rows.map((row) => row.querySelector<HTMLElement>(`[data-key="${key}"]`)?.dataset.value),
        key,
      );
  const shares = (await column("local-share"))
    .filter(Boolean)
    .map(Number)
    .sort((a, b) => b - a)
    .map(String);
  const blanks = Array(50 - shares.length).fill(undefined);
  const button = page.getByRole("button", { name: /Next-door.*Share/ });
  await button.press("Enter");
  expect(await column("local-share")).toEqual([...shares, ...blanks]);
  await button.press("Enter");
  expect(await column("local-share")).toEqual([...shares.reverse(), ...blanks]);
  expect(await page.locator("[aria-sort]").getAttribute("aria-sort")).toBe("ascending");
  // Scrolling puts the hint away.
  const wyoming = page.locator('.map [data-name="Wyoming"] text');
  await wyoming.scrollIntoViewIfNeeded();
  await frames(page);
  await wyoming.hover();
  expect(await page.locator(".tip").innerText()).toMatch(/Wyoming\s+One seat/);
  expect([await overflow(page), await axeViolations(page)]).toEqual([0, []]);
});
