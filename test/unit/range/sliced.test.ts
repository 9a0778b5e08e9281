import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../src/engine/random.js";
import { rescore } from "../../../src/engine/range/rescore.js";
import { slicePlans } from "../../../src/engine/range/sliced.js";

test("counts, shares and rare links by chance are those of scoring each plan by itself", () => {
  const sizes = [fc.integer({ min: 1, max: 100 }), fc.constantFrom(2, 3, 8, 9, 52, 300), fc.nat()] as const;
  fc.assert(
    fc.property(...sizes, (count, districts, seed) => {
      const random = new Random(seed);
      const units = 2 + random.below(40);
      const usual = Array.from({ length: units }, () => random.below(2));
      const plans = Array.from({ length: count }, () =>
        Uint16Array.from(usual, (district) => (random.below(12) ? district : random.below(districts))),
      );
      const sets = Array.from({ length: 30 }, () =>
        Array.from({ length: 2 + random.below(10) }, () => random.below(units)),
      );
      const weight = Int32Array.from(sets, () => random.below(3) * random.below(5000));
      const start = new Int32Array(sets.length + 1);
      sets.forEach((set, s) => (start[s + 1] = start[s] + set.length));

      const chains = [plans.slice(0, count >> 1), plans.slice(count >> 1)];
      const links = { start, members: Int32Array.from(sets.flat()), weight };
      const { counts, shares, chance } = rescore({ sliced: slicePlans({ chains, districts }), links });

      const cuts = (plan, s) => new Set(sets[s].map((u) => plan[u])).size > 1;
      const cutBy = sets.map((_, s) => plans.filter((plan) => cuts(plan, s)).length);
      const total = (counted) => weight.reduce((sum, w, s) => sum + (counted(s) ? w : 0), 0);
      const median = (of) => plans.map(of).sort((a, b) => a - b)[Math.round((count - 1) / 2)];
      expect(counts.map((chain) => [...chain])).toEqual(
        chains.map((chain) => chain.map((plan) => total((s) => cuts(plan, s)))),
      );
      expect([...shares]).toEqual(cutBy.map((n, s) => (weight[s] ? n / count : 0)));
      expect(chance.split.typical).toBe(
        median((plan) => total((s) => cuts(plan, s) && 10 * cutBy[s] <= count)),
      );
      expect(chance.joined.typical).toBe(
        median((plan) => total((s) => !cuts(plan, s) && 10 * cutBy[s] >= 9 * count)),
      );
    }),
    { seed: 1, numRuns: 60 },
  );
});
