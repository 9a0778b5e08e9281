import { expect, test } from "vitest";
import { columnsOf as sqlColumns } from "../../../src/engine/read/formats/sql-columns.js";
import { columnsOf, expectGridShapes, fixture, GRID, layersOf, refusal } from "./support.js";

const edited = (edit) => {
  const bytes = Buffer.from(fixture("grid.gpkg"));
  edit(bytes);
  return bytes;
};

// Its pages are of 512 bytes, so its shapes run over several and its tables are trees.
test("GDAL's GeoPackage gives its features and its attributes, and says which column counts the rows", async () => {
  const layers = await layersOf(fixture("grid.gpkg"));
  expect(
    layers.map(({ name, part, geometryColumn, rowKeys, notes }) => [
      name,
      part,
      geometryColumn,
      rowKeys,
      notes,
    ]),
  ).toEqual([
    ["file (tracts)", "tracts", "geom", ["fid"], []],
    ["file (people)", "people", undefined, ["fid"], []],
  ]);
  for (const layer of layers) expect(columnsOf(layer)).toEqual({ fid: [1, 2, 3, 4, 5, 6], ...GRID });
  expectGridShapes(layers[0]);
});

test("a database that may lack its latest edits is a warning", async () => {
  const [layer] = await layersOf(edited((bytes) => bytes.fill(2, 18, 20)));
  expect(layer.notes).toEqual([expect.stringMatching(/open in another program/)]);
});

test("another database, a cut one, a loop of pages and curves are refused, each for its cause", async () => {
  const renamed = Buffer.from(fixture("grid.gpkg"))
    .toString("latin1")
    .replaceAll("gpkg_contents", "some_contents");
  expect(await refusal(Buffer.from(renamed, "latin1"))).toMatch(/not a GeoPackage/);
  expect(await refusal(fixture("grid.gpkg").subarray(0, -512))).toMatch(/cut short/);
  expect(await refusal(edited((bytes) => bytes.writeUInt32BE(1, 108)))).toMatch(/damaged/);
  const curved = edited((bytes) => (bytes[bytes.indexOf("GP\0\x03") + 41] = 10));
  expect(await refusal(curved)).toMatch(/feature \d has curves/);
});

test.each([
  [
    `CREATE TABLE "a(b" ( "fid" INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, "x, ""y""" TEXT(10), [z z] DECIMAL(9, 2))`,
    ["fid*", 'x, "y"', "z z"],
  ],
  [
    "CREATE TABLE t (a TEXT, -- b, (\n id integer, /* c, */ CONSTRAINT k PRIMARY KEY (id), CHECK (a IN ('x', ')')))",
    ["a", "id*"],
  ],
  [
    "CREATE TABLE t (a INT PRIMARY KEY, b AS (a + 1), c GENERATED ALWAYS AS (a) STORED, `check`)",
    ["a", "c", "check"],
  ],
  ["CREATE TABLE t (a INTEGER, b INTEGER, PRIMARY KEY (a, b))", ["a", "b"]],
  [
    "CREATE TABLE t (a DEFAULT -1.5, b TEXT NOT NULL DEFAULT 'it''s', c DEFAULT NULL, d DEFAULT (0) NOT NULL)",
    ["a=-1.5", "b=it's", "c", "d=0"],
  ],
])("the stored columns of %s", (sql, expected) => {
  const shown = ({ name, isRowId, fallback }) =>
    `${name}${isRowId ? "*" : ""}${fallback === null ? "" : `=${fallback}`}`;
  expect(sqlColumns(sql).map(shown)).toEqual(expected);
});
