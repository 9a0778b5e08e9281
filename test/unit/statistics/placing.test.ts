/** How `rank` puts the diagnostics, the shares and the curves together. */
import { expect, test } from "vitest";
import { Random } from "../../../src/engine/random.js";
import { rank } from "../../../src/engine/statistics/ranking.js";

/** Four chains, each value of which is `draw(uniform, chain, step)`. */
function chains(length, draw) {
  return [0, 1, 2, 3].map((chain) => {
    const random = new Random(1, chain);
    const values = Float64Array.from({ length }, (_, step) => draw(() => random.float(), chain, step));
    return { values, weight: 1 };
  });
}

test("chains that disagree have not converged, however many their effective samples", () => {
  // They share a centre, so only the folded R-hat can tell that one is wider.
  const series = chains(1000, (uniform, chain) => (uniform() - 0.5) * (chain ? 1 : 3));
  const { rHat, effectiveSamples, converged } = rank({ series, reference: 0 });
  expect(effectiveSamples).toBeGreaterThan(1000);
  expect(rHat).toBeGreaterThan(1.05);
  expect(converged).toBe(false);
});

test("a plan that ties with the lowest third of the ensemble is not unusual", () => {
  const series = chains(1000, (uniform) => Math.floor(3 * uniform()));
  expect(rank({ series, reference: 0 })).toMatchObject({ shareBelow: 0, standing: "ordinary" });
  expect(rank({ series, reference: -1 })).toMatchObject({ shareBelow: 0, standing: "low" });
});

test("a share in the tail is known no better than the bulk's effective samples allow", () => {
  // The bulk moves once in 50 steps, while the rare low values come independently.
  let level = 0;
  const series = chains(2000, (uniform, _, step) => {
    if (step % 50 === 0) level = uniform();
    return uniform() < 0.02 ? -1 : level;
  });
  const { shareBelow, shareInterval, effectiveSamples } = rank({ series, reference: 0 });
  expect(effectiveSamples).toBeLessThan(400);
  const plainWidth = 2 * 1.96 * Math.sqrt((shareBelow * (1 - shareBelow)) / effectiveSamples);
  expect(shareInterval[1] - shareInterval[0]).toBeGreaterThan(plainWidth);
});

test("a curve's share leaves out the plans that tie", () => {
  // Of 16 tosses of a coin, fewer than 8 are heads with a chance of (1 - 12870 / 65536) / 2.
  const heads = (uniform) => Array.from({ length: 16 }, uniform).filter((x) => x < 0.5).length;
  const { fits } = rank({ series: chains(2000, heads), reference: 8 });
  for (const { shareBelow } of Object.values(fits)) expect(Math.abs(shareBelow - 0.4018)).toBeLessThan(0.02);
});
