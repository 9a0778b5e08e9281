import { readFileSync } from "node:fs";
import { csvParse } from "d3-dsv";
import { expect, test } from "vitest";
import { groundDistance } from "../../src/engine/geometry/ground.js";
import { createStudy } from "../../src/engine/index.js";
import { placeAddresses } from "../../src/engine/places/addresses.js";
import { loadTowns } from "../../src/engine/towns/towns.js";
import { shared } from "../support/shared.js";

const offices = {
  units: shared("iowa/counties.geojson"),
  points: shared("iowa/post-offices.csv"),
  plan: "official",
};

test.each([
  { percentile: 100, links: 2570, cuts: [212, 158, 144] },
  { percentile: 90, links: 1248, cuts: [77, 70, 54] },
])("Iowa's local network at p = $percentile is SciPy's", async ({ percentile, links, cuts }) => {
  const study = createStudy({ ...offices, network: "local", percentile });
  expect((await study.network()).edges).toBe(links);
  const scores = await Promise.all(["official", "rebalanced", "paper_best"].map((plan) => study.score(plan)));
  expect(scores.map(({ cutEdges }) => cutEdges)).toEqual(cuts);
});

test("Iowa's variants agree with runs of their own, and with the independent figures", async () => {
  const study = createStudy(offices);
  const { range } = await study.sample();
  const { epsilon } = await study.network();
  const [smaller, larger, local] = range.variants.slice(-3);
  const runs = [
    [smaller, { epsilon: 0.75 * epsilon }],
    [larger, { epsilon: 1.25 * epsilon }],
    [local, { network: "local" }],
  ];
  for (const [variant, options] of runs) {
    const own = await createStudy({ ...offices, ...options, variants: 0, seed: 1 }).sample();
    expect(variant.cutEdges).toBe(own.reference.cutEdges);
    expect(Math.abs(variant.shareBelow - own.shareBelow)).toBeLessThan(0.04);
  }
  const bounds = { moved: [0.56, 0.73], dropped: [0.45, 0.74], scale: [0.43, 0.8] };
  for (const { kind, shareBelow } of range.variants.filter(({ kind }) => kind in bounds)) {
    expect(shareBelow).toBeGreaterThan(bounds[kind][0] - 0.03);
    expect(shareBelow).toBeLessThan(bounds[kind][1] + 0.03);
  }
});

test("the Postal Service's list for Iowa is placed near the true offices", async () => {
  const table = (path) => csvParse(readFileSync(shared(path), "utf8"));
  const listed = table("us/post-offices.csv").filter(({ state }) => state === "IA");
  const { dataset } = (await createStudy(offices).ready()).snapshot;
  const addresses = listed.map(({ zip, name, state }) => ({ zip, town: name, state }));
  const { coordinates } = placeAddresses(addresses, await loadTowns(dataset));
  const surveyed = table("iowa/post-offices.csv");
  const misses = listed
    .map((_, i) =>
      Math.min(
        ...surveyed.map((row) =>
          groundDistance(+row.longitude, +row.latitude, coordinates[2 * i], coordinates[2 * i + 1]),
        ),
      ),
    )
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  expect(misses.length).toBeGreaterThan(0.99 * listed.length);
  expect(misses[misses.length >> 1]).toBeLessThan(1500);
});
