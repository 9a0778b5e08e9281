import fc from "fast-check";
import { expect, test } from "vitest";
import { emptyChain, extendChain } from "../../../src/engine/ensemble/chain.js";
import { runChain } from "../../../src/engine/ensemble/run.js";
import { including } from "../../../src/engine/ensemble/trade-off.js";
import { Random } from "../../../src/engine/random.js";
import { SAMPLERS } from "../../../src/engine/samplers/index.js";
import { Partition } from "../../../src/engine/scores/partition.js";
import { gridPairs, gridProblem } from "../../support/problems.js";

const problem = gridProblem(6, 4, 3, { tolerance: 0.3 });
const pairs = gridPairs(6, 4);
const start = Uint16Array.from({ length: 24 }, (_, u) => (u % 6) >> 1);

/** Every sample, one proposal at a time, with nothing thinned or folded. */
function plainly(spec, steps) {
  const plan = new Partition(problem, start);
  const samples = [];
  let sampler;
  for (let step = 0; step < steps; step++) {
    if (step % spec.blockSteps === 0) {
      sampler = new SAMPLERS[spec.method](plan, new Random(spec.seed, spec.index, step / spec.blockSteps));
    }
    const accepted = sampler.advance(1);
    if (accepted) plan.settle(0);
    if (step < spec.burnIn || (spec.acceptedOnly && !accepted)) continue;
    const cut = pairs.map(([a, b]) => +(plan.assignment[a] !== plan.assignment[b]));
    samples.push({
      step: step + 1,
      cut,
      assignment: [...plan.assignment],
      cutEdges: cut.reduce((a, b) => a + b),
    });
  }
  return samples;
}

function recorded(spec, steps, milliseconds) {
  const chain = emptyChain(problem, spec, "given", start);
  while (chain.state.step < steps)
    extendChain(chain, runChain({ problem, spec, state: chain.state, until: steps, milliseconds }));
  return chain;
}

test("a chain's record equals a step-by-step one, however it is sliced", () => {
  const specs = fc.record({
    method: fc.constantFrom("flip", "recom", "reversible"),
    seed: fc.nat(),
    index: fc.nat(3),
    blockSteps: fc.constantFrom(16, 64),
    burnIn: fc.nat(150),
    acceptedOnly: fc.boolean(),
    keep: fc.integer({ min: 5, max: 900 }),
  });
  fc.assert(
    fc.property(specs, fc.integer({ min: 151, max: 900 }), (spec, steps) => {
      const samples = plainly(spec, steps);
      const chain = recorded(spec, steps, 0);
      expect(recorded(spec, steps, Infinity)).toEqual(chain);
      expect(chain.state.recorded).toBe(samples.length);
      expect([...chain.setCuts]).toEqual(pairs.map((_, s) => samples.filter(({ cut }) => cut[s]).length));
      for (const [cutEdges, count] of chain.counts) {
        const having = samples.filter((sample) => sample.cutEdges === cutEdges);
        expect([count, chain.firstStep.get(cutEdges)]).toEqual([having.length, having[0].step]);
        expect(chain.best.cutEdges).toBeLessThanOrEqual(cutEdges);
      }
      const { stride, length, step, scores } = chain.draws;
      const thinned = samples.filter((_, i) => (i + 1) % stride === 0);
      expect([...step.subarray(0, length)]).toEqual(thinned.map((sample) => sample.step));
      expect([...scores.cutEdges.subarray(0, length)]).toEqual(thinned.map((sample) => sample.cutEdges));
      const every = chain.plans[0]?.sample ?? 1;
      expect(chain.plans.map(({ assignment }) => [...assignment])).toEqual(
        samples.filter((_, i) => (i + 1) % every === 0).map(({ assignment }) => assignment),
      );
      expect(chain.plans.length).toBeLessThanOrEqual(Math.max(4, spec.keep / 32));
    }),
    { seed: 1, numRuns: 60 },
  );
});

test("a long chain's record stays bounded", () => {
  const spec = {
    method: "flip",
    seed: 1,
    index: 0,
    blockSteps: 256,
    burnIn: 0,
    acceptedOnly: false,
    keep: 100,
  };
  const { draws, checkpoints, state } = recorded(spec, 500_000, 0);
  expect(state.recorded).toBe(500_000);
  expect(draws.step).toHaveLength(100);
  expect(draws.length).toBeGreaterThanOrEqual(50);
  expect(checkpoints.length).toBeLessThanOrEqual(256);
  expect(checkpoints[0]).toEqual({ step: 0, assignment: start });
});

test("the trade-off holds exactly the plans that no other beats", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.tuple(fc.nat(9), fc.nat(9)), { selector: String }), (points) => {
      const front = points
        .map(([largestDeviation, cutEdges]) => ({ largestDeviation, cutEdges }))
        .reduce(including, []);
      const unbeaten = points.filter((p) => !points.some((q) => q !== p && q[0] <= p[0] && q[1] <= p[1]));
      expect(front.map((found) => [found.largestDeviation, found.cutEdges])).toEqual(
        unbeaten.sort((p, q) => p[0] - q[0]),
      );
    }),
    { seed: 1 },
  );
});
