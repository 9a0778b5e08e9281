import { describe, expect, test } from "vitest";
import { toGeometry } from "../../../src/engine/geometry/geojson.js";
import { alignLongitudes, shapesBounds, toShapes } from "../../../src/engine/geometry/shapes.js";
import {
  at,
  box,
  groundTruth,
  measure,
  outerPerimeter,
  pairs,
  parts,
  polygon,
  ring,
  turfArea,
} from "./figures.js";

const rectangle = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

describe("toShapes", () => {
  const square = box(0, 0, 1, 1);

  test.each([
    ["clockwise", square.toReversed()],
    ["unclosed", square.slice(0, -1)],
    ["from another vertex", ring(1, 1, 0, 1, 0, 0, 1, 0)],
    ["with repeated vertices", square.flatMap((position) => [position, position])],
    ["with heights", square.map((position, i) => [...position, i])],
  ])("reads a ring written %s as the clean one", (_, written) => {
    expect(toGeometry(toShapes([polygon(written)]), 0)).toEqual(polygon(square));
  });

  test("winds holes clockwise", () => {
    const shapes = toShapes([polygon(box(0, 0, 3, 3), box(1, 1, 2, 2))]);
    expect(toGeometry(shapes, 0)).toEqual(polygon(box(0, 0, 3, 3), box(1, 1, 2, 2).toReversed()));
  });

  test("drops rings with no area, and keeps the units' places", () => {
    const line = ring(0, 0, 1, 1, 3, 3);
    const shapes = toShapes([
      polygon(line, square),
      parts([], [at(0, 0)], square, line),
      polygon(square, line),
      polygon(),
    ]);
    expect([...shapes.unitStart]).toEqual([0, 0, 1, 2, 2]);
    expect(toGeometry(shapes, 0)).toEqual({ type: "MultiPolygon", coordinates: [] });
    expect(toGeometry(shapes, 1)).toEqual(polygon(square));
    expect(toGeometry(shapes, 2)).toEqual(polygon(square));
  });

  test("refuses a vertex that is not a number", () => {
    expect(() => toShapes([polygon(square), polygon([at(0, 0), [null, 1], at(1, 1)])])).toThrow(
      /Shape 2 has a vertex/,
    );
  });
});

describe("across 180°", () => {
  const mainland = polygon(rectangle(-179, 51, -178, 52));
  const whole = groundTruth(rectangle(-181, 51, -179, 52));

  test.each([
    ["split there", [parts(rectangle(179, 51, 180, 52), rectangle(-180, 51, -179, 52)), mainland]],
    ["jumping there", [polygon(rectangle(179, 51, -179, 52)), mainland]],
    ["running on above 180", [polygon(rectangle(179, 51, 181, 52)), polygon(rectangle(181, 51, 182, 52))]],
    ["running on below -180", [polygon(rectangle(-181, 51, -179, 52)), mainland]],
  ])("a unit %s is measured whole", (_, units) => {
    expect(shapesBounds(toShapes(units))).toEqual([-181, 51, -178, 52]);
    const measures = measure(units);
    expect(measures.area[0] / whole.area).toBeCloseTo(1, 7);
    expect(measures.perimeter[0]).toBeCloseTo(whole.perimeter, 1);
    expect(pairs(measures.neighbours)).toEqual([[0, 1]]);
    expect(outerPerimeter(measures)).toBeCloseTo(groundTruth(rectangle(-181, 51, -178, 52)).perimeter, 1);
  });

  test("units on either side of Greenwich, or all in the east, stay where they are", () => {
    expect(shapesBounds(toShapes([polygon(rectangle(-5, 50, 2, 52))]))).toEqual([-5, 50, 2, 52]);
    expect(shapesBounds(toShapes([polygon(rectangle(166, -47, 178, -34))]))).toEqual([166, -47, 178, -34]);
  });

  test("points follow the shapes", () => {
    const coordinates = Float64Array.of(179.5, 51, -178.5, 51);
    alignLongitudes(coordinates, toShapes([polygon(rectangle(179, 51, -178, 52))]));
    expect([...coordinates]).toEqual([-180.5, 51, -178.5, 51]);
  });

  test("parts get their own longitudes back", () => {
    const unit = parts(rectangle(172.123456, 51, 173.1, 52), rectangle(-170, 51, -169, 52));
    expect(toGeometry(toShapes([unit]), 0)).toEqual(unit);
  });

  test("a concave polygon with a hole is cut there, and loses no area", () => {
    const outer = [
      [-183, 50],
      [-177, 50],
      [-177, 57],
      [-183, 57],
      [-183, 56],
      [-179, 56],
      [-179, 54],
      [-183, 54],
      [-183, 50],
    ];
    const unit = polygon(outer, rectangle(-181, 51, -179, 52));
    const cut = toGeometry(toShapes([unit]), 0);
    expect(cut.coordinates.map((rings) => rings.length)).toEqual([1, 1, 1]);
    expect(Math.max(...cut.coordinates.flat(2).map(([x]) => Math.abs(x)))).toBe(180);
    expect(turfArea(cut) / turfArea(unit)).toBeCloseTo(1, 9);
  });
});
