import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import {
  columnsOf,
  dbfOf,
  expectGridShapes,
  fixture,
  GRID,
  layerOf,
  refusal,
  shpOf,
  square,
  zipOf,
} from "./support.js";

const numbered = (flags) =>
  dbfOf(
    [["N", "N", 1]],
    [...flags].map((flag, i) => `${flag}${i}`),
  );

test.each(["utm.shp.zip", "state-plane-feet.shp.zip"])("GDAL's %s is the grid", async (name) => {
  const layer = await layerOf(fixture(`../read/${name}`));
  expect(columnsOf(layer)).toEqual(GRID);
  expectGridShapes(layer);
});

test("a deleted record is left out with its shape, and the others keep their numbers", async () => {
  const shp = shpOf([0, 1, 2].map((x) => [square(x, 0, 1)]));
  const layer = await layerOf(zipOf({ "a.shp": shp, "a.dbf": numbered(" * ") }));
  expect([columnsOf(layer), layer.rowNumbers]).toEqual([{ N: [0, 2] }, [1, 3]]);
  expect(layer.geometries.map((shape) => shape.coordinates)).toEqual([[square(0, 0, 1)], [square(2, 0, 1)]]);
  expect(columnsOf(await layerOf(numbered("*  ")))).toEqual({ N: [1, 2] });
});

test("the index says which records are live, after an editor has moved one to the end", async () => {
  const shp = shpOf([0, 1, 9].map((x) => [square(x, 0, 1)]));
  const shx = Buffer.alloc(116);
  shx.writeUInt32BE((100 + 2 * 136) / 2, 100);
  shx.writeUInt32BE((100 + 136) / 2, 108);
  const layer = await layerOf(zipOf({ "a.shp": shp, "a.shx": shx, "a.dbf": numbered("  ") }));
  expect(layer.geometries.map((shape) => shape.coordinates[0][0][0])).toEqual([9, 1]);
  expect(await refusal(zipOf({ "a.shp": shp, "a.dbf": numbered("  ") }))).toMatch(/3 shapes but 2 rows/);
});

test("each hole goes to the smallest outline around it, in whatever order the rings come", async () => {
  const [land, lake, island, pond] = [
    square(0, 0, 9),
    square(1, 1, 7).reverse(),
    square(2, 2, 5),
    square(3, 3, 1).reverse(),
  ];
  const inlet = [
    [0, 4],
    [0.5, 4],
    [0.5, 5],
    [0, 4],
  ];
  const backwards = square(20, 0, 1).reverse();
  const shp = shpOf([[pond, land, backwards, island, inlet, lake]]);
  const layer = await layerOf(zipOf({ "a.shp": shp, "a.dbf": numbered(" ") }));
  expect(layer.geometries[0].coordinates).toEqual([[land, inlet, lake], [backwards], [island, pond]]);
});

// Each of these bytes is another letter in Windows-1252, the fallback, so only following the statement gives the name.
test.each([
  ["a .cpg of 850", "Ca\xa4\xa2n \xb5", { cpg: "850" }, "Cañón Á"],
  ["a .cpg of OEM 437", "Pe\xa4asco", { cpg: "OEM 437\r\n" }, "Peñasco"],
  ["a .cpg of ANSI 1250", "\xa3\xf3d\x9f", { cpg: "ANSI 1250" }, "Łódź"],
  ["a .cpg of 88592", "\xa3\xf3d\xbc", { cpg: "88592" }, "Łódź"],
  ["a .cpg, before the header", "Ca\xa4\xa2n", { cpg: "850", driver: 201 }, "Cañón"],
  ["a .cpg, though the bytes are valid UTF-8", "\xc3\xa9", { cpg: "1252" }, "Ã©"],
  ["the header's 437", "Pe\xa4asco", { driver: 1 }, "Peñasco"],
  ["the header's 1251", "\xcc\xe8\xf0", { driver: 201 }, "Мир"],
  ["the setting, before the header", "Pe\xa4asco", { driver: 201, encoding: "cp437" }, "Peñasco"],
  ["UTF-8, before the header", "Pe\xc3\xb1asco", { driver: 1 }, "Peñasco"],
  ["Windows-1252, where nothing is stated", "O\x92Brien", {}, "O’Brien"],
])(
  "a name's encoding is taken from %s",
  async (_, text, { cpg, driver, encoding }: Record<string, never>, name) => {
    const dbf = dbfOf([["NAME", "C", text.length]], [` ${text}`], driver);
    const files = { "a.shp": shpOf([[square(0, 0, 1)]]), "a.dbf": dbf, ...(cpg && { "a.CPG": cpg }) };
    const layer = await layerOf(zipOf(files), { encoding });
    expect([columnsOf(layer), layer.notes]).toEqual([{ NAME: [name] }, []]);
  },
);

test("an encoding that is not known is a warning", async () => {
  const layer = await layerOf(zipOf({ "a.dbf": dbfOf([["NAME", "C", 1]], [" \xa4"]), "a.cpg": "737" }));
  expect(layer.notes).toEqual([expect.stringMatching(/states the encoding "737", which is not known/)]);
});

test("each type of field gives its value, and a blank gives none", async () => {
  const fields = [
    ["N", "N", 17],
    ["F", "F", 6],
    ["L", "L", 1],
    ["D", "D", 8],
    ["C", "C", 3],
    ["C", "C", 1],
  ];
  const dbf = dbfOf(fields, [
    ` 12345678901234567 1.5e3T20200401 a\0x`,
    ` *****************      ?           y`,
  ]);
  expect(columnsOf(await layerOf(dbf))).toEqual({
    N: ["12345678901234567", null],
    F: [1500, null],
    L: ["true", null],
    D: ["2020-04-01", null],
    C: ["a", null],
    "C (column 6)": ["x", "y"],
  });
});

test.each([".shp", ".dbf"])("a %s that is cut short is named", async (part) => {
  const files = Object.entries(unzipSync(fixture("../read/utm.shp.zip")));
  const cut = files.map(([path, bytes]) => [path, path.endsWith(part) ? bytes.subarray(0, -20) : bytes]);
  expect(await refusal(zipOf(Object.fromEntries(cut)))).toContain(`The ${part} file of file is cut short`);
});
