import { expect, test } from "vitest";
import { extras } from "../../../src/engine/read/formats/extras.js";
import { readInput } from "../../../src/engine/read/dataset/gather.js";
import { surveyFile } from "../../../src/engine/read/dataset/survey.js";
import { CENTRES, file, fixture, grid, IDS, lines, zip } from "./support.js";

const sniff = async (input) => surveyFile(await readInput(input, "file"), {}, extras);

test.each([
  ["units", fixture("utm.shp.zip")],
  ["units", grid((i) => ({ GEOID: IDS[i] }))],
  ["units", grid((i) => ({ GEOID: IDS[i], population: 1, district: i % 2 }))],
  ["units", { nodes: [{ id: 0 }], links: [] }],
  ["plan", grid((i) => ({ CD118FP: i }))],
  [
    "plan",
    file(
      "plan.csv",
      lines("GEOID20,District", (id, i) => `${id},${i % 2}`),
    ),
  ],
  [
    "plan",
    file(
      "plan.csv",
      lines("", (id, i) => `${id},${i % 2}`),
    ),
  ],
  ["table", fixture("grid.xlsx")],
  ["table", IDS.map((GEOID, i) => ({ GEOID, pop: 1, ...CENTRES[i] }))],
  ["points", CENTRES.map((centre) => ({ ...centre, district: "a school district" }))],
  ["links", file("ferries.csv", "from,to\n01001,01006")],
  ["saved", zip("study.zip", { "study.json": "{}" })],
  [null, file("notes.txt", "Remember\nthe milk")],
])("%#: %s", async (role, input) => {
  expect((await sniff(input)).role).toBe(role);
});

test("columns are offered even where loading would fail", async () => {
  expect(await sniff(file("people.csv", "GEOID;heads\n01001;many"))).toEqual({
    name: "people.csv",
    format: "CSV",
    role: "table",
    rows: 1,
    columns: ["GEOID", "heads"],
    usedRows: null,
    used: { tableId: "GEOID" },
  });
});

test("a file that cannot be read has no role, and says why", async () => {
  expect(await sniff(file("map.pdf", "%PDF-1.7"))).toMatchObject({
    role: null,
    error: expect.stringMatching(/a PDF/),
  });
});
