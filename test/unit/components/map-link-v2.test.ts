import { expect, test } from "vitest";
import { encodePlan } from "../../../src/components/plan-editor/plan-code.js";
import { openLink, readLink, writeLink } from "../../../src/components/plan-editor/plan-link.js";

// Links that readers have shared hold codes like this one. It must open in every later release.
// It was put together with Python's json, base64 and zlib.
const CODE =
  "2.1g9ggfr.Yql.eyJzZXR0aW5ncyI6eyJuZXR3b3JrIjoibG9jYWwiLCJlcHNpbG9uIjoxMjAwMCwidG9sZXJhbmNlIjowLjAxfSwidW5pdHMiOjgsImZpbGVzIjpbIkRvw7FhIEFuYS56aXAiXX0.1qf99po";
const IDS = ["19001", "19003", "19005", "19007", "Doña Ana", "b", "c", "d"];
const PLAN = { districts: 3, assignment: Uint16Array.of(0, 0, 2, 1, 1, 1, 1, 1) };
const ABOUT = {
  settings: { network: "local", epsilon: 12000, tolerance: 0.01 },
  units: 8,
  files: ["Doña Ana.zip"],
};

test("version 2 of a plan's link is read and written", () => {
  expect(readLink(IDS, CODE)).toEqual({ plan: PLAN, about: ABOUT });
  expect(writeLink(IDS, 3, PLAN.assignment, ABOUT)).toBe(CODE);
});

test("version 1 still opens, and a later one is known as such", () => {
  expect(readLink(IDS, "1.1g9ggfr.Yql.1rj1wsl")).toEqual({ plan: PLAN, about: null });
  expect(readLink(IDS, `3${CODE.slice(1)}`).plan).toBe("newer");
});

test("on other units it says what it was drawn on, and cut short anywhere it is damaged", () => {
  expect(readLink(IDS.slice(1), CODE)).toEqual({ plan: "otherUnits", about: ABOUT });
  for (let length = 0; length < CODE.length; length++)
    expect(readLink(IDS, CODE.slice(0, length)).plan).toBe("damaged");
});

test("it carries no setting that would load a file", () => {
  const about = { ...ABOUT, settings: { units: "other.geojson", seed: 3, epsilon: {} } };
  expect(readLink(IDS, writeLink(IDS, 3, PLAN.assignment, about)).about.settings).toEqual({ seed: 3 });
});

test("a link made when the units were known by their row numbers opens on the same ground", () => {
  const code = encodePlan(["1", "2", "10"], 2, Uint16Array.of(0, 0, 1));
  const units = { ids: ["19001", "19003", "19005"], columns: { OBJECTID: [10, 1, 2] } };
  expect(openLink(units, code).plan).toEqual({ districts: 2, assignment: Uint16Array.of(1, 0, 0) });
});
