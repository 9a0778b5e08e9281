import { beforeAll, expect, test } from "vitest";
import { groundDistance } from "../../../src/engine/geometry/ground.js";
import { createStudy } from "../../../src/engine/index.js";
import { Random } from "../../../src/engine/random.js";
import { measuresCities, tooFew } from "../../../src/engine/range/enough.js";
import { bothNetworks } from "../../../src/engine/range/findings.js";
import { movePoints } from "../../../src/engine/range/perturb.js";
import { pointErrors, recipe } from "../../../src/engine/range/recipe.js";
import { spread } from "../../../src/engine/range/spread.js";
import { variantPoints } from "../../../src/engine/range/variant.js";
import { firmnessSentence } from "../../../src/engine/report/range.js";
import { county, sampled, scattered } from "./support.js";

const schools = scattered(90, 2);
const options = { variants: 5, otherPoints: [schools, scattered(3, 3)] };
let study, report;
beforeAll(async () => ({ study, report } = await sampled(options)));

/** The options of a study whose own data is a variant's. */
function optionsOf(change) {
  const { dataset, settings, network } = study.snapshot;
  if (change.kind === "network") return { network: "local" };
  if (change.kind === "scale") return { epsilon: change.amount * network.epsilon };
  if (change.kind === "points") return { points: schools };
  const { points, units } = dataset;
  const { coordinates, unit } = variantPoints({
    change,
    points,
    units,
    settings,
    errors: pointErrors(points, null),
  });
  return {
    points: Array.from(unit, (_, i) => ({
      town: "T",
      longitude: coordinates[2 * i],
      latitude: coordinates[2 * i + 1],
    })),
  };
}

test("each variant agrees with a run of its own on that data, under another seed", async () => {
  const { variants } = report.range;
  expect(variants.map(({ kind }) => kind)).toEqual([
    "moved",
    "dropped",
    "scale",
    "scale",
    "network",
    "points",
  ]);
  const changes = recipe(study.snapshot.dataset, study.settings);
  for (const [i, variant] of variants.entries()) {
    const { report: own } = await sampled({ ...optionsOf(changes[i]), variants: 0, seed: 7 });
    const { epsilon, edges } = own.methods.network;
    expect([variant.edges, variant.cutEdges], variant.label).toEqual([edges, own.reference.cutEdges]);
    expect(variant.epsilon).toBeCloseTo(epsilon, 3);
    expect(Math.abs(variant.mean - own.mean)).toBeLessThan(0.15 * own.sd);
    expect(variant.shareInterval[0]).toBeLessThanOrEqual(own.shareInterval[1]);
    expect(variant.shareInterval[1]).toBeGreaterThanOrEqual(own.shareInterval[0]);
  }
});

test("the range runs over the variants and the study's own share, and leaves out what cannot rank", () => {
  const shares = [report, ...report.range.variants].map(({ shareBelow }) => shareBelow);
  expect(report.range.shareBelow).toEqual([Math.min(...shares), Math.max(...shares)]);
  expect(report.range.skipped).toMatchObject([
    { kind: "points", reason: expect.stringMatching(/too few links/) },
  ]);
  expect(report.verdict).toMatch(/Across 6 variants.*The verdict is (not )?firm/);
  expect(report.methodsNote).toMatch(/moved at random by about 300 m/);
});

test("the seed fixes the variants, and more of them add to the same ones", async () => {
  const moved = async (more) =>
    (await sampled({ steps: 300, ...more })).report.range.variants
      .filter(({ kind }) => kind === "moved")
      .map(({ epsilon }) => epsilon);
  const first = report.range.variants[0].epsilon;
  expect(await moved({ variants: 6 })).toEqual([first, expect.not.closeTo(first, 3)]);
  expect(await moved({ variants: 1, seed: 1 })).not.toEqual([first]);
  expect((await sampled({ steps: 300, variants: 0 })).report).toMatchObject({
    range: null,
    otherNetwork: null,
  });
});

test("points move by their error, as a root mean square, and stay in the units", () => {
  const { points, units } = study.snapshot.dataset;
  const move = (metres, seed) => movePoints(points, pointErrors(points, metres), units, new Random(seed));
  const at = ({ coordinates }, i) => [coordinates[2 * i], coordinates[2 * i + 1]] as const;
  const squares = [...Array(20).keys()]
    .map((seed) => move(100, seed))
    .flatMap((moved) => points.ids.map((_, i) => groundDistance(...at(points, i), ...at(moved, i)) ** 2));
  expect(Math.sqrt(squares.reduce((a, b) => a + b) / squares.length) / 100).toBeCloseTo(1, 1);
  const far = move(30_000, 0);
  const cell = ([x, y]) => Math.floor(10 * (x + 95)) + 6 * Math.floor(10 * (y - 41));
  expect([...far.unit]).toEqual(points.ids.map((_, i) => cell(at(far, i))));
});

test("a study turns to the other network and back with the figures that it had, also once saved", async () => {
  const { study: own, report: paper } = await sampled({ variants: 3 });
  const saved = await own.export("study");
  await own.update({ network: "local" });
  const local = own.results.sample;
  expect(local.methods.network.kind).toBe("local");
  expect(bothNetworks(local)).toEqual(bothNetworks(paper));
  expect(local.methodsNote).toMatch(/Delaunay.*other network kept/);
  expect(
    own.tables
      .histogram()
      .toArray()
      .map(({ value, count }) => ({ cutEdges: value, count })),
  ).toEqual(local.histogram);
  expect([...own.tables.cutShares.getChild("share")].reduce((a, b) => a + b)).toBeCloseTo(local.mean, 6);
  const { chain, step, cutEdges } = own.tables.samples.get(700);
  expect((await own.score({ chain, step })).cutEdges).toBe(cutEdges);

  const opened = await createStudy({ saved, network: "local" }).ready();
  expect(opened.results.sample).toEqual(local);
  const again = await createStudy({ saved: await opened.export("study") }).ready();
  expect(again.results.sample).toEqual(local);
  await again.update({ network: "paper" });
  expect(bothNetworks(again.results.sample)).toEqual(bothNetworks(paper));
  await own.update({ network: "paper" });
  expect(own.results.sample).toBe(paper);
  await own.update({ network: "local", tolerance: 0.2 });
  expect(own.results.sample).toBeNull();
});

test("a network of two links gets no verdict, range or places", async () => {
  const points = [0.05, 0.15, 0.25].map((x) => ({ longitude: -95 + x, latitude: 41.25 }));
  const { report: bare } = await sampled({ points, steps: 1000 });
  expect(bare).toMatchObject({ tooFew: "links", standing: null, range: null, splits: [], places: null });
  expect(bare.verdict).toMatch(/^There is no verdict: the network has too few links to rank a plan \(2,/);
});

test.each([
  [19, [1, 1, 1, 1, 1], "links"],
  [20, [1, 1, 1, 1, 1], null],
  [500, [1, 1, 1, 1], "counts"],
  [500, [4, 1, 1, 1, 1], null],
  [500, [5, 1, 1, 1, 1], "counts"],
])("%d links with the counts %j lack: %s", (edges, counts, lack) => {
  expect(
    tooFew(
      { edges },
      counts.map((count) => ({ count })),
    ),
  ).toBe(lack);
});

test("the paper's network mostly measures cities where over a third of it is cut", () => {
  const says = (kind, mean) => measuresCities({ kind, edges: 300 }, mean);
  expect([says("paper", 100), says("paper", 101), says("local", 200)]).toEqual([false, true, false]);
});

test.each([
  ["ordinary", ["ordinary", "ordinary", "ordinary"], true, "firm: the plan is not unusual in any of them."],
  ["high", ["high", "high", "high"], true, "firm: the plan cuts unusually many in all of them."],
  ["high", ["high", "high", "low"], false, "not firm: the plan cuts unusually few on the local network."],
  [
    "low",
    ["nearLow", "low", "low"],
    false,
    "not firm: it is too close to tell with the points moved by their likely error (1 of 2 tries).",
  ],
  [
    "nearHigh",
    ["nearHigh", "nearHigh", "nearHigh"],
    false,
    "not firm: it is too close to tell in all of them.",
  ],
])("a plan that is %s, and in its variants %j", (standing, others, firm, words) => {
  const tried = others.map((other, i) => ({
    change: { kind: i < 2 ? "moved" : "network" },
    outcome: { standing: other, shareBelow: 0.5 },
  }));
  const range = spread({ standing, shareBelow: 0.4 }, tried, 1000);
  expect(range.firm).toBe(firm);
  expect(firmnessSentence({ range, standing }, "paper")).toContain(
    `from 40% to 50%. The verdict is ${words}`,
  );
});

test("other points need points", async () => {
  await expect(createStudy(county({ points: null, otherPoints: schools })).ready()).rejects.toThrow(
    /Give the first file as --points/,
  );
});
