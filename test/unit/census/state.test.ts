import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { withLevel } from "../../../src/cli/downloads.js";
import { toShapes } from "../../../src/engine/geometry/shapes.js";
import { createStudy } from "../../../src/engine/index.js";
import { gridShapes } from "../../../src/engine/pack/borders.js";
import { readPack } from "../../../src/engine/pack/file.js";
import { integers } from "../../../src/engine/pack/numbers.js";
import { makePack } from "../../../src/engine/study/files/make-pack.js";
import { mirror, PEOPLE, scratch } from "../../support/mirror.js";

const VERSION_1 = new Uint8Array(
  readFileSync(resolve(import.meta.dirname, "../../fixtures/packs/version-1.pack")),
);

const byName = async (options = {}) => ({
  state: "RI",
  source: (await mirror()).source,
  cache: scratch(),
  ...options,
});
const people = (score) => score.districts.map(({ population }) => population);

test("a state goes from its name to a score, fitted by people, and its pack gives the same", async () => {
  const options = await byName();
  const study = await createStudy(options).ready();
  const score = await study.score();
  expect(people(score)).toEqual(PEOPLE.districts);
  expect(score).toMatchObject({
    name: "Rhode Island's congressional districts of 2024 (119th Congress)",
    admissible: true,
    fit: { by: "centre", splitUnits: 4, brokenByFitting: ["2"] },
  });
  const { census, units, warnings } = study.snapshot.dataset;
  expect(census.notes).toEqual([
    "20 people in 1 tract with no shape are counted in the nearest that has one.",
    "1 tract with no people and no shape, as open water has, is left out.",
    "1 island is joined to the nearest shore.",
  ]);
  expect([units.names.at(-1), census.counties[census.county[0]], warnings]).toEqual([
    "Washington, tract 415.02",
    "Kent",
    [],
  ]);

  const { bytes } = await makePack(options);
  expect((await makePack(options)).bytes).toEqual(bytes);
  const packed = await createStudy({ pack: bytes }).ready();
  expect(packed.snapshot.dataset).toEqual(study.snapshot.dataset);
  const reopened = createStudy({ saved: await packed.export("study") });
  expect(await reopened.score()).toEqual(score);
});

test("block groups and legislatures work alike", async () => {
  const senate = await createStudy(await byName({ plan: "Senate", level: "block-group" })).score();
  expect([senate.name, ...people(senate)]).toEqual([
    "Rhode Island's state senate districts of 2024",
    548_775,
    548_604,
  ]);
  expect((await createStudy(await byName({ plan: "house" })).score()).districts).toHaveLength(4);
});

test("a pack keeps the user's plan and points", async () => {
  const ids = readPack({ name: "", bytes: VERSION_1 }).units.ids;
  const plan = ids.map((GEOID, u) => ({ GEOID, district: u % 4 < 2 ? "S" : "N" }));
  const points = [0, 1, 2, 3].map((i) => ({
    name: `School ${i}`,
    lon: -71.7512345678 + i / 10,
    lat: 41.65 + i / 11,
  }));
  const given = await createStudy({ pack: VERSION_1, plan, points }).ready();
  const packed = await createStudy({
    pack: (await makePack({ pack: VERSION_1, plan, points })).bytes,
  }).ready();
  expect(await packed.score()).toEqual(await given.score());
  expect(packed.snapshot.dataset.points).toMatchObject(given.snapshot.dataset.points);
  expect(packed.snapshot.network).toMatchObject({ points: 4, standIn: false });
});

test("nothing is downloaded where the bundled counties serve, or where there is no map to judge", async () => {
  const { source, asked } = await mirror();
  const refusal = (options) => expect(createStudy({ source, cache: scratch(), ...options }).ready()).rejects;
  await refusal({ state: "WY" }).toThrow(/Wyoming has one seat.*--plan senate or --plan house/);
  await refusal({ state: "NE", plan: "house" }).toThrow("one chamber");
  await refusal({ state: "RI", points: "absent.csv" }).toThrow("does not exist");
  await refusal({ pack: VERSION_1, state: "NC" }).toThrow("is a pack of Rhode Island");
  await refusal({ pack: VERSION_1, plan: "senate" }).toThrow("does not hold the state senate districts");
  await refusal({ pack: VERSION_1, units: "a.zip" }).toThrow("Both --units and --pack");
  expect(asked).toEqual([]);

  const level = async (options, needPeople = true) => (await withLevel(options, needPeople)).level;
  expect(await withLevel({ state: "RI", source }, false)).toEqual({ state: "RI", source: null, cache: null });
  for (const options of [
    {},
    { state: "Iowa" },
    { state: "RI", table: "t.csv" },
    { state: "RI", units: "u.zip" },
  ])
    expect(await level(options)).toBeUndefined();
  for (const options of [{ state: "RI" }, { state: "RI", plan: "p.zip" }, { state: "IA", plan: "house" }])
    expect(await level(options)).toBe("tract");
});

test("a pack of version 1 opens whole", async () => {
  const study = await createStudy({ pack: VERSION_1 }).ready();
  expect(people(await study.score())).toEqual(PEOPLE.districts);
  const { place, units, reference, points, census } = study.snapshot.dataset;
  expect([place, units.ids.length, units.neighbours.a.length, points.standIn]).toEqual([
    "Rhode Island",
    25,
    38 + 1,
    true,
  ]);
  expect(reference.enacted).toEqual({ chamber: "congress", year: 2024, congress: 119 });
  expect([...reference.fit.lines.coordinates.subarray(0, 4)]).toEqual([-71.9, 41.55, -71.53, 41.55]);
  expect(census.credits.join()).toMatch(/Census Bureau.*Census Bureau.*GeoNames/);
});

test("a pack that is damaged, later or no pack is refused", () => {
  const open = (bytes) => () => readPack({ name: "ri.pack", bytes });
  const edited = (edit) => {
    const entries = unzipSync(VERSION_1);
    const document = JSON.parse(new TextDecoder().decode(entries["pack.json"]));
    edit(document, entries);
    return open(zipSync({ ...entries, "pack.json": new TextEncoder().encode(JSON.stringify(document)) }));
  };
  expect(open(VERSION_1.with(200, ~VERSION_1[200]))).toThrow(/ri.pack.*damaged/);
  expect(open(VERSION_1.subarray(0, -100))).toThrow(/ri.pack/);
  expect(open(new TextEncoder().encode("a,b"))).toThrow("is not a pack");
  expect(edited((document) => (document.version = 2))).toThrow("reads up to version 1");
  expect(edited((document) => document.plan.districts.pop())).toThrow("plan/assignment");
  expect(edited((_, entries) => entries["units/shapes/back/bits.u8"].fill(255))).toThrow("units/shapes");
});

test("numbers and shapes come back as they were packed", () => {
  const again = (codec, value, entries = {}) => codec.read(codec.write(value, "/a", entries), "/a", entries);
  fc.assert(
    fc.property(fc.int32Array(), (values) => void expect(again(integers, values)).toEqual(values)),
    { seed: 1 },
  );
  // Few places, so that rings often run along each other.
  const place = fc.tuple(fc.constantFrom(-187.000001, -180, -179.25), fc.constantFrom(51, 52.123456, 71.9));
  const shapes = fc.array(
    fc.array(fc.array(fc.array(place, { minLength: 3 }), { minLength: 1, maxLength: 2 }), { maxLength: 3 }),
  );
  fc.assert(
    fc.property(shapes, (units) => {
      const flat = toShapes(units.map((coordinates) => ({ type: "MultiPolygon", coordinates })));
      expect(again(gridShapes(1e6), flat)).toEqual(flat);
    }),
    { seed: 1, numRuns: 50 },
  );
});
