import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { graph, grid } from "../../../stories/postal-network/grid.js";
import { colourPlan, inherit } from "../../../src/components/map/colouring.js";
import { geographyOf } from "../../../src/components/map/geography.js";
import { districtLabels } from "../../../src/components/map/labels.js";
import { placeLabels } from "../../../src/components/map/lettering.js";
import { districtOutlines } from "../../../src/components/map/outlines.js";
import { unitAt, unitsAlong, unitToward } from "../../../src/components/map/pick.js";
import { createStudy } from "../../../src/engine/index.js";

const datasetOf = async (options) => (await createStudy(options).ready()).snapshot.dataset;
const iowa = await datasetOf({});
const geography = geographyOf(iowa);
const planOf = (assignment, count) => ({
  name: "test",
  districts: Array.from({ length: count }, (_, d) => String(d + 1)),
  assignment: Uint16Array.from(assignment),
});
const anyPlan = fc
  .array(fc.nat(4), { minLength: 99, maxLength: 99 })
  .map((assignment) => planOf(assignment, 5));
const centroid = ({ centroids }, unit) => [centroids[2 * unit], centroids[2 * unit + 1]];
const named = (name) => iowa.units.names.findIndex((unit) => unit.startsWith(name));

function encloses({ xy, start }, [x, y]) {
  let crossings = 0;
  for (let ring = 0; ring + 1 < start.length; ring++) {
    for (let i = 2 * start[ring]; i + 2 < 2 * start[ring + 1]; i += 2) {
      const t = (x - xy[i]) / (xy[i + 2] - xy[i]);
      if (t >= 0 && t < 1 && xy[i + 1] + t * (xy[i + 3] - xy[i + 1]) < y) crossings++;
    }
  }
  return crossings % 2 === 1;
}

describe("the projection", () => {
  test("keeps areas in proportion, with north up", () => {
    const { coordinates: xy, ringStart, polygonStart, unitStart } = geography.shapes;
    const ratios = iowa.units.ids.map((_, u) => {
      let twice = 0;
      for (let r = polygonStart[unitStart[u]]; r < polygonStart[unitStart[u + 1]]; r++) {
        for (let i = 2 * ringStart[r]; i + 2 < 2 * ringStart[r + 1]; i += 2)
          twice += xy[i] * xy[i + 3] - xy[i + 2] * xy[i + 1];
      }
      return Math.abs(twice) / iowa.units.area[u];
    });
    expect(Math.max(...ratios) / Math.min(...ratios)).toBeLessThan(1.01);
    const [lyon, lee] = [centroid(geography, named("Lyon")), centroid(geography, named("Lee"))];
    expect([lyon[0] < lee[0], lyon[1] < lee[1]]).toEqual([true, true]);
  });

  test("keeps Alaska whole across 180°", async () => {
    const alaska = await datasetOf({ state: "AK", epsilon: 50_000 });
    const { box, unitBoxes } = geographyOf(alaska);
    const west = alaska.units.names.findIndex((name) => name.startsWith("Aleutians West"));
    expect(unitBoxes[4 * west]).toBeCloseTo(0);
    expect(unitBoxes[4 * west + 2]).toBeLessThan(box[2] / 2);
  });

  test("places a graph by its coordinates, and not without them", async () => {
    const shape = { columns: 4, rows: 3, across: 2, down: 1 };
    const located = geographyOf(await datasetOf(graph({ ...shape, located: true })));
    expect(located.shapes).toBeNull();
    expect(unitAt(located, ...centroid(located, 7))).toBe(7);
    expect(geographyOf(await datasetOf(graph(shape)))).toBeNull();
  });
});

test("a district's outline closes, and holds its own units and no others", () => {
  fc.assert(
    fc.property(anyPlan, (plan) => {
      districtOutlines(geography.borders, plan).forEach((outline, district) => {
        const { xy, start } = outline;
        for (let r = 0; r + 1 < start.length; r++) {
          expect(xy.slice(2 * start[r], 2 * start[r] + 2)).toEqual(
            xy.slice(2 * start[r + 1] - 2, 2 * start[r + 1]),
          );
        }
        const held = Array.from(plan.assignment, (_, u) => encloses(outline, centroid(geography, u)));
        expect(held).toEqual(Array.from(plan.assignment, (d) => d === district));
      });
    }),
    { seed: 1, numRuns: 20 },
  );
});

describe("labels", () => {
  test("lie in their own districts, however scattered", () => {
    fc.assert(
      fc.property(anyPlan, (plan) => {
        for (const { x, y, district } of districtLabels(geography, plan)) {
          expect(plan.assignment[unitAt(geography, x, y)]).toBe(district);
        }
      }),
      { seed: 2, numRuns: 20 },
    );
  });

  test("follow a district into a zoomed view", () => {
    const [x, y] = centroid(geography, named("Lyon"));
    const view = { k: 8, x: 200 - 8 * x, y: 200 - 8 * y };
    const placed = placeLabels(districtLabels(geography, iowa.reference), view, 400, 400);
    expect(placed.map(({ text }) => text)).toEqual(["4"]);
  });
});

describe("colours", () => {
  test("differ between neighbours among 150 districts, with only six", async () => {
    const { units } = await datasetOf(grid({ columns: 30, rows: 30, across: 2, down: 1 }));
    const { a, b } = units.neighbours;
    const seeds = fc.uniqueArray(fc.nat(899), { minLength: 150, maxLength: 150 });
    fc.assert(
      fc.property(seeds, (seeds) => {
        // Districts grow from the seeds, so each is connected.
        const assignment = units.ids.map((_, u) => seeds.indexOf(u));
        while (assignment.includes(-1)) {
          a.forEach((u, i) => {
            if (assignment[u] < 0) assignment[u] = assignment[b[i]];
            else if (assignment[b[i]] < 0) assignment[b[i]] = assignment[u];
          });
        }
        const { slots } = colourPlan(units.neighbours, planOf(assignment, 150), 6);
        const clashes = a.filter(
          (u, i) => assignment[u] !== assignment[b[i]] && slots[assignment[u]] === slots[assignment[b[i]]],
        );
        expect(clashes).toHaveLength(0);
      }),
      { seed: 3, numRuns: 20 },
    );
  });

  test("stay with the ground when districts are renumbered and a unit moves", () => {
    const { neighbours } = iowa.units;
    const before = colourPlan(neighbours, iowa.reference, 8);
    const renumbered = planOf(
      iowa.reference.assignment.map((d) => (d + 1) % 4),
      4,
    );
    renumbered.assignment[0] = (renumbered.assignment[0] + 1) % 4;
    expect(before.slots).toEqual([0, 1, 2, 3]);
    expect(colourPlan(neighbours, renumbered, 8, inherit(renumbered, before)).slots).toEqual([3, 0, 1, 2]);
  });
});

describe("picking", () => {
  test("finds each point in the unit that the engine found", () => {
    const found = iowa.points.unit.filter(
      (unit, p) => unitAt(geography, geography.points[2 * p], geography.points[2 * p + 1]) === unit,
    );
    // The drawn borders are simplified, so a point on one may fall across it.
    expect(found.length / iowa.points.unit.length).toBeGreaterThan(0.99);
    expect(unitAt(geography, -5, -5)).toBe(-1);
  });

  test("a quick stroke skips no unit", () => {
    const line = [...centroid(geography, named("Lyon")), ...centroid(geography, named("Emmet"))];
    expect(unitsAlong(geography, line, 2, 0)).toEqual(["Lyon", "Osceola", "Dickinson", "Emmet"].map(named));
  });

  test("the arrow keys reach every unit", () => {
    const reached = new Set([0]);
    for (const unit of reached) {
      for (const [dx, dy] of [
        [1, 0],
        [-1, 0],
        [0, 1],
        [0, -1],
      ])
        reached.add(unitToward(geography, unit, dx, dy));
    }
    expect(reached.size).toBe(99);
    expect(unitToward(geography, named("Polk"), 0, -1)).toBe(named("Story"));
  });
});
