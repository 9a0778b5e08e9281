import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { useCommand } from "../support/command.js";
import { asRow, IOWA_PLANS } from "../support/published.js";
import { shared } from "../support/shared.js";

const { json, path } = useCommand();
for (const name of ["iowa", "arkansas"]) symlinkSync(shared(name), path(name), "junction");

const IOWA = "--units iowa/counties.geojson --points iowa/post-offices.csv";
const sample = (options) => json(`sample ${IOWA} --plan official ${options}`);
const rowOf = async (plan, options) =>
  asRow(plan, await json(`score ${options}`), await json(`score ${options} --cut-rule endpoints`));
const near = (value, margin) =>
  expect.toSatisfy((x) => Math.abs(x - value) <= margin, `${value} ± ${margin}`);

test("the network", async () => {
  expect(await json(`network ${IOWA}`)).toMatchObject({
    points: 964,
    epsilon: near(22_559.2, 0.1),
    edges: 5894,
    components: 1,
    bars: { h0: 963, h1: 309 },
  });
});

test.each(IOWA_PLANS)("the scores of $plan", async (row) => {
  expect(await rowOf(row.plan, `${IOWA} --plan ${row.plan}`)).toEqual(row);
});

test("the two zips, as published, give the rebalanced plan's scores", async () => {
  const zips = "--units iowa/IowaKMeansDistrictsRebalanced.zip --points iowa/IowaPostOffices.zip";
  expect(await rowOf("rebalanced", `${zips} --plan district`)).toEqual(IOWA_PLANS[2]);
  expect(await json(`score ${zips}`)).toMatchObject({ name: "district", cutEdges: 559 });
});

describe("the paper's chain", () => {
  test("a million steps give about the paper's 89%, and no verdict", async () => {
    const report = await sample("--method flip --start reference --steps 1000000 --burn-in 10000 --chains 1");
    expect(report).toMatchObject({ samples: 990_000, shareBelow: near(0.89, 0.04), converged: false });
    expect(report.stuckUnits).toHaveLength(10);
  });

  test.each([
    { options: "--start reference", mean: near(491.6, 4), shareBelow: near(0.883, 0.012) },
    { options: "--start reference --accepted-only", shareBelow: near(0.902, 0.012) },
    { options: "--start rebalanced", mean: near(679, 6), shareBelow: near(0.053, 0.012) },
  ])("a long run with $options", async ({ options, ...expected }) => {
    const report = await sample(`--method flip --steps 10000000 ${options}`);
    expect(report).toMatchObject({ ...expected, acceptanceRate: near(0.046, 0.003), converged: false });
  });

  test("from mixed starts it says that it has not converged, and why", async () => {
    const report = await sample("--method flip");
    expect(report).toMatchObject({ converged: false, standing: null });
    expect(report.rHat).toBeGreaterThan(1.1);
    expect(report.verdict).toMatch(/no verdict: the chains disagree.*never move.*Polk/);
  });
});

test.each([
  "--seed 0",
  "--seed 2 --start reference",
  "--seed 3 --start rebalanced",
  "--seed 4 --start kmeans",
  "--seed 5 --start random",
])("ReCom finds the enacted plan ordinary with %s", async (options) => {
  expect(await sample(options)).toMatchObject({
    converged: true,
    standing: "ordinary",
    mean: near(569, 8),
    sd: near(116, 4),
    shareBelow: near(0.585, 0.02),
    acceptanceRate: near(0.34, 0.01),
  });
});

test("optimize reaches 240 cuts, and score confirms the plan that it wrote", async () => {
  const { best } = await json(`optimize ${IOWA} --plan official --out best.csv`);
  expect(best.cutEdges).toBeLessThanOrEqual(240);
  const { cutEdges, districts } = await json(`score ${IOWA} --plan best.csv`);
  expect({ cutEdges, districts }).toEqual({ cutEdges: best.cutEdges, districts: best.districts });
  for (const { deviation, polsbyPopper, contiguous } of districts) {
    expect([Math.abs(deviation) <= 0.05, polsbyPopper >= 0.2616, contiguous]).toEqual([true, true, true]);
  }
});

test("Arkansas' block groups converge in four districts at θ = 1%", async () => {
  const report = await json("sample --units arkansas/block-groups.json --districts 4 --tolerance 0.01");
  expect(report).toMatchObject({ converged: true, reference: null, best: { admissible: true } });
  const populations = report.best.districts.map(({ population }) => population);
  expect(populations).toEqual(Array(4).fill(near(3_011_524 / 4, 3_011_524 / 400)));
});
