import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { crc32 } from "../../../src/engine/read/bytes/crc32.js";
import { gunzip } from "../../../src/engine/read/bytes/gzip.js";
import { unzip } from "../../../src/engine/read/bytes/zip.js";
import { bytesOf, columnsOf, dbfOf, fixture, GRID, layerOf, layersOf, refusal, zipOf } from "./support.js";

const CSV = "id,people\n1,1050\n2,2250\n";
const TABLE = { id: ["1", "2"], people: ["1050", "2250"] };

test("the CRC is the standard one", () => {
  expect(crc32(bytesOf("1234"), bytesOf("56789"))).toBe(0xcbf43926);
});

const textsOf = (files) => [...files].map(([path, bytes]) => `${path}: ${Buffer.from(bytes)}`).join();

test.each([
  ["a stored zip", zipOf({ "a.csv": CSV, "a.prj": "x" }, 0), (source) => textsOf(unzip(source))],
  ["a deflated zip", zipOf({ "a.csv": CSV, "a.prj": "x" }), (source) => textsOf(unzip(source))],
  ["a gzip", gzipSync(CSV), (source) => `${Buffer.from(gunzip(source))}`],
  [
    "a gzip of two members",
    Buffer.concat([gzipSync(CSV), gzipSync("3,7\n")]),
    (source) => `${Buffer.from(gunzip(source))}`,
  ],
])("no flipped bit changes what %s gives", (_, whole, read) => {
  const expected = read({ name: "whole", bytes: whole });
  expect(expected).toContain(CSV);
  const wrong = [];
  for (let bit = 0; bit < 8 * whole.length; bit++) {
    const bytes = Uint8Array.from(whole);
    bytes[bit >> 3] ^= 1 << (bit & 7);
    try {
      if (read({ name: "flipped", bytes }) !== expected) wrong.push(bit);
    } catch (error) {
      if (error.name !== "InputError") throw error;
    }
  }
  expect(wrong).toEqual([]);
});

test("a gzip gives all its members, and none if it is cut anywhere but between two", () => {
  const members = [CSV, "3,7\n".repeat(20_000), "", "4,8\n"].map((text) => gzipSync(text, { level: 0 }));
  const bytes = Buffer.concat(members);
  expect(`${Buffer.from(gunzip({ name: "f", bytes }))}`).toBe(`${CSV}${"3,7\n".repeat(20_000)}4,8\n`);
  for (let cut = 1; cut < members[3].length; cut++)
    expect(() => gunzip({ name: "f", bytes: bytes.subarray(0, -cut) })).toThrow(/damaged/);
});

test("a member that is not read is checked too, in a zip and in a workbook", async () => {
  const flip = (zip) =>
    Buffer.from(zip).fill(
      "X",
      Buffer.from(zip).indexOf("extra words"),
      Buffer.from(zip).indexOf("extra words") + 1,
    );
  for (const files of [{ "a.csv": CSV }, unzipSync(fixture("../read/grid.xlsx"))]) {
    const zip = zipOf({ ...files, "logo.png": "extra words" }, 0);
    expect(await layersOf(zip)).toHaveLength(1);
    expect(await refusal(flip(zip))).toBe(
      "file is damaged: its part logo.png fails its checksum. Copy or download it again.",
    );
  }
});

test("a password and a rare method are named", async () => {
  const marked = (field, value) => {
    const zip = Buffer.from(zipOf({ "a.csv": CSV }));
    zip[zip.indexOf("PK\x01\x02") + field] = value;
    return refusal(zip);
  };
  expect(await marked(8, 1)).toMatch(/protected by a password/);
  expect(await marked(10, 9)).toMatch(/method that cannot be read/);
});

test.each([".a.csv", ".export/a.csv", "../data/a.csv", "data\\a.CSV", "a.tab"])(
  "%s is found in a zip, and what macOS leaves beside it is not",
  async (path) => {
    const layer = await layerOf(
      zipOf({ [path]: CSV, "__MACOSX/a.csv": "\0\x05\x16\x07", "._a.csv": "\0\x05\x16\x07" }),
    );
    expect([layer.format, columnsOf(layer)]).toEqual(["zipped CSV", TABLE]);
  },
);

test("a zip may hold a .dbf alone, and any of the other formats", async () => {
  const dbf = dbfOf(
    [["GEOID", "C", 5]],
    GRID.GEOID.map((id) => ` ${id}`),
  );
  const names = ["grid.parquet", "grid.feather", "grid.kmz", "grid.gpkg"];
  const layers = await layersOf(
    zipOf({ "t.dbf": dbf, ...Object.fromEntries(names.map((name) => [name, fixture(name)])) }),
  );
  expect(layers.map(({ format }) => format)).toEqual([
    "zipped Arrow",
    "zipped GeoPackage",
    "zipped GeoPackage",
    "KMZ",
    "zipped GeoParquet",
    "zipped dBASE",
  ]);
  for (const layer of layers) expect(layer.columns.get("GEOID")).toEqual(GRID.GEOID);
  expect((await layerOf(gzipSync(dbf), {}, "t.dbf.gz")).format).toBe("dBASE");
});
