import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { configure, createStudy } from "../../../src/engine/index.js";
import { gridPairs } from "../../support/problems.js";

configure({ workers: 0 });

describe.each(["recom", "regions", "flip", "reversible"])("%s.mailman, of version 1,", (name) => {
  const bytes = readFileSync(new URL(`../../fixtures/saved/${name}.mailman`, import.meta.url));
  // Read as the docs describe it, with none of the engine's code.
  const entries = unzipSync(bytes);
  const stored = JSON.parse(strFromU8(entries["study.json"]));
  const numbers = (Type, entry) => new Type(new Uint8Array(entries[entry]).buffer);
  const study = createStudy({ saved: bytes });

  test("opens with its inputs, settings and results", async () => {
    await study.ready();
    expect(stored.version).toBe(1);
    expect(study.settings).toMatchObject({ tolerance: 0.13, seed: 7, chains: 2, steps: 700 });
    expect(study.results).toMatchObject({
      reference: { name: "side", cutEdges: 4, seats: 1, admissible: true },
      sample: { ...stored.sample.report, samples: 1200 },
      optimize: stored.optimize?.report ?? null,
      sensitivity: stored.sensitivity,
    });
    expect((await study.geojson("districts")).features).toHaveLength(2);
    expect((await study.score("best")).cutEdges).toBe(4);
  });

  test("replays its plans", async () => {
    const cuts = (assignment) => gridPairs(4, 4).map(([a, b]) => assignment[a] !== assignment[b]);
    const { draws, state } = stored.sample.chains[1];
    const [steps, cutEdges] = [draws.step, draws.scores.cutEdges].map((entry) =>
      numbers(Float64Array, entry),
    );
    for (let row = 0; row < steps.length; row += 37) {
      const { assignment } = await study.plan({ chain: 1, step: steps[row] });
      expect(cuts(assignment).filter(Boolean)).toHaveLength(cutEdges[row]);
    }
    const last = await study.plan({ chain: 1, step: 700 });
    expect(cuts(last.assignment)).toEqual(cuts(numbers(Uint16Array, state.assignment)));
  });
});
