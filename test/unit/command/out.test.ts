import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { csvParse } from "d3-dsv";
import { describe, expect, test } from "vitest";
import { FIGURE_NAMES } from "../../../src/cli/figure-names.js";
import { useCommand } from "../../support/command.js";
import { town } from "../../support/town.js";

const { run, json, path } = useCommand();
const read = (name) => readFileSync(path(name), "utf8");
writeFileSync(path("a<b>&.geojson"), JSON.stringify(town().units));
writeFileSync(path("points.json"), JSON.stringify(town().points));
const TOWN =
  "--units a<b>&.geojson --points points.json --plan side --epsilon 12000 --tolerance 0.13 --steps 400";
const posix = process.platform !== "win32";

test("score confirms the plan that optimize wrote", async () => {
  const { best } = await json("optimize --steps 500 --out plan.csv --out report.json");
  expect(read("plan.csv").trimEnd().split("\n")).toHaveLength(1 + 99);
  expect(JSON.parse(read("report.json")).best).toEqual(best);
  const { files, ...scored } = await json("score --plan plan.csv");
  expect(scored).toEqual({ ...best, name: "plan.csv" });
  expect(files.at(-1)).toMatchObject({ name: "plan.csv", role: "plan", rows: 99, used: 99 });
});

test("runs are saved, merged and reopened, and a row of the samples gives its plan", async () => {
  const first = await json(`sample ${TOWN} --out 1.mailman`);
  await json("sample --saved 1.mailman --seed 2 --out 2.mailman");
  expect((await run("sample --saved 1.mailman --seed 3 --out 1.mailman")).stderr).toMatch(/would be lost/);
  const merged = await json("merge 1.mailman 2.mailman --out all.mailman --out all.csv");
  expect(merged.samples).toBe(2 * first.samples);
  const reopened = await run("sample --saved all.mailman --json");
  expect(JSON.parse(reopened.stdout)).toEqual(merged);
  expect(reopened.stderr).not.toMatch(/^sample \[/m);

  const { chain, step, seed, cutEdges, lowestPolsbyPopper } = csvParse(read("all.csv")).at(-77);
  expect(seed).toBe("2");
  await json(`score --saved all.mailman --pick ${chain}:${step} --out picked.csv`);
  expect(await json("score --saved all.mailman --plan picked.csv")).toMatchObject({
    cutEdges: +cutEdges,
    lowestPolsbyPopper: +lowestPolsbyPopper,
  });
});

test("every figure is an SVG with its source line, in which a file's name stays text", async () => {
  // The town's plans have too few different counts for a verdict, and so for its range.
  const { units, points } = town(undefined, 6);
  writeFileSync(path("x<b>&.geojson"), JSON.stringify(units));
  writeFileSync(path("more.json"), JSON.stringify(points));
  await json(
    "sample --units x<b>&.geojson --points more.json --plan side --epsilon 15000 --tolerance 0.13 " +
      "--compactness-slack 1 --steps 1500 --chains 2 --out whole.mailman",
  );
  await json("optimize --saved whole.mailman --out whole.mailman");
  const figures = [...FIGURE_NAMES, "histogram:largest-deviation"];
  await json(
    `sensitivity --saved whole.mailman --lang es ${figures.map((name, i) => `--figure ${name} --out ${i}.svg`).join(" ")}`,
  );
  const files = figures.map((_, i) => read(`${i}.svg`));
  expect(new Set(files).size).toBe(figures.length);
  for (const svg of files) {
    expect(svg).toMatch(/^<svg xmlns=.*<title>[^<]+<\/title>.*<(path|rect) /s);
    expect(svg).toContain("Datos: x&#60;b&#62;&#38;.geojson; more.json.");
    expect(svg).not.toMatch(/NaN|undefined|<b>/);
  }
});

test("a PNG has twice the pixels of its SVG", async ({ skip }) => {
  const { status, stderr } = await run(`network ${TOWN} --out map.png --out map.svg`);
  if (/no font is installed/.test(stderr)) skip();
  expect(status).toBe(0);
  const png = readFileSync(path("map.png"));
  const [, width, height] = /width="(\d+)" height="(\d+)"/.exec(read("map.svg"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    "PNG",
    2 * +width,
    2 * +height,
  ]);
});

test.each([
  ["--out samples.xlsx", /samples.xlsx has no extension.*\.arrow/],
  ["--out nowhere/samples.csv", /its folder does not exist/],
  ["--out points.json/samples.csv", /cannot be written/],
  ["--points points.json --out ./points.json", /also given for --points/],
  ["--figure trace", /needs a file of its own/],
  ["--figure pie --out a.svg", /no figure "pie"/],
  ["--figure trade-off --out a.svg", /needs the results of optimize/],
  ["--figure histogram:seats --out a.svg", /which these units lack/],
])("%s is refused before a run that would never end", async (flags, message) => {
  expect(await run(`sample --steps 1e12 ${flags}`)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

describe("an existing file", () => {
  /** Node's flags to make every write stop half-way and then do `fault`. */
  const faulty = (fault) => {
    const code = `import { open } from "node:fs/promises";
      const handle = await open(process.execPath);
      Object.getPrototypeOf(handle).writeFile = async function (bytes) { await this.write(bytes.slice(0, 9)); ${fault} };
      await handle.close();`;
    return ["--import", `data:text/javascript,${encodeURIComponent(code)}`];
  };
  const stop = (signal) =>
    `process.kill(process.pid, "${signal}"); await new Promise(() => setInterval(() => {}, 99));`;

  test.skipIf(!posix).each([
    ["full", 'throw Object.assign(new Error(), { code: "ENOSPC" });', 2, 1],
    ["interrupted", stop("SIGINT"), "SIGINT", 1],
    ["killed", stop("SIGKILL"), "SIGKILL", 2],
  ])("survives a write that fails: %s", async (folder, fault, status, files) => {
    mkdirSync(path(folder));
    writeFileSync(path(folder, "plan.csv"), "earlier");
    expect(await run(`score ${TOWN} --workers 0 --out ${folder}/plan.csv`, faulty(fault))).toMatchObject({
      status,
    });
    expect(read(`${folder}/plan.csv`)).toBe("earlier");
    expect(readdirSync(path(folder))).toHaveLength(files);
  });

  test.skipIf(!posix)("keeps its permissions, and any link to it", async () => {
    writeFileSync(path("private.csv"), "earlier");
    chmodSync(path("private.csv"), 0o600);
    symlinkSync("private.csv", path("link.csv"));
    await json(`score ${TOWN} --out link.csv`);
    expect(read("private.csv")).toMatch(/^id,district\nu0000,west\n/);
    expect([
      statSync(path("private.csv")).mode & 0o777,
      lstatSync(path("link.csv")).isSymbolicLink(),
    ]).toEqual([0o600, true]);
  });
});
