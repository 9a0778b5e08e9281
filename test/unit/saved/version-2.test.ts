import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { gridPairs } from "../../support/problems.js";

const file = (name) => readFileSync(new URL(`../../fixtures/saved/${name}.mailman`, import.meta.url));
// Read as the docs describe it, with none of the engine's code.
const stored = (name) => JSON.parse(strFromU8(unzipSync(file(name))["study.json"]));

describe.each(["auto", "cycle", "smc", "baked"])("%s.mailman, of version 2,", (name) => {
  const { version, sample } = stored(name);
  const study = createStudy({ saved: file(name) });

  test("opens with its results", async () => {
    await study.ready();
    expect(version).toBe(2);
    expect(study.results.sample).toMatchObject({ ...sample.report, samples: 900 });
    expect(study.tables.variants.numRows).toBe(3);
    expect((await study.score()).cutEdges).toBe(sample.report.reference.cutEdges);
  });

  test("replays its plans", async () => {
    const rows = (await study.ready()).tables.samples.toArray().filter((_, row) => row % 97 === 0);
    expect(rows.length).toBeGreaterThan(3);
    for (const { chain, step, adjacencyCutEdges } of rows) {
      const { assignment } = await study.plan({ chain, step });
      expect(gridPairs(6, 6).filter(([a, b]) => assignment[a] !== assignment[b])).toHaveLength(
        adjacencyCutEdges,
      );
    }
  });
});

test("stopped.mailman, of version 2, is continued to the figures of auto.mailman", async () => {
  const { histogram, shareBelow, chains, range } = stored("auto").sample.report;
  const report = await createStudy({ saved: file("stopped") }).sample({ continue: true });
  expect(report).toMatchObject({ histogram, shareBelow, chains, range: { shareBelow: range.shareBelow } });
});
