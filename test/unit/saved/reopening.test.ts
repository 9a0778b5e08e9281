import { tableFromIPC } from "apache-arrow";
import { strToU8, zipSync } from "fflate";
import { beforeAll, describe, expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { lineGraph } from "../../support/problems.js";
import { town } from "../../support/town.js";
import { altered, reopened, sampled } from "./support.js";

let study, bytes;

beforeAll(async () => {
  const votes = (column, row) => ({ a: 30 + 10 * column, b: 50 - row, half: row < 2 ? "S" : "N" });
  study = await sampled({ ...town(votes), votes: "a,b", regions: "half", seed: 7 });
  await study.optimize();
  await study.sensitivity();
  bytes = await study.export("study");
});

describe("a saved study", () => {
  test("reopens with its inputs, settings and results, and saves again as the same bytes", async () => {
    const again = await createStudy({ saved: bytes }).ready();
    expect(JSON.stringify(again.results)).toBe(JSON.stringify(study.results));
    expect(again.analysis.dataset).toEqual(study.analysis.dataset);
    expect(again.settings).toEqual({
      ...study.settings,
      units: null,
      points: null,
      plan: null,
      saved: bytes,
    });
    expect(Object.values(again.runs).map((run) => run.status)).toEqual(["done", "done", "done"]);
    for (const name of ["samples", "trace", "cutShares", "edges", "bars"])
      expect(again.tables[name].toString()).toBe(study.tables[name].toString());
    expect(await again.export("study")).toEqual(bytes);
  });

  test("gives back any sampled plan, the best and the optimized", async () => {
    const again = createStudy({ saved: bytes });
    for (const choice of [
      "best",
      "optimized",
      { chain: 0, step: 0 },
      { chain: 1, step: 777 },
      { chain: 1, step: 1500 },
    ])
      expect(await again.plan(choice)).toEqual(await study.plan(choice));
    const { chain, step, cutEdges, efficiencyGap } = again.tables.samples.get(2001);
    expect(await again.score({ chain, step })).toMatchObject({ cutEdges, efficiencyGap });
  });

  test("sets its results aside under other settings, and takes them up again under its own", async () => {
    const again = await createStudy({ saved: bytes }).ready();
    await again.update({ epsilon: 40_000 });
    expect(again.results.sample).toBeNull();
    await again.update({ epsilon: null });
    expect(again.results).toEqual(study.results);
    expect(again.tables.cutShares.toString()).toBe(study.tables.cutShares.toString());
  });

  test("samples as its files would under a new seed", async () => {
    const report = await (await reopened(await sampled(), { seed: 9 })).sample();
    expect(report).toEqual((await sampled({ seed: 9 })).results.sample);
  });

  test("judges another plan, but takes no other units", async () => {
    const again = await createStudy({ saved: bytes, plan: "half" }).ready();
    expect(again.results).toMatchObject({ sample: null, reference: { name: "half", splitRegions: 0 } });
    await expect(createStudy({ saved: bytes, units: town().units }).ready()).rejects.toThrow(
      /--units cannot be given/,
    );
  });

  test("takes the place of a study's files and settings, and gives way to new units", async () => {
    const other = await createStudy({ ...town(), seed: 3 }).ready();
    await other.update({ saved: bytes });
    expect(other.results).toEqual(study.results);
    await other.update({ units: lineGraph([1, 1]) });
    expect([other.tables.units.numRows, other.settings.chains]).toEqual([2, 4]);
  });

  test("keeps a graph with no shapes, points or plan", async () => {
    const graph = createStudy({
      units: lineGraph([1, 1, 1, 1, 1, 1]),
      districts: 2,
      tolerance: 0.4,
      steps: 300,
    });
    await graph.sample();
    expect((await reopened(graph)).results).toEqual(graph.results);
  });

  test("keeps a start from a column, even one that was chosen after the load", async () => {
    const started = await createStudy({
      ...town((_, row) => ({ half: row < 2 ? "S" : "N" })),
      steps: 200,
    }).ready();
    await started.update({ start: "half" });
    await started.sample();
    const again = await reopened(started, { seed: 2 });
    expect((await again.sample()).chains.map((chain) => chain.start)).toEqual([
      "half",
      "half",
      "half",
      "half",
    ]);
  });

  test("is not written half-way through its sampling", async () => {
    const running = await createStudy({ ...town(), steps: 1e9 }).ready();
    running.sample().catch(() => {});
    await expect.poll(() => running.runs.sample.status).toBe("running");
    await expect(running.export("study")).rejects.toThrow(/unfinished/);
    running.reset();
  });
});

describe("chains of another sampler", () => {
  const changes = {
    "a revision that is not ours": (document) => (document.sample.samplerRevision += 1),
    "other random numbers under our revision": (document) =>
      document.sample.chains.forEach((chain) => chain.spec.seed++),
  };
  test.each(Object.entries(changes))("are never replayed: %s", async (_, change) => {
    // Iowa has plans enough that no two streams meet by chance.
    const iowa = createStudy({ chains: 1, steps: 1200 });
    await iowa.sample();
    const once = createStudy({ saved: altered(await iowa.export("study"), change) });
    for (const again of [once, await reopened(once)]) {
      await expect(again.plan({ chain: 0, step: 777 })).rejects.toThrow(/cannot be recovered/);
      expect(await again.plan("best")).toEqual(await iowa.plan("best"));
    }
    expect(tableFromIPC(await once.export("samples.arrow")).numRows).toBe(1080);
  });
});

describe("a file that cannot be opened", () => {
  const open = (saved) => createStudy({ saved: new File([saved], "run.mailman") }).ready();
  const refusal = (saved) =>
    open(saved).then(
      () => null,
      (error) => `${error.name}: ${error.message}`,
    );

  test("is named, with the cause", async () => {
    for (const [saved, cause] of [
      [strToU8("id,district\n1,1\n"), "is not a saved study"],
      [zipSync({ "counties.shp": new Uint8Array(9) }), "is not a saved study"],
      [zipSync({ "study.json": strToU8("{") }), "is damaged: study.json is not JSON"],
      [bytes.subarray(0, 10), "is damaged: it is cut short"],
      [bytes.subarray(0, bytes.length - 30), "is damaged: it is cut short"],
      [altered(bytes, (d) => (d.version = 3)), "is a saved study of version 3.*Update"],
      [altered(bytes, (d) => delete d.sample.report.rHat), "is damaged: sample/report/rHat"],
      [altered(bytes, (d) => d.dataset.units.ids.pop()), "is damaged: dataset/units"],
      [altered(bytes, (d) => (d.sample.chains[0].spec.blockSteps = 0)), "is damaged: sample/chains"],
      [altered(bytes, (d) => (d.settings.tolerance = 7)), "has settings .*tolerance"],
      [altered(bytes, (d) => (d.settings.plan = "other.csv")), "is damaged: settings"],
      [altered(bytes, (_, entries) => delete entries["bars/birth.f64"]), "is damaged: bars/birth"],
      [
        altered(bytes, (_, entries) => entries["dataset/reference/assignment.u16"].fill(9)),
        "is damaged: a plan",
      ],
    ]) {
      expect(await refusal(saved)).toMatch(new RegExp(`^InputError: run.mailman ${cause}`));
    }
  });

  test("is never misread, wherever a bit has flipped", async () => {
    let refused = 0;
    for (let i = 0; i < 60; i++) {
      const flipped = bytes.slice();
      flipped[Math.floor((i * bytes.length) / 60)] ^= 1 << (i % 8);
      const message = await refusal(flipped);
      if (message === null) expect(await (await open(flipped)).export("study")).toEqual(bytes);
      else expect(message).toMatch(/^InputError: run.mailman is (damaged|not a saved study)/);
      if (message) refused++;
    }
    expect(refused).toBeGreaterThan(30);
  });

  test("leaves the study as it was", async () => {
    const again = await createStudy({ saved: bytes }).ready();
    await expect(again.update({ saved: bytes.subarray(0, 500) })).rejects.toThrow(/damaged/);
    await again.update({});
    expect(again.results).toEqual(study.results);
  });
});
