import { expect, test } from "vitest";
import { columnsOf, expectGridShapes, GRID, layerOf, refusal, square } from "./support.js";

test("Esri JSON gives its shapes, its system, its aliases and its row numbers", async () => {
  const features = GRID.GEOID.map((GEOID, i) => ({
    attributes: { OID_1: i + 1, GEOID, P: GRID.population[i] },
    geometry: { rings: [square(-87 + 0.25 * (i % 3), 32 + 0.25 * Math.floor(i / 3), 0.25)] },
  }));
  const fields = [
    { name: "OID_1", type: "esriFieldTypeOID", alias: "OID_1" },
    { name: "P", alias: "Total population" },
  ];
  const layer = await layerOf({ spatialReference: { wkid: 4269 }, fields, features });
  expect(columnsOf(layer)).toMatchObject({ GEOID: GRID.GEOID, P: GRID.population });
  expect([layer.format, layer.rowKeys, [...layer.aliases]]).toEqual([
    "Esri JSON",
    ["OID_1"],
    [["P", "Total population"]],
  ]);
  expectGridShapes(layer);

  const shapes = [
    { x: 1, y: 2, spatialReference: { wkid: 102675, latestWkid: 3417 } },
    { x: "NaN" },
    undefined,
  ];
  const points = await layerOf({ features: shapes.map((geometry) => ({ attributes: {}, geometry })) });
  expect([points.crs, points.geometries]).toEqual([
    "EPSG:3417",
    [{ type: "Point", coordinates: [1, 2] }, null, null],
  ]);
});

test.each([
  [
    { type: "FeatureCollection", features: [], exceededTransferLimit: true },
    /only a part.*exceededTransferLimit/,
  ],
  [{ type: "FeatureCollection", features: [], properties: { exceededTransferLimit: true } }, /only a part/],
  [{ features: [{ attributes: {} }], exceededTransferLimit: true }, /only a part/],
  [{ error: { code: 499, message: "Token Required" } }, /error message, not data: "Token Required"/],
  [{ features: [{ attributes: {}, geometry: { curveRings: [] } }] }, /feature 1 has curves/],
  [{ features: [{ attributes: {} }], transform: { scale: [1, 1] } }, /rounded to a grid/],
  [{ elements: [{ type: "node" }], remark: "runtime error: Query timed out" }, /only a part.*timed out/],
])("a server's partial answer is refused: %j", async (json, message) => {
  expect(await refusal(json)).toMatch(message);
});

test("a nested property is a column by its path", async () => {
  const rows = [
    { id: 1, votes: { 2020: { total: 5 } }, list: [1] },
    { id: 2, votes: {} },
  ];
  const expected = { id: [1, 2], "votes.2020.total": [5, null], list: [null, null] };
  const features = rows.map((properties) => ({ type: "Feature", properties }));
  for (const json of [rows, { type: "FeatureCollection", features }])
    expect(columnsOf(await layerOf(json))).toEqual(expected);
});

test("Overpass gives a point for each place, however its ways are written", async () => {
  const tags = { amenity: "post_office" };
  const corners = [
    { lon: 1, lat: 2 },
    { lon: 3, lat: 2 },
    { lon: 3, lat: 6 },
  ];
  const nodes = corners.map((at, i) => ({
    type: "node",
    id: 10 + i,
    ...at,
    ...(i === 0 && { tags: { entrance: "main" } }),
  }));
  const way = { type: "way", id: 1, nodes: [10, 11, 12, 10] };
  for (const elements of [
    [{ ...way, tags, center: { lon: 2, lat: 4 } }],
    [{ ...way, tags, geometry: corners }],
    [{ ...way, tags, bounds: { minlon: 1, maxlon: 3, minlat: 2, maxlat: 6 } }],
    [{ ...way, tags }, ...nodes, way],
    [{ type: "relation", id: 1, tags, members: [{ type: "way", ref: 1 }] }, way, ...nodes],
  ]) {
    const layer = await layerOf({ elements: [{ type: "node", id: 1, lon: 7, lat: 8, tags }, ...elements] });
    expect(layer.geometries.map((point) => point.coordinates)).toEqual([
      [7, 8],
      [2, 4],
    ]);
    expect(columnsOf(layer)).toMatchObject({
      id: ["node/1", `${elements[0].type}/1`],
      amenity: ["post_office", "post_office"],
    });
  }
});

test("what stands beside the rows is passed on", async () => {
  const plan = await layerOf({ idColumn: { key: "PCT" }, assignment: { a: [0], b: 1 } });
  expect([plan.meta, columnsOf(plan)]).toEqual([
    { idColumn: { key: "PCT" } },
    { id: ["a", "b"], district: [0, 1] },
  ]);
  const census = await layerOf("GEO_ID,P1_001N\nGeography,Total\n0500000US01001,5\n");
  expect(census.aliases.get("P1_001N")).toBe("Total");
});
