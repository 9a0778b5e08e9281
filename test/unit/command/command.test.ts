/** The built command, as a user runs it. */
import { writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { useCommand } from "../../support/command.js";
import { town } from "../../support/town.js";

const { run, json, path } = useCommand();
writeFileSync(path("units.geojson"), JSON.stringify(town().units));
writeFileSync(path("points.json"), JSON.stringify(town().points));
writeFileSync(
  path("wordy.geojson"),
  JSON.stringify(town((c, r) => (c + r ? {} : { population: "many" })).units),
);
const TOWN = "--units units.geojson --points points.json --plan side --epsilon 12000";

const number = expect.any(Number);
const boolean = expect.any(Boolean);
const each = (item) => expect.arrayContaining([expect.objectContaining(item)]);
const SCORE = {
  cutEdges: number,
  adjacencyCutEdges: number,
  admissible: boolean,
  pieces: number,
  districts: each({
    id: expect.any(String),
    population: number,
    deviation: number,
    polsbyPopper: number,
    contiguous: boolean,
  }),
};

describe("--json prints one object with the promised keys", () => {
  test("network", async () => {
    expect(await json(`network ${TOWN}`)).toMatchObject({
      points: 16,
      epsilon: 12_000,
      edges: 24,
      components: 1,
      bars: { h0: 15, h1: 9 },
    });
  });

  test("score", async () => {
    expect(await json(`score ${TOWN}`)).toMatchObject({ ...SCORE, cutEdges: 4, admissible: true, pieces: 2 });
  });

  test("sample, which ends with status 0 though it has not converged, and keeps its progress apart", async () => {
    const { status, stdout, stderr } = await run(
      "sample --method flip --steps 30000 --burn-in 1000 --chains 2 --json",
    );
    expect(status).toBe(0);
    const report = JSON.parse(stdout);
    expect(report).toMatchObject({
      reference: SCORE,
      best: SCORE,
      samples: 58_000,
      acceptanceRate: number,
      mean: number,
      sd: number,
      shareBelow: number,
      histogram: each({ cutEdges: number, count: number }),
      mixture: each({ mean: number, variance: number, weight: number }),
      rHat: number,
      effectiveSamples: number,
      converged: false,
      warnings: expect.arrayContaining([expect.stringContaining("can never move")]),
    });
    expect(stderr).toMatch(/^warning: A single flip can never move/m);
    expect(stderr).toMatch(/^sample \[.*steps$/m);
  });

  test("optimize", async () => {
    expect(await json(`optimize ${TOWN} --steps 500`)).toMatchObject({ best: { ...SCORE, cutEdges: 4 } });
  });

  test("sensitivity", async () => {
    const { rows } = await json(`sensitivity ${TOWN} --steps 200 --chains 1`);
    expect(rows).toEqual(each({ setting: "tolerance", value: 0.05, current: true, cutEdges: 4 }));
  });
});

test("the readable report labels the stand-in points, and has no progress in it", async () => {
  const { stdout } = await run("sample --steps 1000");
  expect(stdout).toMatch(/^Methods\..*stand-in for post offices/m);
  expect(stdout).not.toMatch(/░|warning:/);
});

test("a command that draws nothing loads none of the libraries that draw", async () => {
  const hook = `export function resolve(name, context, next) {
    if (/linkedom|resvg|observablehq|^lit/.test(name)) throw new Error(name);
    return next(name, context);
  }`;
  const url = (code) => `data:text/javascript,${encodeURIComponent(code)}`;
  const register = url(`import { register } from "node:module"; register(${JSON.stringify(url(hook))})`);
  expect(await run(`score ${TOWN} --workers 0`, ["--import", register])).toMatchObject({
    status: 0,
    stderr: "",
  });
});

test.each([
  ["score --units nowhere.geojson", /nowhere.geojson does not exist/],
  ["score --units wordy.geojson --plan side", /wordy.geojson.*u0000.*many/],
  [`score ${TOWN} --population people`, /people/],
  [`sample ${TOWN} --districts 17`, /17/],
  ["sample --tolerance lots", /tolerance cannot be "lots"/],
  ["sample --colour red", /unknown option/],
  ["draw", /unknown command/],
  ["score --pick best", /No plans have been sampled/],
  ["score --saved units.geojson", /units.geojson is not a saved study/],
  ["merge one.mailman", /only one study/],
  ["bake --elements marquee", /cannot show "marquee"/],
  ["bake --url example.org", /not that of a folder/],
])("%s ends with status 2, a message and no stack trace", async (line, message) => {
  const { status, stdout, stderr } = await run(`${line} --json`);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
