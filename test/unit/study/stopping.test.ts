import { expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { Stopwatch } from "../../../src/engine/study/runs/stopwatch.js";
import { town } from "../../support/town.js";

/** Samples until `steps` proposals have been told of, and stops. */
function stopAfter(study, steps, options?) {
  const report = study.sample(options);
  const watch = () => study.runs.sample.steps >= steps && study.stop();
  study.addEventListener("change", watch);
  return report.finally(() => study.removeEventListener("change", watch));
}

test.each([
  { method: "recom", precision: 0.05, compactnessSlack: 1 },
  { method: "reversible", steps: 20_000 },
])("a run that is stopped, saved and continued ends as an unbroken one does: %o", async (settings) => {
  const options = { ...settings, seed: 5, variants: 1, chains: 2 };
  const unbroken = createStudy(options);
  const expected = await unbroken.sample();

  const first = createStudy(options);
  const stopped = await stopAfter(first, 1);
  expect(stopped.stopped).toBe("request");
  expect(stopped.samples).toBeLessThan(expected.samples);
  expect(stopped.warnings.join()).toMatch(/stopped on request/);
  expect(await first.sample()).toBe(stopped);

  const second = createStudy({ saved: await first.export("study") });
  expect(await second.sample()).toEqual(stopped);
  expect(await second.sample({ continue: true })).toEqual(expected);
  expect(await second.export("study")).toEqual(await unbroken.export("study"));
  expect(await first.sample({ continue: true })).toEqual(expected);
});

test("a time limit that ends in the burn-in gives no figures, and the run can still be continued", async () => {
  const options = { ...town(), tolerance: 0.13, method: "flip", chains: 1, steps: 3e6, burnIn: 3e6 - 100 };
  const study = createStudy({ ...options, timeLimit: 1e-6 });
  const report = await study.sample();
  expect(report).toMatchObject({
    stopped: "time",
    samples: 0,
    shareBelow: null,
    converged: false,
    histogram: [],
  });
  expect(report.verdict).toMatch(/^There is no verdict: .*burn-in/);
  expect(report.methodsNote).not.toMatch(/NaN/);
  expect(study.results.sample).toBeNull();

  const reopened = createStudy({ saved: await study.export("study") });
  expect(await reopened.sample({ continue: true })).toEqual(await createStudy(options).sample());
});

test("a search and a sensitivity analysis end at the time limit, and say so", async () => {
  const study = createStudy({ timeLimit: 1e-6, steps: 1e9, chains: 1 });
  const search = await study.optimize();
  expect(search.best.admissible).toBe(true);
  expect(search.steps).toBeLessThan(1e9);
  expect(search.warnings.join()).toMatch(/stopped before its end/);
  const { rows } = await study.sensitivity();
  expect(rows.filter((row) => row.converged)).toEqual([]);
  expect(rows.at(-1).error).toMatch(/stopped/);
});

test("the time left follows the pace since the run began or was continued, up to the limit", () => {
  const left = (limit) => {
    const watch = new Stopwatch(limit);
    let seconds = 0;
    Object.defineProperty(watch, "seconds", { get: () => seconds });
    expect(watch.secondsLeft(0.5)).toBeNull();
    seconds = 10;
    return watch.secondsLeft(0.75);
  };
  expect([left(Infinity), left(14)]).toEqual([10, 4]);
});

test("a floor that turns away most proposals brings the share of a run without it", async () => {
  const options = { steps: 3000, chains: 2, variants: 0 };
  const [report, free] = await Promise.all([
    createStudy({ ...options, compactnessFloor: 0.39 }).sample(),
    createStudy({ ...options, compactnessSlack: 1 }).sample(),
  ]);
  expect(report.withoutFloor).toMatchObject({ shareBelow: free.shareBelow, mean: free.mean });
  expect(report.withoutFloor.refused).toBeGreaterThan(0.5);
  expect(report.methodsNote).toMatch(/floor turned away/);
  expect(free.withoutFloor).toBeNull();
});

test("a saved study goes back to its results after a setting has set them aside", async () => {
  const first = createStudy({ ...town(), tolerance: 0.13, steps: 200 });
  const report = await first.sample();
  const study = await createStudy({ saved: await first.export("study") }).ready();
  expect(study.restorable).toBe(false);
  await study.update({ epsilon: 11_000, placeName: "Eastwick" });
  expect([study.restorable, study.results.sample]).toEqual([true, null]);
  await study.restore();
  expect([study.restorable, study.results.sample]).toEqual([false, report]);
  expect(study.settings.placeName).toBe("Eastwick");
});
