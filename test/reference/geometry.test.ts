import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";
import geodesic from "geographiclib-geodesic";
import { describe, expect, test } from "vitest";
import { buildStates } from "../../scripts/build-states.js";
import { expandState } from "../../src/engine/bundled/expand.js";
import { districtGeometries } from "../../src/engine/geometry/dissolve.js";
import { crossingSets, endpointSets } from "../../src/engine/geometry/edge-sets.js";
import { locatePoints } from "../../src/engine/geometry/locate.js";
import { measureShapes } from "../../src/engine/geometry/measure.js";
import { overlapShares } from "../../src/engine/geometry/overlay.js";
import { toShapes } from "../../src/engine/geometry/shapes.js";
import { layerOf, polygonsOf } from "../unit/formats/support.js";
import { shared } from "../support/shared.js";

const text = (name) => readFileSync(shared(`iowa/${name}`), "utf8");
const { features } = JSON.parse(text("counties.geojson"));
const compiled = JSON.parse(text("compiled.json"));
const shapes = toShapes(features.map((feature) => feature.geometry));
const measures = measureShapes(shapes);

const POLSBY_POPPER = {
  official: [0.2849, 0.4189, 0.3517, 0.2754],
  kmeans: [0.4689, 0.4692, 0.3106, 0.506],
  rebalanced: [0.4874, 0.4292, 0.4557, 0.3975],
  paper_best: [0.4028, 0.4372, 0.4686, 0.3908],
};

function planOf(column) {
  const labels = features.map((feature) => feature.properties[column]);
  return Uint16Array.from(labels, (label) => label - Math.min(...labels));
}

function polsbyPopper({ area, perimeter, neighbours: { a, b, border } }, plan) {
  return [0, 1, 2, 3].map((d) => {
    const sum = (values) => values.reduce((total, value, u) => total + (plan[u] === d ? value : 0), 0);
    const inner = border.reduce(
      (total, value, i) => total + (plan[a[i]] === d && plan[b[i]] === d ? value : 0),
      0,
    );
    return Number(((4 * Math.PI * sum(area)) / (sum(perimeter) - 2 * inner) ** 2).toFixed(4));
  });
}

const pairsOf = ({ a, b }) => Array.from(a, (_, i) => [a[i], b[i]]);
const links = compiled.links.toSorted((x, y) => x[0] - y[0] || x[1] - y[1]);
const expectedPairs = links.map(([a, b]) => [a, b]);

describe("Iowa's counties", () => {
  test("have the areas, perimeters and 222 borders of Shapely and pyproj", () => {
    expect(pairsOf(measures.neighbours)).toEqual(expectedPairs);
    links.forEach((link, i) => expect(measures.neighbours.border[i]).toBeCloseTo(link[2], 0));
    compiled.area.forEach((area, u) => expect(measures.area[u] / area).toBeCloseTo(1, 5));
    compiled.perimeter.forEach((length, u) => expect(measures.perimeter[u]).toBeCloseTo(length, 0));
  });

  test.each(Object.entries(POLSBY_POPPER))("give the Polsby-Popper scores of %s", (column, scores) => {
    expect(polsbyPopper(measures, planOf(column))).toEqual(scores);
  });

  test("give the same when each is shifted by a hairline", () => {
    const shifted = features.map(({ geometry }, u) => ({
      type: "Polygon",
      coordinates: geometry.coordinates.map((ring) =>
        ring.map(([x, y]) => [x + 1e-7 * Math.cos(u), y + 1e-7 * Math.sin(u)]),
      ),
    }));
    const mended = measureShapes(toShapes(shifted));
    expect(pairsOf(mended.neighbours)).toEqual(expectedPairs);
    expect(polsbyPopper(mended, planOf("official"))).toEqual(POLSBY_POPPER.official);
  });

  test("give the same from the published shapefile", async () => {
    const layer = await layerOf(readFileSync(shared("iowa/IowaKMeansDistrictsRebalanced.zip")));
    const published = measureShapes(toShapes(polygonsOf(layer)));
    expect(published.neighbours.a).toHaveLength(222);
    const plan = layer.columns.get("district").map(Number);
    expect(polsbyPopper(published, plan)).toEqual(POLSBY_POPPER.rebalanced);
  });

  test("dissolve into districts that give the plan back", () => {
    const plan = planOf("official");
    const outlines = districtGeometries(shapes, plan, 4);
    expect(outlines.map(({ type, coordinates }) => [type, coordinates.length])).toEqual(
      Array(4).fill(["Polygon", 1]),
    );
    const districts = toShapes(outlines);
    expect(polsbyPopper(measureShapes(districts), [0, 1, 2, 3])).toEqual(POLSBY_POPPER.official);
    const { district, share, second } = overlapShares(shapes, districts);
    expect([...district]).toEqual([...plan]);
    expect(Math.min(...share)).toBeCloseTo(1, 6);
    expect(Math.max(...second)).toBeCloseTo(0, 6);
  });

  test("are bundled with the same people, plan and neighbours, and areas within 1%", async () => {
    await buildStates();
    const { loadState } = await import("../../src/engine/bundled/load.js");
    const bundled = expandState(await loadState("IA")).units.features;
    expect(bundled.map(({ properties }) => properties)).toEqual(
      features.map(({ properties: { GEOID, NAME, population, official } }) => ({
        GEOID,
        NAME,
        population,
        enacted: official,
      })),
    );
    const { neighbours, area } = measureShapes(toShapes(bundled.map(({ geometry }) => geometry)));
    expect(pairsOf(neighbours)).toEqual(expectedPairs);
    area.forEach((value, u) => expect(Math.abs(value / compiled.area[u] - 1)).toBeLessThan(0.01));
  });

  test("are drawn with a few thousand vertices", () => {
    expect(measures.drawing.shapes.coordinates.length / 2).toBeLessThan(5000);
  });
});

describe("Iowa's post offices", () => {
  const offices = csvParse(text("post-offices.csv")).map((row) => [+row.longitude, +row.latitude]);
  const coordinates = Float64Array.from(offices.flat());
  const unit = locatePoints(shapes, coordinates);
  const pairs = offices.flatMap(([x0, y0], i) =>
    offices.flatMap(([x1, y1], j) => {
      const near = i < j && Math.abs(x1 - x0) < 0.3 && Math.abs(y1 - y0) < 0.21;
      return near && geodesic.Geodesic.WGS84.Inverse(y0, x0, y1, x1).s12 <= 22559.2 ? [[i, j]] : [];
    }),
  );
  const edges = {
    source: Int32Array.from(pairs, (pair) => pair[0]),
    target: Int32Array.from(pairs, (pair) => pair[1]),
    length: new Float64Array(pairs.length),
  };
  const membersOf = ({ sets, set }) =>
    [...set].filter((s) => s >= 0).map((s) => [...sets.members.subarray(sets.start[s], sets.start[s + 1])]);

  test("all lie in a county", () => {
    expect([...unit].filter((u) => u >= 0)).toHaveLength(964);
  });

  test("have 5,894 edges that fold into the 320 sets", () => {
    expect(pairs).toHaveLength(5894);
    const weights = {};
    for (const members of membersOf(crossingSets(shapes, coordinates, unit, edges))) {
      weights[members] = (weights[members] ?? 0) + 1;
    }
    expect(weights).toEqual(Object.fromEntries(compiled.sets));
  });

  test("have 580 edges whose ends the official plan parts", () => {
    const plan = planOf("official");
    expect(membersOf(endpointSets(unit, edges)).filter(([a, b]) => plan[a] !== plan[b])).toHaveLength(580);
  });
});
