import { expect, test } from "vitest";
import { createStudy } from "../../../src/engine/index.js";
import { gridUnits } from "../../support/problems.js";

const at = (id, column, row) => ({ id, longitude: -95 + column / 10, latitude: 41 + row / 10 });

test("an edge through another district is cut by crossing only, and cuts its end off", async () => {
  // The middle of the bottom row is in B, and A goes round it along the top.
  const units = gridUnits(3, 2, (column, row) => ({ plan: column === 1 && row === 0 ? "B" : "A" }));
  const points = [at("w1", 0.7, 0.5), at("w2", 0.9, 0.5), at("east", 2.1, 0.5)];
  const study = createStudy({ units, points, plan: "plan", epsilon: 11_000 });
  expect(await study.score()).toMatchObject({
    cutEdges: 1,
    adjacencyCutEdges: 3,
    pieces: 2,
    admissible: false,
  });
  const cutOff = study.analysis.cutOff(await study.plan());
  expect(study.analysis.dataset.points.ids.filter((_, i) => cutOff[i])).toEqual(["east"]);

  await study.update({ cutRule: "endpoints" });
  expect(await study.score()).toMatchObject({ cutEdges: 0, pieces: 1 });
});

test("a border through a loop loses it, and a point that is alone anyway is not cut off", async () => {
  const units = gridUnits(6, 2, (column) => ({ through: column < 1 ? 1 : 2, beside: column < 3 ? 1 : 2 }));
  const points = [
    at("a", 0.5, 0.6),
    at("b", 1.5, 0.6),
    at("c", 1.5, 1.4),
    at("d", 0.5, 1.4),
    at("far", 5.5, 1),
  ];
  const study = createStudy({ units, points, plan: "through", epsilon: 10_000 });
  expect(await study.network()).toMatchObject({ edges: 4, loops: 1, components: 2 });
  expect(await study.score()).toMatchObject({ cutEdges: 2, lostLoops: 1, pieces: 3 });
  expect(await study.score("beside")).toMatchObject({ cutEdges: 0, lostLoops: 0, pieces: 2 });
  expect([...study.analysis.cutOff(await study.plan())]).toEqual([0, 0, 0, 0, 0]);
});

test("each broken rule is named with its district", async () => {
  const units = gridUnits(4, 2, (column) => ({ halves: column < 2 ? 1 : 2, apart: column === 1 ? 2 : 1 }));
  const study = createStudy({ units, plan: "halves" });
  expect((await study.score()).violations).toEqual([]);
  const { violations } = await study.score("apart");
  expect(violations.map(({ rule, district }) => `${rule} ${district}`)).toEqual([
    "population 1",
    "contiguity 1",
    "compactness 1",
    "population 2",
    "compactness 2",
  ]);
  expect(violations[0]).toMatchObject({ value: 0.5, bound: 0.05 });
});

test("after any run of edits, the cuts are those of a count from scratch", async () => {
  const units = gridUnits(5, 4, (column) => ({ plan: column % 3 }));
  const points = Array.from({ length: 30 }, (_, i) =>
    at(`p${i}`, 0.1 + ((i * 1.37) % 4.8), 0.1 + ((i * 0.83) % 3.8)),
  );
  const options = { units, points, plan: "plan", epsilon: 25_000 };
  const { snapshot, analysis } = await createStudy(options).ready();
  const plan = structuredClone(snapshot.dataset.reference);
  for (let edit = 0; edit < 12; edit++) {
    plan.assignment[(7 * edit) % 20] = edit % 3;
    const { start, members } = analysis.edges.sets;
    const expected = Array.from(analysis.edges.set.subarray(0, analysis.edges.count), (s) =>
      s < 0 ? 0 : +(new Set(members.slice(start[s], start[s + 1]).map((u) => plan.assignment[u])).size > 1),
    );
    expect([...snapshot.cuts(plan)]).toEqual(expected);
    expect(snapshot.score(plan).cutEdges).toBe(expected.filter(Boolean).length);
  }
});
