/** A report, its files and its plans, against the rows of the samples that they come from. */
import { csvParse } from "d3-dsv";
import { beforeAll, expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { gridUnits } from "../../support/problems.js";
import { town } from "../../support/town.js";
import { altered } from "../saved/support.js";

const QUARTERS = {
  units: gridUnits(8, 8, (column, row) => ({ plan: row < 2 ? 1 : row < 4 ? 2 : column < 4 ? 3 : 4 })),
  plan: "plan",
  tolerance: 0.1,
  compactnessSlack: 1,
};
const rowsOf = (study) => study.tables.samples.toArray().map((row) => row.toJSON());
const csv = async (study, format) => csvParse(new TextDecoder().decode(await study.export(format)));

let study, report, rows;

beforeAll(async () => {
  study = createStudy({ ...QUARTERS, steps: 300, burnIn: 0 });
  report = await study.sample();
  rows = rowsOf(study);
});

test("each chain's share is that of its own rows", () => {
  const shares = report.chains.map((_, chain) => {
    const own = rows.filter((row) => row.chain === chain);
    return own.filter(({ cutEdges }) => cutEdges < report.reference.cutEdges).length / own.length;
  });
  expect(Math.max(...shares)).toBeGreaterThan(0);
  expect(report.chains.map(({ shareBelow }) => shareBelow)).toEqual(shares);
});

test("the best plan is the best of all the chains", async () => {
  const brief = createStudy({ ...QUARTERS, steps: 4, burnIn: 0, start: "random" });
  const { best } = await brief.sample();
  expect(best.cutEdges).toBeLessThanOrEqual(Math.min(...rowsOf(brief).map(({ cutEdges }) => cutEdges)));
});

test("a plan that is asked for by a range of scores is below the range's end", async () => {
  const found = [];
  for (const { cutEdges } of report.histogram)
    found.push((await study.score({ score: "cutEdges", from: cutEdges, to: cutEdges + 1 })).cutEdges);
  expect(found).toEqual(report.histogram.map(({ cutEdges }) => cutEdges));
});

test("a run without a verdict gives no standing on any score", async () => {
  // The first unit can never move, though the chains agree on all else.
  const units = gridUnits(4, 4, (column, row) => ({
    population: column + row ? 10 : 50,
    half: row < 1 || (row < 2 && column < 2) ? 1 : 2,
  }));
  const options = { units, plan: "half", tolerance: 0.2, compactnessSlack: 1, start: "reference" };
  const { obstacle, scores } = await createStudy({ ...options, method: "flip", steps: 200_000 }).sample();
  expect(obstacle).toBe("stuck");
  expect(scores.largestDeviation.rHat).toBeLessThan(1.01);
  for (const score of Object.values(scores))
    expect(score).toMatchObject({ converged: false, standing: null });
});

test("sensitivity.csv has both ends of each interval", async () => {
  const varied = createStudy({ ...QUARTERS, steps: 300, chains: 2 });
  const intervals = (await varied.sensitivity()).rows.map(({ shareInterval }) => shareInterval ?? [0, 0]);
  expect(intervals.some(([low, high]) => low < high)).toBe(true);
  const written = await csv(varied, "sensitivity.csv");
  expect(written.map(({ shareLow, shareHigh }) => [+shareLow, +shareHigh])).toEqual(intervals);
});

test("samples that cannot be replayed are written thinned, with weights that add up", async () => {
  const long = createStudy({ ...town(), method: "flip", chains: 2, steps: 40_100, burnIn: 100 });
  await long.sample();
  const saved = altered(await long.export("study"), (document) => document.sample.samplerRevision++);
  const written = await csv(createStudy({ saved }), "samples.csv");
  expect(written.length).toBeLessThan(80_000);
  expect(written.reduce((total, { weight }) => total + +weight, 0)).toBe(80_000);
});

test.each([
  [/^dataset\/points\/unit\./, "dataset/points"],
  [/^sample\/chains\/0\/counts\/value\./, "sample/chains"],
])("a saved study whose entry %s contradicts the rest is refused", async (entry, part) => {
  const whole = createStudy({ ...town(), chains: 1, steps: 50 });
  await whole.sample();
  const saved = altered(await whole.export("study"), (_, entries) =>
    entries[Object.keys(entries).find((name) => entry.test(name))].fill(64),
  );
  await expect(createStudy({ saved }).ready()).rejects.toThrow(`is damaged: ${part}`);
});
