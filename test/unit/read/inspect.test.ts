import { afterAll, beforeAll, expect, test } from "vitest";
import { offersIn } from "../../../src/components/study-loader/choices.js";
import { READ_ES } from "../../../src/engine/report/phrases/read.js";
import { otherColumns, readSentence } from "../../../src/engine/report/read.js";
import { inspect } from "../../../src/engine/study/inspect.js";
import { configure } from "../../../src/engine/worker/pool.js";
import { CENTRES, file, grid, IDS, lines, PEOPLE } from "./support.js";

beforeAll(() => configure({ workers: 0 }));
afterAll(() => configure({ workers: null }));

const units = file("cells.geojson", JSON.stringify(grid((i) => ({ GEOID: IDS[i], note: "x" }))));
const table = file("people.csv", lines("fips,TOTPOP,homes", (id, i) => `${id},${PEOPLE[i]},1`) + "19001,5,1");
const points = file("offices.csv", ["lon,lat", ...CENTRES.map(Object.values), "NA,NA"].join("\n"));
const plan = file(
  "plan.csv",
  lines("GEOID,CD", (id, i) => `${id},${i % 2}`),
);
const brief = ({ files }) =>
  files.map(({ role, name, rows, used, columns }) => [role, name, rows, used, columns]);

test("each file has its role, its rows, the rows used and the columns taken", async () => {
  const inspection = await inspect({ units, table, points, plan });
  expect(brief(inspection)).toEqual([
    ["units", "cells.geojson", 6, 6, { id: "GEOID" }],
    ["table", "people.csv", 7, 6, { id: "fips", population: "TOTPOP" }],
    ["points", "offices.csv", 7, 6, { longitude: "lon", latitude: "lat" }],
    ["plan", "plan.csv", 6, 6, { id: "GEOID", district: "CD" }],
  ]);
  expect([inspection.problem, inspection.files.map(otherColumns)]).toEqual([
    null,
    [["note"], ["homes"], [], []],
  ]);
  const files = inspection.files.slice(1, 2);
  expect(readSentence(files)).toBe(
    "Read: people.csv as table (6 of 7 rows used, ids from fips, population from TOTPOP).",
  );
  const spanish = (key, values = {}) => READ_ES[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);
  expect(readSentence(files, spanish, "es")).toMatch(
    /^Se leyó: people.csv como tabla \(se usan 6 de 7 filas, /,
  );
});

test("files that make no study are described as far as they go", async () => {
  const inspection = await inspect({ units, points, plan, files: [table, file("map.pdf", "%PDF-1.7")] });
  expect(inspection.problem).toMatch(/no column that is recognised as the population/);
  expect(brief(inspection)).toEqual([
    ["units", "cells.geojson", 6, 6, { id: "GEOID" }],
    ["points", "offices.csv", 7, null, { longitude: "lon", latitude: "lat" }],
    ["plan", "plan.csv", 6, null, { id: "GEOID", district: "CD" }],
    ["table", "people.csv", 7, null, { id: "fips", population: "TOTPOP" }],
    [null, "map.pdf", 0, null, {}],
  ]);
  expect(inspection.files[4].error).toMatch(/a PDF/);
});

test("points without coordinates are placed by ZIP code or town", async () => {
  const list = file("list.csv", "name,city,state,zip\nA,Ames,IA,50010\nB,Adel,IA,\nC,Selma,AL,36701");
  const inspection = await inspect({ points: list });
  expect(brief(inspection)[1]).toEqual(["points", "list.csv", 3, 2, { zip: "zip", town: "city" }]);
});

test("a setting that names a column of no file is said to have no effect", async () =>
  expect((await inspect({ units, table, longitude: "x" })).warnings).toEqual([
    expect.stringMatching(/--longitude has no effect without --points/),
  ]));

test.each([
  [
    {
      table: file(
        "t.csv",
        lines('GEOID,pop,"Pop, total"', (id) => `${id},1,2`),
      ),
    },
    [{ population: "pop" }, { population: "Pop, total" }],
  ],
  [
    {
      table,
      plan: file(
        "p.csv",
        lines("GEOID,CD,SLDU", (id, i) => `${id},${i % 2},${i % 3}`),
      ),
    },
    [{ planDistrict: "CD" }, { planDistrict: "SLDU" }],
  ],
  [
    { table, points: file("p.csv", "lon,lat,new_lon,new_lat\n-86.9,32.1,-86.8,32.1") },
    [
      { longitude: "lon", latitude: "lat" },
      { longitude: "new_lon", latitude: "new_lat" },
    ],
  ],
  [
    {
      table: file(
        "t.csv",
        lines("fips,code,pop", (id, i) => `${id},${IDS[5 - i]},1`),
      ),
    },
    [
      { tableId: "fips", id: "GEOID" },
      { tableId: "code", id: "GEOID" },
    ],
  ],
  [{}, []],
])("the loader offers what a refusal lists: %#", async (options, expected) => {
  const { files, problem } = await inspect({ units, ...options });
  const draft = { files: files.map((entry) => ({ ...entry, columns: entry.allColumns })) };
  expect(offersIn(problem, draft).map(({ choices }) => choices)).toEqual(expected);
});
