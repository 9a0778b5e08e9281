import fc from "fast-check";
import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { grid } from "../../../stories/postal-network/grid.js";
import { LIGHT } from "../../../src/components/appearance/colours.js";
import { lightContext } from "../../../src/components/figure/figure.js";
import { geographyOf } from "../../../src/components/map/geography.js";
import { placeLabels } from "../../../src/components/map/lettering.js";
import { subjectOf } from "../../../src/components/map/subject.js";
import { isCrowded, shortest } from "../../../src/components/map/thinning.js";
import { editorPainter } from "../../../src/components/plan-editor/picture.js";
import { networkFigure } from "../../../src/components/postal-network/figure.js";
import { createStudy } from "../../../src/engine/index.js";
import { loadTowns } from "../../../src/engine/towns/towns.js";

const { document } = parseHTML("<html></html>");
const texts = (nodes) => [...nodes].map(({ textContent }) => textContent);

/** Rectangles, each a district, given as west, south, east, north and people. */
async function studyOf(rectangles) {
  const features = rectangles.map(([w, s, e, n, population = 100], i) => ({
    type: "Feature",
    properties: { id: `u${i}`, population, plan: i + 1 },
    // prettier-ignore
    geometry: { type: "Polygon", coordinates: [[[w, s], [e, s], [e, n], [w, n], [w, s]]] },
  }));
  return createStudy({ units: { type: "FeatureCollection", features }, plan: "plan" }).ready();
}

test("no label covers another or leaves the frame, and the largest town is named first", () => {
  const spot = fc.record({
    x: fc.integer({ min: 0, max: 360 }),
    y: fc.integer({ min: 0, max: 260 }),
    room: fc.nat(40),
  });
  fc.assert(
    fc.property(fc.array(spot, { maxLength: 60 }), fc.array(spot, { maxLength: 40 }), (districts, others) => {
      const labels = districts.map((spot, district) => ({ ...spot, district, text: String(district) }));
      const towns = [{ x: 180, y: 130 }, ...others].map((spot, i) => ({
        ...spot,
        text: `Town ${i}`,
        population: 1e6 / (i + 1),
      }));
      const placed = placeLabels(labels, { k: 1, x: 0, y: 0 }, 360, 260, { towns });
      expect(placed.map(({ text }) => text)).toContain("Town 0");
      const clashes = placed.filter(
        ({ box: a }, i) =>
          Math.min(a[0], a[1], 360 - a[2], 260 - a[3]) < 0 ||
          placed.slice(0, i).some(({ box: b }) => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3]),
      );
      expect(clashes).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("districts too small to label get an inset, named for its city, and the picture credits the names", async () => {
  // Four districts of Houston between two that reach across Texas.
  const [x, y] = [
    [-95.55, -95.35, -95.15],
    [29.55, 29.75, 29.95],
  ];
  const small = [0, 1].flatMap((i) => [0, 1].map((j) => [x[i], y[j], x[i + 1], y[j + 1]]));
  const study = await studyOf([...small, [-103, 29.55, x[0], 33], [x[2], 29.55, -94, 33]]);
  await loadTowns(study.snapshot.dataset);
  const { svg } = networkFigure(study, lightContext(document, 360));
  const [inset, ...others] = svg.querySelectorAll("svg");
  expect(others).toEqual([]);
  expect(inset.previousElementSibling.textContent).toBe("Houston");
  expect(texts(inset.querySelectorAll("text"))).toEqual(
    expect.arrayContaining(["1", "2", "3", "4", "Houston"]),
  );
  const reach = [...inset.querySelectorAll("path")].flatMap((path) =>
    path.getAttribute("d").match(/[\d.]+/g),
  );
  expect(Math.max(...reach)).toBeLessThan(1.2 * inset.getAttribute("width"));
  expect(texts(svg.children)).toEqual(expect.arrayContaining(["5", "6", "Dallas", "Town names: GeoNames"]));
});

test("a far speck is left out of the frame, unless people live on it", async () => {
  const shape = async (people) => {
    const study = await studyOf([
      [0, 0, 1, 1],
      [1, 0, 2, 1],
      [-8, 0, -7.99, 0.01, people],
    ]);
    const { box } = geographyOf(study.snapshot.dataset);
    return Math.round(box[2] / box[3]);
  };
  expect([await shape(0), await shape(500)]).toEqual([2, 10]);
});

test("of a city's links, each point's shortest are kept", () => {
  const pairs = Array.from({ length: 900 }, (_, i) => [Math.floor(i / 30), i % 30]).filter(([a, b]) => a < b);
  // Points in a row, each farther from the one before.
  pairs.sort(([a, b], [c, d]) => b * b - a * a - (d * d - c * c));
  const [source, target] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const [segments, rows] = [{ xy: new Float64Array(60), source, target }, Uint32Array.from(pairs.keys())];
  const kept = shortest(segments, rows, 1);
  expect(Array.from(kept, (row) => pairs[row])).toEqual(Array.from({ length: 29 }, (_, i) => [i, i + 1]));
  expect([isCrowded(segments, rows), isCrowded(segments, kept)]).toEqual([true, false]);
});

test("no colour changes under a stroke, and after it the brush keeps its own", async () => {
  const { snapshot } = await createStudy(grid({ columns: 12, rows: 12, across: 4, down: 3 })).ready();
  const { reference, units } = snapshot.dataset;
  const paint = editorPainter();
  const { fills } = paint(subjectOf(snapshot, reference), LIGHT);
  const district = fills.findIndex((fill, d) => fills.lastIndexOf(fill) > d);
  const rival = fills.lastIndexOf(fills[district]);
  const inside = units.neighbours.a.find((unit) => reference.assignment[unit] === rival);
  const subject = subjectOf(snapshot, {
    ...reference,
    assignment: reference.assignment.with(inside, district),
  });
  expect(paint(subject, LIGHT, true, { district, isDown: true }).fills).toEqual(fills);
  const after = paint(subject, LIGHT, true, { district, isDown: false }).fills;
  expect([after[district] === fills[district], after[rival] === fills[rival]]).toEqual([true, false]);
  const strokes = (picture) => picture.layers.flatMap((layer) => layer(1)).map(({ stroke }) => stroke);
  expect(strokes(paint(subject, LIGHT, true))).toContain(LIGHT.cut);
  expect(strokes(paint(subject, LIGHT, false))).not.toContain(LIGHT.cut);
});
