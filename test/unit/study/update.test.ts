import { readFileSync } from "node:fs";
import { tableFromIPC, tableToIPC } from "apache-arrow";
import { expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { VERSION } from "../../../src/engine/version.js";
import { gridUnits } from "../../support/problems.js";

test("moving ε takes effect at once, recomputes no earlier stage, and resets the run", async () => {
  const study = createStudy({ steps: 100 });
  await study.sample();
  const { bars, edges } = study.tables;
  void study.update({ epsilon: 10_000 });
  expect(study.status).toBe("ready");
  expect(study.tables.bars).toBe(bars);
  expect(study.tables.edges.numRows).toBe(edges.toArray().filter(({ length }) => length <= 10_000).length);
  expect(study.results.sample).toBeNull();

  await study.update({ epsilon: 60_000 });
  expect(await study.network()).toEqual(await createStudy({ epsilon: 60_000 }).network());
  await study.update({ percentile: 100 });
  expect(study.tables.edges.numRows).toBe(edges.numRows);
});

test("an update that changes nothing keeps the run", async () => {
  const study = createStudy({ steps: 100 });
  const report = await study.sample();
  await study.update({ seed: "0", tolerance: null });
  expect(study.results.sample).toBe(report);
});

test("a failed update leaves the study as it was, and is forgotten by the next", async () => {
  const study = createStudy({ steps: 100 });
  const report = await study.sample();
  await expect(study.update({ units: "missing.geojson" })).rejects.toThrow(/missing\.geojson/);
  await expect(study.update({ tolerance: "5%" })).rejects.toThrow(/tolerance cannot be "5%".*0\.05/);
  await expect(study.update({ tolerence: 0.1 })).rejects.toThrow(/no setting "tolerence"/);
  expect([study.status, study.error.name, study.results.sample]).toEqual(["ready", "InputError", report]);
  await study.update({ seed: 2 });
  expect([study.error, study.settings.seed, study.tables.units.numRows]).toEqual([null, 2, 99]);
});

test("of updates that overlap, the last wins and all settle", async () => {
  const study = createStudy();
  await Promise.all([
    study.ready(),
    study.update({ units: gridUnits(2, 2) }),
    study.update({ units: gridUnits(3, 3) }),
  ]);
  expect(study.tables.units.numRows).toBe(9);
});

test("an ε that would link too much is refused", async () => {
  const points = Array.from({ length: 4000 }, (_, i) => ({
    longitude: -94.99 + (i % 64) / 400,
    latitude: 41.01 + i / 25_000,
  }));
  await expect(createStudy({ units: gridUnits(2, 2), points, epsilon: 1e6 }).ready()).rejects.toThrow(
    /--epsilon/,
  );
});

test("a state without a population has a network, and asks for the census table to go further", async () => {
  const study = createStudy({ state: "NE" });
  expect((await study.network()).points).toBeGreaterThan(500);
  await expect(study.sample()).rejects.toThrow(/P1/);
  await expect(study.score()).rejects.toThrow(/P1/);
});

test("tables agree with the reports and survive Arrow's own round trip", async () => {
  const study = createStudy({ steps: 500 });
  const { reference, mean } = await study.sample();
  const rows = (table) => tableFromIPC(tableToIPC(table)).toArray();
  const { edges, districts, cutShares, points } = study.tables;
  expect(rows(edges).filter(({ cut }) => cut)).toHaveLength(reference.cutEdges);
  expect(rows(districts).map((row) => row.toJSON())).toEqual(reference.districts);
  expect(rows(cutShares).reduce((total, { share }) => total + share, 0)).toBeCloseTo(mean, 6);
  expect(
    rows(points)
      .map(({ name }) => name)
      .join(),
  ).toContain("Des Moines");
});

test("the version is the package's", () => {
  expect(VERSION).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});
