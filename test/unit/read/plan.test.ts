import { describe, expect, test } from "vitest";
import { extras } from "../../../src/engine/read/formats/extras.js";
import { loadPlan } from "../../../src/engine/read/dataset/further.js";
import { planFromColumn } from "../../../src/engine/read/meaning/plan-column.js";
import {
  box,
  collection,
  file,
  grid,
  IDS,
  labels,
  lines,
  load,
  PEOPLE,
  polygon,
  refusal,
} from "./support.js";

const row = (i) => 1 + Math.floor(i / 3);
const csv = (header, line) => file("plan.csv", lines(header, line));
const halves = (middle) => [
  polygon({ DISTRICT: 1 }, box(-87, 32, -86.25, middle)),
  polygon({ DISTRICT: 2 }, box(-87, middle, -86.25, 32.5)),
];
const withDistricts = (districts) =>
  grid((i) => ({ GEOID: IDS[i], population: PEOPLE[i], CD: districts[i] }));

describe("every form of a plan gives the same districts", () => {
  test.each(
    Object.entries({
      "Dave's Redistricting": csv("GEOID20,District", (id, i) => `${id},${row(i)}`),
      "Districtr's CSV": csv(
        '"id-alabama-counties-2-CongressionalDistricts",assignment',
        (id, i) => `${id},${row(i) - 1}`,
      ),
      "Districtr's JSON": {
        id: "x",
        idColumn: { key: "GEOID" },
        parts: [{ id: 0 }, { id: 1 }],
        assignment: Object.fromEntries(IDS.map((id, i) => [id, i ? [row(i) - 1] : 0])),
      },
      "no header": csv("", (id, i) => `${id}|${"AB"[row(i) - 1]}`),
      "mixed spellings": csv("unit,seat", (id, i) => `${id},${["01", "1", "1.0", "10", "10", "010"][i]}`),
      "an object": Object.fromEntries(IDS.map((id, i) => [id, row(i)])),
      "a Map": new Map(IDS.map((id, i) => [Number(id), row(i)])),
      blocks: csv("GEOID,CDFP", (id, i) => `${id}0201001000,0${row(i)}\n${id}0201001001,ZZ`),
      "district polygons": collection([...halves(32.25), polygon({ DISTRICT: "ZZ" }, box(-88, 31, -86, 33))]),
      "a polygon for each unit, without ids": grid((i) => ({ district: row(i) })),
      "polygons with the units' ids, wherever they lie": collection(
        IDS.map((GEOID, i) => polygon({ GEOID, district: row(i) }, box(0, 0, 1, 1))),
      ),
    }),
  )("%s", async (_, plan) => {
    const { reference, warnings } = await load({ units: grid(), plan });
    expect([[...reference.assignment], warnings]).toEqual([[0, 0, 0, 1, 1, 1], []]);
  });
});

test("polygons that split units give each to the larger part, and list them", async () => {
  const { reference, warnings } = await load({ units: grid(), plan: halves(32.3) });
  expect(labels(reference).join("")).toBe("111222");
  expect(warnings).toEqual([expect.stringMatching(/split 3 units: 01004, 01005 and 01006/)]);
});

test("a repeated row that agrees counts once, with a warning", async () => {
  const { reference, warnings } = await load({
    units: grid(),
    plan: csv("GEOID,district\n1001,01", (id, i) => `${id},${row(i)}`),
  });
  expect([[...reference.assignment], warnings]).toEqual([
    [0, 0, 0, 1, 1, 1],
    [expect.stringMatching(/duplicate rows.*01001/)],
  ]);
});

test("a district that wins no unit is reported", async () => {
  const plan = [...halves(32.25), polygon({ DISTRICT: 3 }, box(-87, 32, -86.99, 32.01))];
  expect((await load({ units: grid(), plan })).warnings.join()).toMatch(
    /1 district with the largest share of no unit: 3/,
  );
});

test("blocks that split a unit give it to most of them, also where the file has county columns", async () => {
  const block = (id, n, district) => `${id}020100100${n},01,${id.slice(2)},${district}`;
  const plan = csv("GEOID,STATEFP,COUNTYFP,CDFP", (id, i) =>
    [block(id, 0, i ? row(i) : 2), block(id, 1, row(i)), block(id, 2, row(i))].join("\n"),
  );
  const { reference, warnings } = await load({ units: grid(), plan });
  expect(labels(reference).join("")).toBe("111222");
  expect(warnings).toEqual([expect.stringMatching(/split 1 unit: 01001\./)]);
});

test("a column is the reference only when asked for, and its labels are in natural order", async () => {
  const units = withDistricts([10, 10, 2, 2, "A", "A"]);
  const dataset = await load({ units, start: "cd" });
  expect([dataset.reference, dataset.planColumns]).toEqual([null, ["CD"]]);
  expect(dataset.start).toEqual({
    name: "CD",
    districts: ["2", "10", "A"],
    assignment: Uint16Array.of(1, 1, 0, 0, 2, 2),
  });
  expect(planFromColumn(dataset.units, "cd")).toEqual(dataset.start);
});

test("water with no people takes a neighbour's district; with people it is an error", async () => {
  const { reference, warnings } = await load({ units: withDistricts([1, 2, 2, 2, "ZZ", 2]), plan: "CD" });
  expect([labels(reference)[4], warnings]).toEqual(["2", [expect.stringMatching(/01005/)]]);
  expect(await refusal({ units: withDistricts([1, "ZZ", 2, 2, 2, 2]), plan: "CD" })).toMatch(
    /no district for 1 unit: 01002/,
  );
});

test.each([
  [csv("GEOID,district", (id) => `${id},1`), /every unit in one district/],
  [csv("GEOID,district\n01999,1", (id, i) => `${id},${row(i)}`), /1 id that no unit has: 01999 \(row 2\)/],
  [csv("GEOID,district\n01001,2", (id, i) => `${id},${row(i)}`), /duplicate id 01001/],
  [csv("GEOID,district", (id, i) => `${id},${i ? row(i) : "#N/A"}`), /no district for 1 unit: 01001/],
  [csv("GEOID,CD,SLDU", (id, i) => `${id},${row(i)},${i}`), /CD and SLDU.*--plan-district/],
  [halves(32.25).slice(0, 1), /no district for 2 units: 01004 and 01006/],
  [[polygon({ district: 1 }, box(0, 0, 1, 1))], /lie outside the units/],
])("a wrong plan is refused: %#", async (plan, message) => {
  expect(await refusal({ units: grid(), plan })).toMatch(message);
});

test("the apostrophe that guards a formula is removed, and no other", async () => {
  const ids = ["=a", "+b", "-c", "@d", "'e", "f"];
  const { units } = await load({ units: grid((i) => ({ id: ids[i], population: 1 })) });
  const source = file("plan.csv", "id,district\n'=a,'=1\n'+b,'=1\n'-c,'=1\n'@d,'t\n'e,'t\nf,'t\n");
  const { plan } = await loadPlan(source, units, { planDistrict: "a column of another file" }, extras);
  expect(ids.map((id) => labels(plan)[units.ids.indexOf(id)])).toEqual(["=1", "=1", "=1", "'t", "'t", "'t"]);
});
