import { expect, test } from "vitest";
import { exampleDataset } from "../../../src/engine/bundled/example.js";
import { loadState } from "../../../src/engine/bundled/load.js";
import { loadDataset } from "../../../src/engine/read/dataset/dataset.js";

test.each([null, "enacted"])("the example's dataset is the readers' own, with the plan %s", async (plan) => {
  const state = await loadState("IA");
  const files = { units: null, tables: [], points: [], links: [], start: null };
  const read = await loadDataset({ state, ...files, plan, needPopulation: true, options: {} });
  const direct = exampleDataset(state);
  expect(direct).toStrictEqual(read);
  // A saved study keeps the order of the keys too.
  expect(JSON.stringify(direct)).toBe(JSON.stringify(read));
});
