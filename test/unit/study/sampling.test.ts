import { once } from "node:events";
import { afterEach, describe, expect, test } from "vitest";
import { configure, createStudy } from "../../../src/engine/index.js";
import { enumeratePlans } from "../../support/enumerate.js";
import { gridPairs, gridUnits, lineGraph } from "../../support/problems.js";

afterEach(() => configure({ workers: null }));

const grid = gridUnits(8, 8, (column, row) => ({
  population: 80 + ((column * 13 + row * 7) % 41),
  quarters: 1 + (column >> 2) + 2 * (row >> 2),
  block: `${column >> 1}-${row >> 1}`,
  dem: 20 + 8 * column,
  rep: 50,
}));
const base = { units: grid, plan: "quarters", tolerance: 0.1, compactnessSlack: 1 };

describe("the result depends on the seed alone", () => {
  const sample = (options) => createStudy({ ...base, precision: 0.04, ...options }).sample();

  test("not on the number of workers, nor on the order of the rows", async () => {
    const expected = await sample();
    expect(expected.converged).toBe(true);
    for (const workers of [0, 3]) {
      configure({ workers });
      expect(await sample()).toEqual(expected);
    }
    expect(await sample({ units: { ...grid, features: grid.features.toReversed() } })).toEqual(expected);
    expect((await sample({ seed: 2 })).histogram).not.toEqual(expected.histogram);
  });

  test("nor on a pause, during which nothing moves", async () => {
    const study = createStudy({ ...base, steps: 20_000 });
    const result = study.sample();
    while (!study.runs.sample.steps) await once(study, "change");
    study.pause();
    const { steps } = study.runs.sample;
    expect(steps).toBeLessThan(80_000);
    const undisturbed = await createStudy({ ...base, steps: 20_000 }).sample();
    expect(study.runs.sample).toMatchObject({ status: "paused", steps });
    expect(await study.sample()).toEqual(undisturbed);
    expect(await result).toEqual(undisturbed);
  });
});

test("a reset rejects the run and forgets it", async () => {
  const study = createStudy({ ...base, steps: 1e9 });
  const result = study.sample();
  await expect.poll(() => study.tables.samples).not.toBeNull();
  study.reset();
  await expect(result).rejects.toMatchObject({ name: "AbortError" });
  expect([study.runs.sample.status, study.tables.samples, study.results.sample]).toEqual([
    "idle",
    null,
    null,
  ]);
});

test("the report counts the steps after the burn-in, and any sample can be recovered", async () => {
  const study = createStudy({ ...base, steps: 9000, burnIn: 700, chains: 3 });
  const report = await study.sample();
  expect(report.samples).toBe(3 * 8300);
  expect(report.histogram.reduce((total, { count }) => total + count, 0)).toBe(report.samples);
  expect(report.chains.map(({ start }) => start)).toEqual(["reference", "kmeans", "random"]);

  const rows = study.tables.samples.toArray();
  expect(rows).toHaveLength(report.samples);
  for (const [name, { shareBelow, shareTied }] of Object.entries(report.scores)) {
    expect(shareBelow).toBe(rows.filter((row) => row[name] < report.reference[name]).length / rows.length);
    expect(shareTied).toBe(rows.filter((row) => row[name] === report.reference[name]).length / rows.length);
  }
  expect(Object.keys(report.scores)).toEqual(
    expect.arrayContaining(["seats", "efficiencyGap", "meanMedian", "lowestPolsbyPopper"]),
  );
  for (const row of [rows[0], rows[5000], rows[12_345], rows.at(-1)]) {
    const { chain, step, cutEdges, efficiencyGap, lowestPolsbyPopper } = row;
    expect(await study.score({ chain, step })).toMatchObject({
      cutEdges,
      efficiencyGap,
      lowestPolsbyPopper,
      admissible: true,
    });
  }
  const rare = report.histogram.at(-1).cutEdges;
  expect((await study.score({ score: "cutEdges", from: rare, to: rare + 1 })).cutEdges).toBe(rare);
  expect(await study.score("best")).toEqual(report.best);
});

test("by default a run goes on until the share is known to the precision", async () => {
  const report = await createStudy().sample();
  expect(report).toMatchObject({ converged: true, stopped: "precision", standing: "ordinary" });
  expect(report.shareBelow - report.shareInterval[0]).toBeLessThanOrEqual(0.01);
  expect(report.shareInterval[1] - report.shareBelow).toBeLessThanOrEqual(0.01);
  expect(report.verdict).toMatch(/stand-in for post offices.*95% interval.*not unusual/);
  expect(report.methodsNote).toMatch(
    /99 units.*ε = [\d,]+ m.*θ = 5%.*κ = 5%.*ReCom.*seed 0\..*traveling-mailman \d/,
  );
});

test("regions stay whole where they can", async () => {
  const splits = async (method) =>
    (await createStudy({ ...base, regions: "block", steps: 4000, method }).sample()).scores.splitRegions.mean;
  expect(await splits("recom")).toBeLessThan(0.5);
  expect(await splits("reversible")).toBeGreaterThan(3);
});

describe("a run without a verdict says why", () => {
  test("stuck units, even when the chains share a start and agree", async () => {
    const units = gridUnits(4, 4, (column, row) => ({
      population: column + row ? 10 : 50,
      half: row < 1 || (row < 2 && column < 2) ? 1 : 2,
    }));
    const options = {
      units,
      plan: "half",
      tolerance: 0.2,
      compactnessSlack: 1,
      method: "flip",
      start: "reference",
    };
    const report = await createStudy(options).sample();
    expect(report.rHat).toBeLessThan(1.01);
    expect(report).toMatchObject({
      converged: false,
      obstacle: "stuck",
      stuckUnits: ["u0000"],
      standing: null,
    });
    expect(report.warnings.join()).toMatch(/never move 1 unit with more than 40 people: u0000/);
  });

  test("chains that cannot leave their plan", async () => {
    const report = await createStudy({ units: lineGraph([1, 1, 1, 1]), districts: 2, steps: 5000 }).sample();
    expect(report).toMatchObject({ converged: false, obstacle: "still", mean: 1 });
  });

  test("too few steps", async () => {
    const report = await createStudy({ ...base, steps: 3 }).sample();
    expect(report).toMatchObject({ converged: false, obstacle: "short", samples: 12 });
    expect(report.verdict).toMatch(/^There is no verdict.*run more steps/);
    expect(JSON.parse(JSON.stringify(report))).toEqual(report);
  });
});

test("5,000 units in one line sample into two districts", async () => {
  const report = await createStudy({ units: lineGraph(Array(5000).fill(1)), districts: 2 }).sample();
  expect(report.histogram).toEqual([{ cutEdges: 1, count: report.samples }]);
  expect(report.acceptanceRate).toBe(1);
});

test.each(["kmeans", "random"])(
  "%s starts are found for many districts at a tight tolerance",
  async (start) => {
    const units = gridUnits(30, 30, (column, row) => ({
      population: 50 + ((column * row) % 17) + (column < 6 ? 90 : 0),
    }));
    const report = await createStudy({
      units,
      districts: 18,
      tolerance: 0.02,
      compactnessFloor: 0.25,
      start,
      steps: 20,
      chains: 2,
    }).sample();
    expect(report.best.admissible).toBe(true);
    expect(report.warnings.join()).not.toMatch(/search for a start/);
  },
);

test("a reference plan that is not admissible is scored and placed, with a warning", async () => {
  const report = await createStudy({
    ...base,
    plan: Object.fromEntries(grid.features.map(({ properties }, u) => [properties.id, u < 40 ? 1 : 2])),
    precision: 0.03,
  }).sample();
  expect(report.reference).toMatchObject({ admissible: false, cutEdges: 8 });
  expect(report.warnings[0]).toMatch(/not admissible: district 1 is 2\d.*above the ideal/);
  expect(report.verdict).toMatch(/not itself admissible/);
  expect(report.chains.map(({ start }) => start)).not.toContain("reference");
});

test("a reference plan with another number of districts is not placed", async () => {
  const report = await createStudy({ ...base, districts: 3, steps: 5000 }).sample();
  expect(report).toMatchObject({ shareBelow: null, standing: null, reference: { admissible: false } });
});

describe("an impossible problem is refused, with a setting that works", () => {
  const refusal = (options) =>
    createStudy({ steps: 10, ...options })
      .sample()
      .then(
        () => "",
        (error) => `${error.name}: ${error.message}`,
      );

  test("three units with 1, 1 and 10 people", async () => {
    const options = { units: lineGraph([1, 1, 10]), districts: 2 };
    expect(await refusal(options)).toMatch(
      /^InputError: Unit 2 has 10 people, above the upper bound of 6.3 .*--tolerance 0.67 /,
    );
    expect(await refusal({ ...options, tolerance: 0.67 })).toBe("");
  });

  test.each([
    [{ districts: 8 }, /Polk.*too coarse.*census tracts.*--districts 6 or fewer/],
    [{ districts: 100 }, /100 districts cannot be made from 99 units/],
    [{ tolerance: 0 }, /cannot be divided into 4 districts/],
    [{ compactnessFloor: 1 }, /No plan can meet the Polsby-Popper floor of 1.000/],
    [{ burnIn: 10 }, /burn-in of 10 leaves none of the 10 steps/],
    [{ units: lineGraph([1, 1]), districts: 2, start: "kmeans" }, /needs the units' coordinates/],
  ])("%j", async (options, message) => {
    expect(await refusal(options)).toMatch(message);
  });

  test("a search that finds no start ends, and names what its nearest miss needs", async () => {
    const options = { units: lineGraph([3, 4, 3]), districts: 2, chains: 1 };
    expect(await refusal(options)).toMatch(
      /No admissible plan was found within the budget.*--tolerance 0.4\b/,
    );
    const [, floor] = /--compactness-floor (0\.\d+)/.exec(
      await refusal({ compactnessFloor: 0.7, tolerance: 0.5, chains: 1 }),
    );
    expect(Number(floor)).toBeLessThan(0.7);
  });
});

test.each(["anneal", "bursts"])("%s finds the fewest cuts that enumeration does", async (search) => {
  const people = (u) => 1 + ((u * 7) % 5);
  const weigh = (cells) => cells.reduce((total, u) => total + people(u), 0);
  const ideal = weigh([...Array(16).keys()]) / 3;
  const pairs = gridPairs(4, 4);
  const plans = enumeratePlans(16, pairs, 3, (cells) => Math.abs(weigh(cells) / ideal - 1) <= 0.1);
  const fewest = Math.min(...plans.map((plan) => pairs.filter(([a, b]) => plan[a] !== plan[b]).length));

  const units = gridUnits(4, 4, (column, row) => ({ population: people(4 * row + column) }));
  const study = createStudy({ units, districts: 3, tolerance: 0.1, search, steps: 3000 });
  const { best, tradeOff } = await study.optimize();
  expect(best).toMatchObject({ cutEdges: fewest, admissible: true });
  expect(tradeOff.at(-1)).toEqual({ cutEdges: fewest, largestDeviation: best.largestDeviation });
  expect(await study.score("optimized")).toEqual(best);
});

test("each row of a sensitivity report is the run with that one setting changed", async () => {
  const { rows } = await createStudy({ steps: 1500 }).sensitivity();
  expect(new Set(rows.map((row) => row.setting))).toEqual(
    new Set(["percentile", "tolerance", "compactnessSlack", "cutRule"]),
  );
  expect(rows.filter((row) => row.current).map((row) => row.value)).toEqual([100, 0.05, 0.05, "crossing"]);
  for (const [setting, value] of [
    ["percentile", 90],
    ["tolerance", 0.1],
    ["cutRule", "crossing"],
  ]) {
    const { shareBelow, reference } = await createStudy({ steps: 1500, [setting]: value }).sample();
    expect(rows.find((row) => row.setting === setting && row.value === value)).toMatchObject({
      shareBelow,
      cutEdges: reference.cutEdges,
    });
  }
});
