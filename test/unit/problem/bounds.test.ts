import { expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { rulesFor } from "../../../src/engine/problem/rules.js";
import { gridProblem, lineGraph } from "../../support/problems.js";
import { town } from "../../support/town.js";

test("a district exactly on a bound is inside it, and one person more is outside", () => {
  const { graph } = gridProblem(2, 1, 2, { people: () => 100 });
  for (let percent = 1; percent < 100; percent++) {
    const { lower, upper } = rulesFor(graph, 2, percent / 100, null);
    expect([Math.ceil(lower), Math.floor(upper)]).toEqual([100 - percent, 100 + percent]);
  }
});

test("the compactness floor is 1 - κ of the reference plan's lowest score", async () => {
  const { methods, reference } = await createStudy({ ...town(), compactnessSlack: 0.25, steps: 10 }).sample();
  const lowest = Math.min(...reference.districts.map(({ polsbyPopper }) => polsbyPopper));
  expect(methods.compactnessFloor).toBeCloseTo(0.75 * lowest, 9);
});

test("without a plan or a number, the districts are the nearest whole number of seats in the House", async () => {
  // A seat stands for 761,952 people, so these make 2.76.
  const { methods } = await createStudy({ units: lineGraph(Array(6).fill(350_000)), steps: 10 }).sample();
  expect(methods.districts).toBe(3);
});
