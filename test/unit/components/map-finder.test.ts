import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { lightContext } from "../../../src/components/figure/figure.js";
import { subjectOf } from "../../../src/components/map/subject.js";
import { summary } from "../../../src/components/town-finder/answer.js";
import { neighbourhoodOf } from "../../../src/components/town-finder/neighbours.js";
import { placeNamed, placesOf, search } from "../../../src/components/town-finder/search.js";
import { groundDistance } from "../../../src/engine/geometry/ground.js";
import { createStudy } from "../../../src/engine/index.js";
import { loadTowns } from "../../../src/engine/towns/towns.js";

const { snapshot } = await createStudy({ cutRule: "endpoints" }).ready();
const { dataset } = snapshot;
const places = placesOf(dataset, await loadTowns(dataset));
const subject = subjectOf(snapshot, dataset.reference);
const context = lightContext(parseHTML("<html></html>").document);
const about = (name) => neighbourhoodOf(subject, placeNamed(places, name));

test.each([
  ["des m", "Des Moines"],
  [" AMES, Iowa ", "Ames"],
  ["Iowa City IA", "Iowa City"],
  ["mt pleasant", "Mount Pleasant"],
  ["st. ansgar", "Saint Ansgar"],
  ["bluffs", "Council Bluffs"],
  ["Dubuqeu", "Dubuque"],
  ["50010-1234", "50010"],
  ["Ames, IA 50014", "50014"],
  ["Chicago", undefined],
  ["60601", undefined],
  ["", undefined],
])("%j finds %s", (typed, name) => expect(search(places, typed)[0]?.name).toBe(name));

test("every place has a key of its own", () => {
  expect(new Set(places.map(({ key }) => key)).size).toBe(places.length);
});

test("a town's neighbours are the towns within ε, and it is split from those in another district", () => {
  const { names, coordinates: at, unit } = dataset.points;
  const own = names.indexOf("Huxley");
  const district = (point) => dataset.reference.assignment[unit[point]];
  const near = [...names.keys()].filter(
    (p) =>
      p !== own &&
      groundDistance(at[2 * p], at[2 * p + 1], at[2 * own], at[2 * own + 1]) <= snapshot.network.epsilon,
  );
  const towns = (points) => [...new Set(points.map((p) => names[p]))].sort();
  const { neighbours, districts } = about("Huxley");
  const split = neighbours.filter(({ isSplit }) => isSplit).map(({ name }) => name);
  expect(districts).toEqual(["4"]);
  expect(neighbours.map(({ name }) => name).sort()).toEqual(towns(near));
  expect(split.sort()).toEqual(towns(near.filter((p) => district(p) !== district(own))));
  expect(split).toContain("Ankeny");
  expect(summary(subject, about("Huxley"), context)).toEqual([
    `The reference plan splits it from ${split.length} of its ${neighbours.length} neighbours.`,
    "Here it counts in district 4.",
  ]);
});

test("a town with no point of its own goes by the nearest, and says so", () => {
  expect(summary(subject, about("University Heights"), context)[1]).toMatch(
    /nearest of the ZIP codes, in Iowa City/,
  );
});
