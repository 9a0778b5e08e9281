import { makeTable, tableToIPC } from "apache-arrow";
import { parquetMetadata } from "hyparquet";
import { expect, test } from "vitest";
import { toGeoParquet, toParquet } from "../../../src/engine/write/parquet.js";
import { columnsOf, expectGridShapes, fixture, GRID, layerOf, refusal, square } from "./support.js";

test.each(["grid.parquet", "utm-geoarrow.parquet", "grid.feather"])(
  "GeoPandas' %s is the grid",
  async (name) => {
    const layer = await layerOf(fixture(name));
    expect([columnsOf(layer), layer.geometryColumn]).toEqual([GRID, "geometry"]);
    expectGridShapes(layer);
  },
);

test("a named index of pandas is a key, and an unnamed one only counts the rows", async () => {
  const indexed = await layerOf(fixture("indexed-gzip.parquet"));
  expect([columnsOf(indexed), indexed.index, indexed.rowKeys]).toEqual([GRID, ["GEOID"], []]);
  const shuffled = await layerOf(fixture("shuffled-lz4.parquet"));
  expect([shuffled.index, shuffled.rowKeys]).toEqual([[], ["__index_level_0__"]]);
  expect(shuffled.columns.get("population")).toEqual([0, 2, 1, 3, 5, 4].map((i) => GRID.population[i]));
});

test.each(["duckdb.parquet", "nested.feather"])(
  "a struct's decimals in %s are a column by their path",
  async (name) => {
    const layer = await layerOf(fixture(name));
    expect(columnsOf(layer)).toMatchObject({ GEOID: GRID.GEOID, "people.census.total": GRID.population });
  },
);

test("Feather is read under Zstandard, and under LZ4 across its blocks", async () => {
  expect(columnsOf(await layerOf(fixture("table-zstd.feather")))).toEqual(GRID);
  const long = await layerOf(fixture("long-lz4.feather"));
  expect(long.columns.get("n").join("")).toBe("0123456".repeat(5000).slice(0, 30_000));
});

test.each(["file", "stream"] as const)("an Arrow %s is read whole, or not at all", async (kind) => {
  const bytes = tableToIPC(makeTable({ n: Int32Array.of(4, 5, 6) }), kind);
  expect(columnsOf(await layerOf(bytes))).toEqual({ n: [4, 5, 6] });
  expect(await refusal(bytes.subarray(0, -14))).toMatch(/cut short/);
});

test("a rare codec is named", async () => {
  expect(await refusal(fixture("brotli.parquet"))).toMatch(/compressed with BROTLI.*Snappy/);
});

test("a table that is written as Parquet reads back, part after part", async () => {
  const part = (chain) => ({
    chain: Int32Array.of(chain, chain),
    score: Float64Array.of(0.5, NaN),
    id: ["01", "=ñ"],
    cut: [true, false],
    mixed: [1, "a"],
    none: [null, null],
  });
  expect(columnsOf(await layerOf(toParquet(part(0), part(1))))).toEqual({
    chain: [0, 0, 1, 1],
    score: [0.5, null, 0.5, null],
    id: ["01", "=ñ", "01", "=ñ"],
    cut: ["true", "false", "true", "false"],
    mixed: ["1", "a", "1", "a"],
    none: [null, null, null, null],
  });
});

test("a layer that is written as GeoParquet reads back, and describes itself", async () => {
  const shapes = [{ type: "MultiPolygon", coordinates: [[square(-90, 40, 1).reverse()]] }, null];
  const features = shapes.map((geometry, i) => ({ geometry, properties: { district: `${i}`, geometry: i } }));
  const bytes = toGeoParquet({ features } as never);
  const layer = await layerOf(bytes);
  expect([columnsOf(layer), layer.geometries]).toEqual([{ district: ["0", "1"], geometry: [0, 1] }, shapes]);
  expect(JSON.parse(parquetMetadata(bytes.buffer as ArrayBuffer).key_value_metadata[0].value)).toEqual({
    version: "1.1.0",
    primary_column: "geometry_",
    columns: { geometry_: { encoding: "WKB", geometry_types: ["MultiPolygon"] } },
  });
  expect((await layerOf(toGeoParquet({ features: [] } as never))).rows).toBe(0);
});
