/** Every folder of ../shared/cases, through the command, against the right result that its README gives. */
import { exec } from "node:child_process";
import { copyFileSync, cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { CLI } from "../support/command.js";
import { shared } from "../support/shared.js";

const CASES = shared("../cases");
const scratch = mkdtempSync(join(tmpdir(), "cases-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const SCORE = "score --units units.geojson";
const TABLE = `${SCORE} --plan plan --table`;
const UNITS = "score --plan plan --units";
const NETWORK = "network --units units.geojson";

/** The checks of one case, which run in a copy of its folder. */
function within(name) {
  const folder = join(scratch, name);
  cpSync(join(CASES, name), folder, { recursive: true });
  const path = (file) => join(folder, file);
  const run = (line, after = "") =>
    new Promise<{ status; stdout; stderr }>((resolve) =>
      exec(
        `"${process.execPath}" "${CLI}" ${line} --workers 1 ${after}`,
        { cwd: folder },
        (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
      ),
    );
  const json = async (line) => {
    const { status, stdout, stderr } = await run(`${line} --json`);
    expect(status, `${line}: ${stderr}`).toBe(0);
    return { ...JSON.parse(stdout), stderr };
  };
  const score = async (line, people: object = { 1: 8520, 2: 8680 }, cuts = 4) => {
    const report = await json(line);
    const found = Object.fromEntries(report.districts.map(({ id, population }) => [id, population]));
    expect([found, report.adjacencyCutEdges], line).toEqual([people, cuts]);
    return report;
  };
  const network = async (line) => {
    const report = await json(`${NETWORK} ${line}`);
    expect([report.points, report.edges, Math.round(report.epsilon)], line).toEqual([16, 17, 10_031]);
    return report;
  };
  const refused = async (line, message) => {
    const { status, stderr } = await run(line);
    expect([status, stderr], line).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/\n\s+at /);
  };
  const corner = async (line, west, south) => {
    await score(`${line} --out districts.geojson`);
    const { features } = JSON.parse(readFileSync(path("districts.geojson"), "utf8"));
    const numbers = features.flatMap(({ geometry }) => geometry.coordinates.flat(3));
    const least = (axis) => Math.min(...numbers.filter((_, i) => i % 2 === axis));
    expect([least(0), least(1)], line).toEqual([expect.closeTo(west, 3), expect.closeTo(south, 3)]);
  };
  return { path, run, score, network, refused, corner };
}

type Check = (tools: ReturnType<typeof within>) => Promise<unknown>;

/** Runs a check for each of some files, in turn. */
const each =
  (files: string, check: (tools: ReturnType<typeof within>, file: string) => Promise<unknown>): Check =>
  async (tools) => {
    for (const file of files.split(" ")) await check(tools, file);
  };
const tables = (files) => each(files, ({ score }, file) => score(`${TABLE} ${file}`));
const points = (files) => each(files, ({ network }, file) => network(`--points ${file}`));
const lands = (west, south) =>
  each("wkt2.zip projjson.geojson", ({ corner }, file) => corner(`${UNITS} ${file}`, west, south));

const CHECKS: Record<string, Check> = {
  clean: async ({ score, network }) => {
    expect((await score(`${SCORE} --plan plan`)).stderr).toBe("");
    await network("--points points.csv");
  },
  "ids-ten-and-eleven-digits": ({ score }) => score(`${SCORE} --plan plan --state ME --points points.csv`),
  "join-on-objectid": tables("same-name.csv other-name.csv"),
  "census-api-block": tables("table.json"),
  "census-api-voting-district": tables("table.json"),
  "census-api-county-subdivision": tables("table.json"),

  "table-population-unrecognised": async (tools) => {
    await tables("B01001_001E.csv U7B001.csv")(tools);
    for (const column of ["value", "estimate", "ADJ_POP"]) {
      await tools.refused(`${TABLE} ${column}.csv`, new RegExp(`POP10.*: ${column} .*--population`));
      await tools.score(`${TABLE} ${column}.csv --population ${column}`);
    }
  },
  "second-table": ({ score }) => score(`${TABLE} people.csv --table votes.csv`),
  "second-points": ({ network }) => network("--points south.csv --points north.csv"),
  "population-nested": async ({ score }) => {
    await score(`${SCORE} --plan plan`);
    await score(`${SCORE} --plan plan --population datasets.T_20_CENS.Total`);
  },

  "districtr-id-column": ({ score }) => score(`${SCORE} --plan plan.json`, { 0: 8520, 1: 8680 }),
  "districtr-display-number": ({ score }) => score(`${SCORE} --plan plan.json`),
  "plan-old-and-new-columns": async ({ score, refused }) => {
    await refused(`${SCORE} --plan districtr.csv`, /DISTRICT and districtr.*--plan-district/);
    await refused(`${SCORE} --plan new-district.csv`, /DISTRICT and New District.*--plan-district/);
    await score(`${SCORE} --plan new-district.csv --plan-district "New District"`);
  },
  "plan-polygons-repeated-name": async ({ score, refused }) => {
    await refused(`${SCORE} --plan plan.geojson`, /NAME and WARD.*--plan-district/);
    await score(
      `${SCORE} --plan plan.geojson --plan-district WARD`,
      { 1: 4240, 2: 4280, 3: 4320, 4: 4360 },
      12,
    );
  },
  "water-without-district": each(
    "zz.csv zero.csv zzzzzz.csv blank.csv omitted.csv",
    async ({ score }, file) => expect((await score(`${SCORE} --plan ${file}`)).admissible).toBe(true),
  ),

  "points-na": async ({ network }) =>
    expect((await network("--points points.csv")).stderr).toMatch(/1 point with no coordinates/),
  "points-overpass": points("center.json geometry.json corner-nodes.json"),
  "points-headers": points("longitud.csv intptlong.csv stops.csv one-column.csv"),

  "regions-with-blanks": async ({ score }) =>
    expect((await score(`${SCORE} --plan plan --regions city`)).splitRegions).toBe(1),
  "unit-one-row-per-part": async ({ score }) => {
    const [parts, whole] = [
      await score(`${UNITS} units.geojson`),
      await score(`${UNITS} multipolygon.geojson`),
    ];
    expect(parts.districts).toEqual(whole.districts);
  },
  "zip-dot-names": each("dot-file.zip dot-folder.zip dot-dot.zip", ({ score }, file) =>
    score(`${UNITS} ${file}`),
  ),
  "graph-projected": async ({ score, refused }) => {
    await refused(`${UNITS} graph.json --points points.csv`, /projected.*--projection/);
    await score(`${UNITS} graph.json --points points.csv --projection EPSG:26915`);
  },

  "oblique-mercator-michigan": lands(-85, 43.5),
  "oblique-mercator-alaska": lands(-134.6, 57.4),
  "geojson-state-plane-feet": async ({ corner, refused }) => {
    await corner(`${UNITS} stated.geojson`, -93.7, 41.9);
    await corner(`${UNITS} unstated.geojson --projection EPSG:3417`, -93.7, 41.9);
    await refused(`${UNITS} unstated.geojson --projection EPSG:26915`, /longitude -52/);
  },
  "nad27-code": ({ score }) => score(`${SCORE} --plan plan`),

  "crc-zip": async ({ score, refused }) => {
    await refused(`${TABLE} flipped.zip`, /damaged/);
    await score(`${TABLE} whole.zip`);
  },
  "crc-gzip": async ({ score, refused }) => {
    await refused(`${TABLE} flipped.csv.gz`, /damaged/);
    await score(`${TABLE} whole.csv.gz`);
  },
  "dbf-deleted-records": async ({ score }) => {
    await score(`${UNITS} units.zip`);
    await score(`${TABLE} table.dbf`);
  },
  "arcgis-transfer-limit": async ({ refused }) => {
    await refused(`${UNITS} first-page.geojson`, /exceededTransferLimit/);
    await refused(`${NETWORK} --points points-first-page.geojson`, /exceededTransferLimit/);
  },

  "out-over-pick": async ({ path, refused }) => {
    const before = readFileSync(path("p.csv"));
    await refused(`${SCORE} --plan plan --pick p.csv --out p.csv`, /p\.csv/);
    expect(readFileSync(path("p.csv"))).toEqual(before);
  },
  "bake-over-own-file": async ({ path, run }) => {
    const bake = "bake --units units.geojson --plan plan --points points.csv --steps 2000 --out site";
    expect((await run(`${bake} --elements plan-verdict`)).status).toBe(0);
    copyFileSync(path("own-picture.png"), path("site/network.png"));
    const { status, stderr } = await run(bake);
    if (status !== 0) expect([status, stderr]).toEqual([2, expect.stringMatching(/network\.png/)]);
    expect(readFileSync(path("site/network.png")).equals(readFileSync(path("own-picture.png")))).toBe(true);
  },
  "closed-output": async ({ path, run }) => {
    await run("sample --units units.geojson --plan plan --steps 20000 --out samples.csv", "2>&1 | head -1");
    expect(existsSync(path("samples.csv"))).toBe(true);
  },

  "xlsx-chart-sheet": tables("table.xlsx"),
  "xlsx-hidden-sheet": tables("table.xlsx"),
  "feather-lz4": tables("table.feather"),
  "arrow-row-limit": ({ refused }) => refused(`${TABLE} table.arrow.gz`, /2,000,000 rows/),
  "zipped-dbf-or-tab": tables("dbf.zip tab.zip"),
  "dbf-code-pages": each("cpg-850.zip header-437.zip", ({ score }, file) =>
    score(`${UNITS} ${file}`, { Cañón: 8520, Peñasco: 8680 }),
  ),
};

test("every case has a check", () => {
  const folders = readdirSync(CASES, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(Object.keys(CHECKS).sort()).toEqual(folders.map(({ name }) => name).sort());
});

test.each(Object.keys(CHECKS))("%s", (name) => CHECKS[name](within(name)), 300_000);
