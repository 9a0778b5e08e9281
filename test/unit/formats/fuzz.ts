/** Seeded damage to a sample of every format. What is zipped is damaged first, so that it gets past the checksums. */
import fc from "fast-check";
import { unzipSync } from "fflate";
import { topology } from "topojson-server";
import { geometryKind } from "../../../src/engine/read/formats/layer.js";
import { bytesOf, fixture, layersOf, polygonsOf, square, zipOf } from "./support.js";

const grid = JSON.parse(new TextDecoder().decode(fixture("../read/grid.geojson")));
const TREES = {
  GeoJSON: {
    ...grid,
    features: grid.features.slice(0, 2),
    crs: { properties: { name: "EPSG:4267", code: 1 } },
  },
  TopoJSON: topology({ grid: { ...grid, features: grid.features.slice(0, 2) } }, 1e4),
  Esri: {
    spatialReference: { wkid: 4326 },
    fields: [{ name: "a", alias: "A", type: "esriFieldTypeOID" }],
    features: [{ attributes: { a: 1 }, geometry: { rings: [square(0, 0, 3), square(1, 1, 1).reverse()] } }],
  },
  Overpass: {
    elements: [
      {
        type: "relation",
        id: 1,
        tags: { name: "a" },
        members: [{ type: "way", ref: 1, geometry: [{ lon: 1, lat: 2 }] }],
      },
      { type: "way", id: 1, nodes: [1], bounds: { minlon: 1, maxlon: 2, minlat: 1, maxlat: 2 } },
      { type: "node", id: 1, lon: 1, lat: 2 },
    ],
  },
  adjacency: {
    graph: [["crs", "EPSG:4326"]],
    nodes: [{ id: 0 }, { id: [0, 1] }],
    adjacency: [[{ id: [0, 1], shared_perim: 1 }], [{ id: 0 }]],
  },
  "node-link": {
    graph: { length_unit: "metre" },
    nodes: [{ id: 0 }, { id: 1 }],
    links: [{ source: 0, target: 1 }],
  },
  Districtr: { idColumn: { key: "id" }, assignment: { a: [0], b: 1 } },
  rows: [
    ["id", "people"],
    [1, 2],
  ],
};

const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat()),
    kind: fc.nat(9),
    value: fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 127, 128, 255)),
  }),
  { minLength: 1, maxLength: 3 },
);

function damage(whole, changes) {
  let bytes = Uint8Array.from(whole);
  for (const { at, kind, value } of changes) {
    const i = at % (bytes.length || 1);
    if (kind === 0) bytes = bytes.slice(0, i);
    else if (kind === 1) bytes = Uint8Array.from([...bytes.subarray(0, i), ...bytes.subarray(i + 1 + value)]);
    else if (kind === 2) bytes.fill(value, i, i + 4);
    else if (kind < 6) bytes[i] ^= 1 << (value % 8);
    else bytes[i] = value;
  }
  return bytes;
}

const ODD = [
  null,
  0,
  -1,
  1e308,
  "",
  "x",
  true,
  [],
  {},
  [null],
  [[]],
  [{}],
  { toString: 1, valueOf: 1 },
  { type: "Polygon" },
  { length: 1e9 },
];

/** Puts an odd value in the place of some of a tree's own. */
function misshape(tree, changes) {
  const root = { tree: structuredClone(tree) };
  for (const { at, value } of changes) {
    const places = [];
    JSON.stringify(root, function (key, item) {
      if (key) places.push([this, key]);
      return item;
    });
    const [parent, key] = places[at % places.length];
    parent[key] = structuredClone(ODD[value % ODD.length]);
  }
  return bytesOf(JSON.stringify(root.tree));
}

const inside = (path, member) => {
  const files = unzipSync(fixture(path));
  const key = Object.keys(files).find((name) => name.endsWith(member));
  return (changes) => zipOf({ ...files, [key]: damage(files[key], changes) }, 0);
};
const plain = (bytes) => (changes) => damage(bytes, changes);

export const SAMPLES: Record<string, (changes) => Uint8Array> = {
  CSV: plain(bytesOf('Title\nid,name,people\n1,"a, ""b""",5\n2,ñ,6\nTotal,,11\n')),
  ...Object.fromEntries(
    Object.entries(TREES).map(([name, tree]) => [name, (changes) => misshape(tree, changes)]),
  ),
  ...Object.fromEntries(
    [".shp", ".shx", ".dbf", ".prj"].map((part) => [part, inside("../read/utm.shp.zip", part)]),
  ),
  ...Object.fromEntries(
    ["sheet1.xml", "workbook.xml"].map((part) => [part, inside("../read/grid.xlsx", part)]),
  ),
  ...Object.fromEntries(
    [
      "grid.gpkg",
      "grid.kml",
      "grid.kmz",
      "duckdb.parquet",
      "shuffled-lz4.parquet",
      "grid.parquet",
      "nested.feather",
      "grid.feather",
      "table-zstd.feather",
    ].map((name) => [name, plain(fixture(name))]),
  ),
};

export const damageTo = (sample, seed, numRuns) => fc.sample(edits, { seed, numRuns }).map(SAMPLES[sample]);

/** "read", "refused", or what went wrong: a crash, or a layer that breaks its own rules. */
export async function outcomeOf(bytes) {
  try {
    for (const layer of await layersOf(bytes)) {
      const lists = [...layer.columns.values(), ...(layer.geometries ? [layer.geometries] : [])];
      if (lists.some((list) => list.length !== layer.rows)) return "a column is not as long as its layer";
      const isCell = (cell) => cell === null || typeof cell === "string" || typeof cell === "number";
      if (![...layer.columns.values()].every((cells) => Array.from(cells).every(isCell)))
        return "a value is no cell";
      if (geometryKind(layer) === "polygons") polygonsOf(layer);
    }
    return "read";
  } catch (error) {
    return error.name === "InputError" ? "refused" : error.stack;
  }
}
