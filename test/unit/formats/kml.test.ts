import { expect, test } from "vitest";
import { columnsOf, expectGridShapes, fixture, GRID, layerOf, layersOf, refusal } from "./support.js";

const kml = (body) =>
  `<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;
const point = (at = "1,2") => `<Point><coordinates>${at}</coordinates></Point>`;
const POLYGON =
  "<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0\n\t1, 0 1 ,1 0,0</coordinates></LinearRing></outerBoundaryIs></Polygon>";
const mark = (name, body) => `<Placemark><name>${name}</name>${body}</Placemark>`;
const folder = (name, body) => `<Folder><name>${name}</name>${body}</Folder>`;
const data = (name, value) =>
  `<ExtendedData><Data name="${name}"><displayName>People</displayName><value>${value}</value></Data></ExtendedData>`;

test.each([
  ["grid.kml", "KML"],
  ["grid.kmz", "KMZ"],
])("GDAL's %s is the grid, without its styles", async (name, format) => {
  const layer = await layerOf(fixture(name));
  expect([layer.format, columnsOf(layer)]).toEqual([
    format,
    { name: GRID.NAME, GEOID: GRID.GEOID, population: GRID.population },
  ]);
  expectGridShapes(layer);
});

test("polygons and points are layers apart, and a label's point is no part of a shape", async () => {
  const layers = await layersOf(
    kml(mark("a", `<MultiGeometry>${point()}${POLYGON}</MultiGeometry>`) + mark("b", point())),
  );
  expect(layers.map(({ name, geometries }) => [name, geometries])).toEqual([
    [
      "file (polygons)",
      [
        {
          type: "MultiPolygon",
          coordinates: [
            [
              [
                [0, 0],
                [1, 0],
                [1, 1],
                [0, 0],
              ],
            ],
          ],
        },
      ],
    ],
    ["file (points)", [{ type: "Point", coordinates: [1, 2] }]],
  ]);
});

test("folders with the same columns are one layer, which says so", async () => {
  const layers = await layersOf(
    kml(
      folder("West", mark(1, POLYGON)) +
        folder("Tracts", mark("t", data("P", 7) + POLYGON)) +
        folder("East", mark(2, POLYGON)),
    ),
  );
  expect(layers.map((layer) => [layer.part, columnsOf(layer), layer.notes])).toEqual([
    [
      "polygons",
      { folder: ["West", "East"], name: ["1", "2"] },
      ["The folders West and East of file were read as one layer."],
    ],
    ["Tracts", { name: ["t"], P: ["7"] }, []],
  ]);
  expect(layers[1].aliases.get("P")).toBe("People");
});

test("ArcGIS's table in a description gives the columns", async () => {
  const html = `<html><body><table><tr><td>Title</td></tr><tr><td><table>
    <tr><td>GEOID</td><td>01001</td></tr><tr bgcolor="#D4E4F3"><td>Name</td><td><b>A &amp; Do&#241;a</b></td></tr>
    <tr><td>POP</td><td>&lt;Null&gt;</td></tr></table></td></tr></table></body></html>`;
  const layer = await layerOf(
    kml(`<Placemark><description><![CDATA[${html}]]></description>${point()}</Placemark>`),
  );
  expect(columnsOf(layer)).toEqual({ GEOID: ["01001"], Name: ["A & Doña"], POP: [null] });
});

test("an empty number is no zero", async () => {
  const typed = (text) =>
    mark(
      "a",
      `<ExtendedData><SchemaData><SimpleData name="P">${text}</SimpleData></SchemaData></ExtendedData>${point()}`,
    );
  const layer = await layerOf(
    kml(`<Schema><SimpleField name="P" type="int"/></Schema>${typed(3)}${typed(" ")}`),
  );
  expect(layer.columns.get("P")).toEqual([3, null]);
});

test("a prefix, UTF-16 and a declared encoding change nothing", async () => {
  const text = kml(mark("Łódź", point()));
  for (const content of [
    text.replace(/<(\/?)(?=\w)/g, "<$1kml:").replace("xmlns", "xmlns:kml"),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text.replace("?>", ' encoding="ISO-8859-2"?>').replace("Łódź", "\xa3\xf3d\xbc"), "latin1"),
  ]) {
    expect(columnsOf(await layerOf(content))).toEqual({ name: ["Łódź"] });
  }
});

test("a declared entity is not expanded", async () => {
  const text = kml(mark("&a;", point())).replace("<kml", '<!DOCTYPE kml [<!ENTITY a "grown">]><kml');
  expect(columnsOf(await layerOf(text))).toEqual({ name: ["&a;"] });
});

test("a bad position, a cut file and a mere link are refused", async () => {
  expect(await refusal(kml(mark("a", point("1,2x"))))).toMatch(
    /line 2: "1,2x" is not a longitude and a latitude/,
  );
  const whole = kml(mark("a", point()) + mark("b", point()));
  for (const cut of [whole.lastIndexOf("<Placemark>"), whole.length - 30])
    expect(await refusal(whole.slice(0, cut))).toMatch(/not valid XML/);
  expect(
    await refusal(kml("<NetworkLink><Link><href>https://example.org/map.kml</href></Link></NetworkLink>")),
  ).toMatch(/only links/);
});
