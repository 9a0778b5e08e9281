import { expect, test } from "vitest";
import { configure, createStudy } from "../../../src/engine/index.js";
import { Random } from "../../../src/engine/random.js";
import { Walker } from "../../../src/engine/samplers/forest/walker.js";
import { compileGraph } from "../../../src/engine/problem/graph.js";
import { DEFAULTS } from "../../../src/engine/settings.js";
import { suited } from "../../../src/engine/settings/suited.js";
import { totalVariation } from "../../support/enumerate.js";
import { gridProblem, gridUnits, lineGraph } from "../../support/problems.js";
import { treeWeights, uneven, visits, world } from "./worlds.js";

const floored = world(4, 3, 3, { tolerance: 0.4, floor: 0.5, people: uneven });

test.each([
  ["auto", 0],
  ["auto", 0.3],
  ["cycle", 0],
])("%s with a leniency of %d has the spanning-tree distribution", (method, leniency) => {
  const seen = visits(method, floored.problem, floored.plans[0], 15_000, leniency);
  const exact = treeWeights(floored);
  expect([...seen.keys()].filter((key) => !exact.has(key))).toEqual([]);
  expect(totalVariation(seen, exact)).toBeLessThan(0.045);
});

function trees(graph, units, draws) {
  const walker = new Walker(graph);
  const [parent, below] = [new Int32Array(graph.size), new Float64Array(graph.size)];
  const random = new Random(1);
  const tally = new Map();
  for (let i = 0; i < draws; i++) {
    walker.include(Int32Array.from(units), units.length, below);
    walker.grow(units[0], parent, below, random);
    const key = units.map((u) => parent[u]).join();
    tally.set(key, (tally.get(key) ?? 0) + 1);
  }
  expect(below[units[0]]).toBe(units.length);
  expect(totalVariation(tally, new Map([...tally.keys()].map((key) => [key, 1])))).toBeLessThan(0.03);
  return tally.size;
}

test("the walker is uniform over the 192 trees of a 3 × 3 corner of a larger grid", () => {
  expect(trees(gridProblem(4, 4, 2).graph, [0, 1, 2, 4, 5, 6, 8, 9, 10], 60_000)).toBe(192);
});

test("and over the 8 trees of a fan whose hub has more neighbours than its table has ways", () => {
  const pairs = [...Array(40).keys()].flatMap((i) => [[0, i + 1], ...(i ? [[i, i + 1]] : [])]);
  const [a, b] = [0, 1].map((end) => Int32Array.from(pairs, (pair) => pair[end]));
  const population = new Float64Array(41).fill(1);
  const units = { ids: [...population], population, neighbours: { a, b }, area: null, centroids: null };
  expect(trees(compileGraph({ units }), [40, 39, 38, 0], 10_000)).toBe(8);
});

test("auto is the default for packs and tracts alone, and then stops at ±2 points", () => {
  const chosen = (options, census) => {
    const { method, precision } = suited({ ...DEFAULTS, ...options }, options, { census });
    return [method, precision];
  };
  expect(chosen({}, undefined)).toEqual(["recom", 0.01]);
  expect(chosen({}, { level: "county" })).toEqual(["recom", 0.01]);
  expect(chosen({ pack: "ia.pack" }, { level: "county" })).toEqual(["auto", 0.02]);
  expect(chosen({}, { level: "tract" })).toEqual(["auto", 0.02]);
  expect(chosen({ method: "recom" }, { level: "tract" })).toEqual(["recom", 0.01]);
  expect(chosen({ precision: 0.01 }, { level: "tract" })).toEqual(["auto", 0.01]);
  expect(chosen({ method: "auto" }, undefined)).toEqual(["auto", 0.02]);
});

const units = gridUnits(8, 8, (column, row) => ({
  quarters: 1 + (column >> 2) + 2 * (row >> 2),
  block: `${column >> 1}-${row >> 1}`,
}));
const base = {
  units,
  plan: "quarters",
  tolerance: 0.15,
  compactnessSlack: 0.4,
  method: "auto",
  steps: 200,
  variants: 0,
};

test("a tempered run is the same on workers, and when it has been saved", async ({ onTestFinished }) => {
  onTestFinished(() => configure({ workers: null }));
  configure({ workers: 0 });
  const study = createStudy(base);
  const report = await study.sample();
  expect(report.methodsNote).toContain("spanning-tree distribution");
  const opened = await createStudy({ saved: await study.export("study") }).ready();
  expect(opened.results.sample).toEqual(report);
  configure({ workers: 2 });
  expect(await createStudy(base).sample()).toEqual(report);
});

test("auto keeps regions whole, and the note says how", async ({ onTestFinished }) => {
  onTestFinished(() => configure({ workers: null }));
  configure({ workers: 0 });
  const [kept, counted] = await Promise.all(
    ["auto", "cycle"].map((method) => createStudy({ ...base, method, regions: "block" }).sample()),
  );
  expect(kept.scores.splitRegions.mean).toBeLessThan(counted.scores.splitRegions.mean / 3);
  expect(kept.methodsNote).toContain("keeps the regions of block whole");
});

test("auto needs no walk on 3,000 units in one line", async () => {
  const line = { units: lineGraph(Array(3000).fill(1)), districts: 2, method: "auto", steps: 20 };
  const report = await createStudy(line).sample();
  expect(report.histogram).toEqual([{ cutEdges: 1, count: report.samples }]);
});
