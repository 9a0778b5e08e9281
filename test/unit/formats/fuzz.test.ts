import { expect, test } from "vitest";
import { damageTo, outcomeOf, SAMPLES } from "./fuzz.js";

const { FUZZ_SEED = 1, FUZZ_RUNS = 40 } = process.env;

// Both outcomes must occur: damage that is always refused, or always read, has not reached the parser.
test.each(Object.keys(SAMPLES))("damage to %s is read or refused, and never crashes", async (sample) => {
  const outcomes = new Set();
  for (const bytes of damageTo(sample, +FUZZ_SEED, +FUZZ_RUNS)) outcomes.add(await outcomeOf(bytes));
  expect([...outcomes].sort()).toEqual(["read", "refused"]);
});
