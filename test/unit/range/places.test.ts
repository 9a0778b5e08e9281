import { csvParse } from "d3-dsv";
import { beforeAll, expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { placeAddresses, placedSentence } from "../../../src/engine/places/addresses.js";
import { townsOfPoints } from "../../../src/engine/places/naming.js";
import { county, sampled } from "./support.js";

const rows = (table) => table.toArray().map((row) => row.toJSON());
const sum = (values) => values.reduce((a, b) => a + b, 0);

let study, report, links;
beforeAll(async () => {
  ({ study, report } = await sampled({ variants: 1 }));
  const shares = rows(study.tables.cutShares);
  links = rows(study.tables.edges).map((edge, e) => ({ ...edge, ...shares[e] }));
});

test("the splits are the links that the plan cuts and a tenth of the ensemble at most, rarest first", () => {
  const { names } = study.snapshot.dataset.points;
  const rare = links.filter(({ cut, share }) => cut && share <= 0.1).sort((a, b) => a.share - b.share);
  expect(rare.length).toBeGreaterThan(0);
  const expected = rare.map(({ source, target, share }) => ({
    from: names[source],
    to: names[target],
    shareCut: share,
  }));
  expect(report.splits).toMatchObject(expected);
  expect(rows(study.tables.splits)).toMatchObject(expected);
  expect(report.places.split.count).toBe(rare.length);
  expect(report.places.joined.count).toBe(links.filter(({ cut, share }) => !cut && share >= 0.9).length);
});

test("a town has the rare links with an end in it", () => {
  const { towns } = study.snapshot.dataset.points;
  const ends = report.splits.map(({ source, target }) => [towns[source], towns[target]]);
  expect(new Set(report.places.splitTowns.map(({ town }) => town))).toEqual(new Set(ends.flat()));
  for (const town of new Set(ends.flat())) {
    const counted = report.places.splitTowns.filter((row) => row.town === town).map((row) => row.links);
    expect(sum(counted)).toBe(ends.filter((pair) => pair.includes(town)).length);
  }
});

test("the counties' gaps add up to the plan's count less the mean, on both networks", () => {
  const { otherNetwork: other } = report;
  expect(sum(report.places.counties.map(({ gap }) => gap))).toBeCloseTo(
    report.reference.cutEdges - report.mean,
    6,
  );
  expect(sum(other.places.counties.map(({ gap }) => gap))).toBeCloseTo(other.cutEdges - other.mean, 6);
  const { unit } = study.snapshot.dataset.points;
  const inFirstRow = links
    .filter(({ cut }) => cut)
    .flatMap(({ source, target }) => [source, target].filter((end) => unit[end] < 6));
  expect(report.places.counties.find((row) => row.county === "Row 0").cutEdges).toBe(inFirstRow.length / 2);
});

test("the files and the layer hold what the tables do", async () => {
  for (const [format, name] of Object.entries({
    range: "variants",
    splits: "splits",
    towns: "towns",
    counties: "counties",
  })) {
    const written = csvParse(new TextDecoder().decode(await study.export(`${format}.csv`)));
    const asText = (row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, `${value}`]));
    expect([...written]).toEqual(rows(study.tables[name]).map(asText));
  }
  const { features } = await study.geojson("splits");
  expect(features.map(({ properties }) => properties.cutShare)).toEqual(
    report.splits.map(({ shareCut }) => shareCut),
  );
  await expect(createStudy(county()).export("splits.csv")).rejects.toThrow(/Sample an ensemble first/);
});

const TOWNS = {
  names: ["Saint Louis", "Ames", "Twin", "Twin", "Hamlet"],
  states: ["MO", "MO", "MO", "MO", "MO"],
  coordinates: Float64Array.of(-90, 38, -91, 39, -92, 37, -94, 40, -93, 38),
  population: Float64Array.of(300_000, 5000, 2000, 1500, 1000),
  isNeighbourhood: new Uint8Array(5),
  zips: {
    codes: ["00501", "63101", "63102", "64001"],
    names: ["Far", "Saint Louis", "Saint Louis", "Ames"],
    states: ["MO", "MO", "MO", "MO"],
    coordinates: Float64Array.of(-95, 36, -90.01, 38, -90.2, 38, -91.05, 39),
  },
};

test.each([
  [["63102", "ST. LOUIS", "MO"], "zip", [-90.2, 38]],
  [["63102-1234", "", ""], "zip", [-90.2, 38]],
  [["631021234", "", ""], "zip", [-90.2, 38]],
  [["501", "", ""], "zip", [-95, 36]],
  [["64001.0", "", ""], "zip", [-91.05, 39]],
  [["64001", "AMES", ""], "town", [-91, 39]],
  [["63199", "St Louis", "Missouri"], "town", [-90, 38]],
  [["", "Hamlet, MO", ""], "town", [-93, 38]],
  [["50010", "Ames", ""], "elsewhere", [NaN, NaN]],
  [["", "Ames", "Iowa"], "elsewhere", [NaN, NaN]],
  [["", "Twin", ""], null, [NaN, NaN]],
  [["n/a", "", ""], null, [NaN, NaN]],
])("the address %j is placed by %s", ([zip, town, state], how, place) => {
  const { way, coordinates } = placeAddresses([{ zip, town, state }], TOWNS);
  expect([way[0], [...coordinates]]).toEqual([how, place]);
});

test("the user is told how many were placed in which way", () => {
  expect(placedSentence("a.csv", ["zip", "zip", "town", null, "elsewhere"], (row) => `row ${row}`)).toMatch(
    /5 points.*2 are placed by ZIP code and 1 by town.*outside the units: 1\..*that name: 1\. Those are row 3\./,
  );
});

test("a point's town is the one that it is named for if that is near, else the nearest, and none far from all", () => {
  const coordinates = Float64Array.of(-90.3, 38, -90.9, 39, -93, 38.1, 10, 50);
  expect(townsOfPoints({ towns: TOWNS, coordinates, names: ["", "AMES", "Ames", "Ames"] })).toEqual([
    "Saint Louis",
    "Ames",
    "Hamlet",
    "",
  ]);
});

test("points with no name take the nearest town's, and others keep their own", async () => {
  const points = [
    { name: "", longitude: -93.62, latitude: 42.03 },
    { name: "Central High", longitude: -91.53, latitude: 41.66 },
  ];
  const { snapshot } = await createStudy({ state: "IA", points }).ready();
  expect(snapshot.dataset.points).toMatchObject({
    names: ["Ames", "Central High"],
    towns: ["Ames", "Iowa City"],
  });
});
