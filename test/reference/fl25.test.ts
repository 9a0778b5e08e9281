import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createStudy } from "../../src/engine/index.js";
import { totalVariation } from "../support/enumerate.js";
import { shared } from "../support/shared.js";

test.each(["auto", "cycle", "smc", "reversible"])(
  "%s has the exact distribution on Florida's 25 precincts",
  async (method) => {
    const [, ...rows] = readFileSync(shared("fl25/exact-20-percent.csv"), "utf8").trim().split("\n");
    const exact = new Map(rows.map((row) => row.split(",").map(Number)));
    const steps = method === "reversible" ? 200_000 : 20_000;
    const options = { units: shared("fl25/graph.json"), plan: "plan", tolerance: 0.2, method, steps };
    const { histogram } = await createStudy(options).sample();
    const seen = new Map(histogram.map(({ cutEdges, count }) => [cutEdges, count]));
    expect(totalVariation(seen, exact)).toBeLessThan(0.02);
  },
);
