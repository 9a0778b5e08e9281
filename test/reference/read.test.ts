import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { load } from "../unit/read/support.js";
import { shared } from "../support/shared.js";

const populations = ({ units, reference }) =>
  reference.districts.map((_, d) =>
    units.population.reduce((sum, p, u) => sum + (reference.assignment[u] === d ? p : 0), 0),
  );

test("the published zips load with no options but the plan", async () => {
  const dataset = await load({
    units: shared("iowa/IowaKMeansDistrictsRebalanced.zip"),
    points: shared("iowa/IowaPostOffices.zip"),
    plan: "district",
  });
  expect(populations(dataset)).toEqual([822_634, 789_403, 791_865, 786_467]);
  expect(dataset.units.neighbours.a).toHaveLength(222);
  expect(dataset.points.ids).toHaveLength(964);
  expect(dataset.warnings).toEqual([]);
});

test("GeoJSON and CSV give the enacted plan's populations", async () => {
  const dataset = await load({
    units: shared("iowa/counties.geojson"),
    points: shared("iowa/post-offices.csv"),
    plan: shared("iowa/official-2021.csv"),
  });
  expect(populations(dataset)).toEqual([797_584, 797_589, 797_551, 797_645]);
  expect(dataset.planColumns).toEqual(["official", "kmeans", "rebalanced", "paper_best"]);
  expect(dataset.points.ids).toHaveLength(964);
  expect(dataset.warnings).toEqual([]);
});

test("five-digit ids in a plan meet three-digit county codes", async () => {
  const dataset = await load({
    units: shared("iowa/IowaKMeansDistrictsRebalanced.zip"),
    plan: shared("iowa/official-2021.csv"),
  });
  expect(populations(dataset)).toEqual([797_584, 797_589, 797_551, 797_645]);
});

test("detailed district polygons fall on the bundled counties", async () => {
  const { features } = JSON.parse(readFileSync(shared("iowa/counties.geojson"), "utf8"));
  const districts = [1, 2, 3, 4].map((district) => ({
    type: "Feature",
    properties: { district },
    geometry: {
      type: "MultiPolygon",
      coordinates: features
        .filter((f) => f.properties.official === district)
        .map((f) => f.geometry.coordinates),
    },
  }));
  const dataset = await load({ state: "IA", plan: districts });
  expect(populations(dataset)).toEqual([797_584, 797_589, 797_551, 797_645]);
  expect(dataset.warnings).toEqual([]);
});

test("the Arkansas graph loads with no options", async () => {
  const { units, warnings, regions, votes, planColumns } = await load({
    units: shared("arkansas/block-groups.json"),
    regions: "county",
  });
  expect(units.ids).toHaveLength(2294);
  expect(units.neighbours.a).toHaveLength(6357);
  expect(units.population.reduce((p, q) => p + q)).toBe(3_011_524);
  const unit = units.ids.indexOf("050734702002");
  expect([...units.centroids.subarray(2 * unit, 2 * unit + 2)]).toEqual([-93.7400311, 33.100441]);
  expect([units.area, units.perimeter, votes, planColumns]).toEqual([null, null, null, []]);
  expect(regions.count).toBe(75);
  expect(warnings).toEqual([expect.stringMatching(/Polsby-Popper.*crossing rule/)]);
});
