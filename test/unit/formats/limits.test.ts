import { gzipSync } from "node:zlib";
import { makeTable, tableToIPC } from "apache-arrow";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { LIMITS } from "../../../src/engine/limits.js";
import { toParquet } from "../../../src/engine/write/parquet.js";
import { dbfOf, fixture, layersOf, refusal, zipOf } from "./support.js";

function lower(limits) {
  const before = { ...LIMITS };
  Object.assign(LIMITS, limits);
  onTestFinished(() => void Object.assign(LIMITS, before));
}

const FILES = [
  "grid.parquet",
  "grid.feather",
  "grid.gpkg",
  "grid.kml",
  "grid.kmz",
  "../read/grid.geojson",
  "../read/grid.xlsx",
  "../read/utm.shp.zip",
];

test.each([
  [{ rows: 5 }, /larger than the limit of 5 rows/],
  [{ cells: 17 }, /larger than the limit of .* 17 cells/],
  [{ columns: 2 }, /more than the limit of 2 columns/],
  [{ cellLength: 8 }, /value longer than the limit of 8 characters/],
])("every format keeps the limit %j", async (limits, message) => {
  lower(limits);
  const csv = `a,b,c\n${"123456789,2,3\n".repeat(6)}`;
  // A cell of a .dbf is never longer than 255 bytes.
  const files = FILES.filter((name) => !("cellLength" in limits && name.endsWith(".shp.zip")));
  for (const content of [...files.map(fixture), csv, gzipSync(csv)])
    expect(await refusal(content)).toMatch(message);
});

test.each(["grid.parquet", "long-lz4.feather", "grid.kmz"])(
  "%s keeps the limit on what it unpacks to",
  async (name) => {
    lower({ unzippedBytes: 500 });
    expect(await refusal(fixture(name))).toMatch(/unzips to more than the limit/);
  },
);

test("a table of exactly the limit is read", async () => {
  lower({ rows: 100, cellLength: 3 });
  const values = Array.from({ length: 100 }, () => 123);
  for (const content of [
    `Title\r\n\r\nn,m\r\n${'"123",123\r\n'.repeat(100)}`.slice(2),
    values.map((n) => ({ n })),
    toParquet({ n: values }),
  ])
    expect((await layersOf(content))[0].rows).toBe(100);
});

// Each of these is broken past the place that passes the limit, so a reader that parsed first would say so instead.
test("a limit is found before the file is parsed", async () => {
  lower({ rows: 100, cellLength: 1000 });
  const n = new Int32Array(200);
  const parquet = toParquet({ n }).fill(255, 4, 30);
  const arrow = tableToIPC(makeTable({ n }), "file");
  const parts = unzipSync(fixture("../read/grid.xlsx"));
  const sheet = `<worksheet><sheetData>${"<row><c><v>1</v></c></row>".repeat(200)}<`;
  for (const content of [
    `a,b\n${"1,2\n".repeat(200)}1,"2\n3,4\n`,
    `a,b\n1,"${"x\n".repeat(1000)}`,
    `[${"{},".repeat(200)}`,
    `${'{"a":1}\n'.repeat(200)}{`,
    `{"a":"${"x".repeat(2000)}`,
    `<kml>${"<Placemark>".repeat(200)}`,
    parquet,
    arrow.fill(255, arrow.length - 60, arrow.length - 10),
    zipOf({ ...parts, "xl/worksheets/sheet1.xml": sheet }),
  ]) {
    expect(await refusal(content)).toMatch(/than the limit/);
  }
  expect(await refusal("[".repeat(1000))).toMatch(/nested more than 200 deep/);
});

test("the tables of one zip share the limit", async () => {
  lower({ rows: 3 });
  const dbf = dbfOf([["N", "N", 1]], [" 1", " 2"]);
  expect(await layersOf(zipOf({ "a.dbf": dbf }))).toHaveLength(1);
  expect(await refusal(zipOf({ "a.dbf": dbf, "b.csv": "n\n1\n2\n" }))).toMatch(
    /^file is larger than the limit/,
  );
});
