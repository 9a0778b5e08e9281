import { beforeAll, expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { town } from "../../support/town.js";
import { altered, reopened, sampled } from "./support.js";

const file = async (study, name) => new File([await study.export("study")], name);
const merge = (...saved) => createStudy({ saved }).ready();

let first, second, a, b;

beforeAll(async () => {
  first = await sampled({ seed: 1 });
  // It has looked further ahead for edges than the first.
  second = await createStudy({
    ...town(),
    epsilon: 30_000,
    seed: 2,
    chains: 3,
    steps: 2100,
    burnIn: 100,
  }).ready();
  await second.update({ epsilon: 12_000 });
  await second.sample();
  await second.optimize();
  [a, b] = [await file(first, "a.mailman"), await file(second, "b.mailman")];
});

test("runs with different seeds become one ensemble, in whichever order they come", async () => {
  const merged = await merge(a, b);
  const [one, two, both] = [first, second, merged].map((study) => study.results.sample);
  const weighted = (x, y) => (2800 * x + 6000 * y) / 8800;
  expect(both.samples).toBe(8800);
  expect(both.chains).toEqual([...one.chains, ...two.chains]);
  expect(both.mean).toBeCloseTo(weighted(one.mean, two.mean), 9);
  expect(both.shareTied).toBeCloseTo(weighted(one.shareTied, two.shareTied), 9);
  const [x, y, pooled] = [first, second, merged].map(({ tables }) =>
    tables.cutShares.getChild("share").toArray(),
  );
  pooled.forEach((share, e) => expect(share).toBeCloseTo(weighted(x[e], y[e]), 9));
  expect(merged.results.optimize).toEqual(second.results.optimize);
  expect((await merge(b, a)).results).toEqual(merged.results);
});

test("the merged study saves, gives back the plans of every run, and merges further", async () => {
  const merged = await reopened(await merge(a, b));
  expect((await merged.plan({ chain: 3, step: 999 })).assignment).toEqual(
    (await second.plan({ chain: 1, step: 999 })).assignment,
  );
  const more = await merge(
    await file(merged, "ab.mailman"),
    await file(await sampled({ seed: 3 }), "c.mailman"),
  );
  expect(more.results.sample.chains.map((chain) => chain.seed)).toEqual([1, 1, 2, 2, 2, 3, 3]);
  await expect(merge(await file(merged, "ab.mailman"), b)).rejects.toThrow(
    /ab.mailman and b.mailman were both sampled with the seed 2/,
  );
});

test("a very short run is pointed out", async () => {
  const merged = await merge(a, await file(await sampled({ seed: 5, steps: 150 }), "short.mailman"));
  expect(merged.results.sample.warnings.join()).toMatch(/seed 5 are far shorter/);
});

test.each([
  [{ tolerance: 0.3 }, "tolerances \\(0.13 and 0.3\\)"],
  [{ epsilon: 15_000 }, "values of ε"],
  [{ cutRule: "endpoints" }, "cut rules"],
  [{ compactnessSlack: 0.5 }, "compactness floors"],
  [{ method: "flip" }, "samplers \\(recom and flip\\)"],
  [{ burnIn: 200 }, "burn-ins"],
  [{ points: town().points.slice(1) }, "points"],
  [town((column, row) => ({ population: column + row ? 100 : 101 })), "populations"],
  [town((_, row) => ({ side: row < 2 ? "south" : "north" })), "reference plans"],
])("a run of another problem is refused: case %#", async (options, difference) => {
  const other = await file(await sampled({ seed: 2, steps: 300, ...options }), "other.mailman");
  await expect(merge(a, other)).rejects.toThrow(
    new RegExp(`a.mailman and other.mailman .* different ${difference}`),
  );
});

test("a study with no samples, or those of another sampler, is refused", async () => {
  await expect(merge(a, await file(createStudy(town()), "bare.mailman"))).rejects.toThrow(
    /bare.mailman has no ensemble/,
  );
  const older = altered(await second.export("study"), (document) => document.sample.samplerRevision++);
  await expect(merge(a, older)).rejects.toThrow(/revisions of the sampler/);
});
