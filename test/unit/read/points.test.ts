import { expect, test } from "vitest";
import { box, CENTRES, collection, file, grid, load, polygon, refusal } from "./support.js";

const csv = (header, line) =>
  file(
    "points.csv",
    [header, ...CENTRES.map(({ longitude, latitude }) => line(longitude, latitude))].join("\n"),
  );
const point = ({ longitude, latitude }) => ({
  type: "Feature",
  properties: null,
  geometry: { type: "Point", coordinates: [longitude, latitude, 3] },
});
const mercator = (x, y) => [
  (6378137 * x * Math.PI) / 180,
  6378137 * Math.asinh(Math.tan((y * Math.PI) / 180)),
];

test.each(
  Object.entries({
    GeoJSON: { points: collection(CENTRES.map(point)) },
    "latitude first": { points: csv("LAT,Lng", (x, y) => `${y},${x}`) },
    "decimal commas": { points: csv("x;y", (x, y) => `${x};${y}`.replaceAll(".", ",")) },
    hemispheres: { points: csv("lon,lat", (x, y) => `${-x}° W,${y} N`) },
    WKT: { points: csv("kind,geometry", (x, y) => `school,POINT (${x} ${y})`) },
    "named columns, over data that reads like a header": {
      points: csv("e,n,kind", (x, y) => `${x},${y},Precinct`),
      longitude: "E",
      latitude: "n",
    },
    "a given projection": { points: csv("x,y", (x, y) => mercator(x, y).join()), projection: "3857" },
  }),
)("points as %s", async (_, options) => {
  const { points, warnings } = await load({ units: grid(), ...options });
  expect([[...points.unit], points.standIn, warnings]).toEqual([[0, 3, 1, 4, 2, 5], false, []]);
  expect([...points.coordinates.subarray(0, 2)]).toEqual([
    expect.closeTo(-86.875, 9),
    expect.closeTo(32.125, 9),
  ]);
});

test("duplicate, outside and empty points are left out and counted", async () => {
  const { points, warnings } = await load({
    units: grid(),
    points: [...CENTRES, CENTRES[0], { longitude: -93, latitude: 42 }, { name: "unknown" }],
  });
  expect(points).toEqual((await load({ units: grid(), points: CENTRES })).points);
  expect(warnings.join()).toMatch(/1 point with no coordinates.*row 9.*1 point outside.*1 duplicate point/);
});

test("units and points on both sides of 180° meet", async () => {
  const units = collection([
    polygon({ id: "west", pop: 1 }, box(179, 51, 180, 52)),
    polygon({ id: "east", pop: 1 }, box(-180, 51, -179, 52)),
  ]);
  const { points, warnings } = await load({
    units,
    points: [
      [-179.5, 51.5],
      [179.5, 51.5],
    ],
  });
  expect([[...points.coordinates], [...points.unit], warnings]).toEqual([
    [-180.5, 51.5, -179.5, 51.5],
    [1, 0],
    [],
  ]);
});

test.each([
  [csv("lon,lat", (x, y) => `${y},${x}`), /points.csv seems to have its latitude and longitude swapped/],
  [csv("lon,lat", (x, y) => `${-x},${y}`), /wrong sign/],
  [csv("lon,lat", (x, y) => mercator(x, y).join()), /projected coordinates.*--projection/],
  [csv("lon,lat", (x, y) => `${x - 9},${y}`), /0 distinct points within the units, and 6 outside/],
  [csv("lon,lat\n-86.9,n/a", (x, y) => `${x},${y}`), /row 2: the coordinate in column lat is "n\/a"/],
  [csv("lon,lat\n-86.9,321", (x, y) => `${x},${y}`), /row 2: .* not a place on Earth/],
  [
    csv("east,north", (x, y) => mercator(x, y).join()),
    /--longitude and --latitude.*The columns are east and north/,
  ],
  [grid(), /holds polygons, not points/],
])("wrong points are refused: %#", async (points, message) => {
  expect(await refusal({ units: grid(), points })).toMatch(message);
});
