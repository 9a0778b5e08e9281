import { csvParse } from "d3-dsv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { subjectOf } from "../../../src/components/map/subject.js";
import { numbersOf, summable } from "../../../src/components/plan-comparison/columns.js";
import { compare, pairDistricts } from "../../../src/components/plan-comparison/comparison.js";
import { districtsCsv, linksCsv } from "../../../src/components/plan-comparison/tables.js";
import { createStudy } from "../../../src/engine/index.js";
import { boardFiles } from "../../support/board.js";

const planOf = (assignment, count) => ({
  name: "test",
  districts: Array.from({ length: count }, (_, d) => String(d + 1)),
  assignment: Uint16Array.from(assignment),
});
const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((x, i) => orders(items.toSpliced(i, 1)).map((rest) => [x, ...rest]));

test("no other pairing of the districts keeps more people, also where the plans differ in their number", () => {
  const units = fc.array(fc.tuple(fc.nat(4), fc.nat(4), fc.nat(50)), { minLength: 1, maxLength: 20 });
  const counts = fc.integer({ min: 2, max: 5 });
  fc.assert(
    fc.property(units, counts, counts, (units, m, n) => {
      const [from, to] = [m, n].map((count, side) =>
        planOf(
          units.map((unit) => unit[side] % count),
          count,
        ),
      );
      const pairs = pairDistricts(
        from,
        to,
        Float64Array.from(units, (unit) => unit[2]),
      );
      const kept = (partner) =>
        units.reduce((sum, [a, b, people]) => sum + (partner[a % m] === b % n ? people : 0), 0);
      expect(pairs).toHaveLength(Math.max(m, n));
      expect(pairs.reduce((sum, pair) => sum + pair.kept, 0)).toBe(
        Math.max(...orders([0, 1, 2, 3, 4]).map(kept)),
      );
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("the board's halves against a plan with one cell moved and the labels swapped, counted by hand", async () => {
  const files = boardFiles();
  const units = JSON.parse(files["cells.geojson"]);
  units.features.forEach(({ properties }, i) =>
    Object.assign(properties, { "=homes": 10 + i, TRACTCE: 100 + i }),
  );
  const points = new File([files["offices.csv"]], "offices.csv");
  const study = await createStudy({
    units,
    points,
    plan: "halves",
    votes: "first,second",
    epsilon: 12_000,
  }).ready();
  const { snapshot } = study;
  const {
    reference,
    units: { ids },
  } = snapshot.dataset;
  // The second cell of the top row goes east.
  const assignment = reference.assignment.with(ids.indexOf("c10"), 0).map((d) => 1 - d);
  const comparison = compare(
    subjectOf(snapshot, reference),
    subjectOf(snapshot, { ...reference, name: "new", assignment }),
  );
  expect([comparison.movedPeople, comparison.people]).toEqual([100, 1600]);
  expect(
    csvParse(linksCsv(comparison))
      .map(({ source, target, change }) => `${[source, target].sort()} ${change}`)
      .sort(),
  ).toEqual([
    "Office 0-0,Office 1-0 newly cut",
    "Office 1-0,Office 1-1 newly cut",
    "Office 1-0,Office 2-0 mended",
  ]);
  expect(
    districtsCsv(comparison, [...summable(snapshot)])
      .trim()
      .split("\n"),
  ).toEqual([
    "plan_from,plan_to,district_from,district_to,population_from,population_to,people_leaving,people_arriving," +
      "first_from,first_to,second_from,second_to,'=homes_from,'=homes_to",
    "halves,new,E,W,800,900,0,100,420,510,380,390,148,159",
    "halves,new,W,E,800,700,100,0,420,330,380,370,132,121",
  ]);
});

test.each([
  [["1,234", "56", null], null, [1234, 56, NaN]],
  [["1,5", "2.000,25"], null, [1.5, 2000.25]],
  [["1.234", "56"], "comma", [1234, 56]],
  [["1.234", "56"], null, null],
  [["12", "many"], null, null],
  [[null, ""], null, null],
])("the column %j with the mark %s is %j", (cells, mark, numbers) => {
  expect(numbersOf(cells, mark)).toEqual(numbers && Float64Array.from(numbers));
});
