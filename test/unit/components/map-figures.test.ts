import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { graph, grid } from "../../../stories/postal-network/grid.js";
import { lightContext, standalone } from "../../../src/components/figure/figure.js";
import { ensembleFigure } from "../../../src/components/ensemble-map/figure.js";
import { rarityOf, sharesOf } from "../../../src/components/map/places.js";
import { subjectOf } from "../../../src/components/map/subject.js";
import { editorFigure } from "../../../src/components/plan-editor/figure.js";
import { networkFigure } from "../../../src/components/postal-network/figure.js";
import { createStudy } from "../../../src/engine/index.js";

const context = lightContext(parseHTML("<html></html>").document, 800);
const lines = (svg, stroke) =>
  [...svg.querySelectorAll(`path[stroke="${stroke}"]`)].flatMap((path) => path.getAttribute("d").match(/M/g))
    .length;
// Two districts of 2 by 4 cells: of the 24 pairs of neighbours, 4 straddle the border.
const halves = { columns: 4, rows: 4, across: 2, down: 1 };

test("the network's figure draws each link and each cut once", async () => {
  const study = await createStudy().ready();
  const { network, reference } = study.results;
  const { svg, description } = networkFigure(study, context);
  expect(lines(svg, context.colours.cut)).toBe(reference.cutEdges);
  expect(lines(svg, context.colours.link)).toBe(network.edges);
  expect([...svg.querySelectorAll("text")].map((text) => text.textContent).sort()).toEqual([
    "1",
    "2",
    "3",
    "4",
  ]);
  expect(description).toContain("stand-in for post offices");
});

test("without points it draws the adjacency cut edges, and without coordinates it says so", async () => {
  const shapes = networkFigure(await createStudy(grid(halves)).ready(), context);
  expect(shapes.title).toBe("The reference plan parts 4 of 24 pairs of neighbouring units");
  expect(lines(shapes.svg, context.colours.cut)).toBe(4);
  const bare = networkFigure(await createStudy(graph(halves)).ready(), context);
  expect(bare.title).toBe(shapes.title);
  expect(bare.svg.textContent).toContain("without coordinates");
});

test("a district's label stays text", async () => {
  const options = grid(halves);
  for (const { properties } of options.units.features) properties.blocks = `<b>${properties.blocks}`;
  const file = standalone(networkFigure, await createStudy(options).ready(), context);
  expect(file).toContain("&#60;b&#62;1");
  expect(file).not.toContain("<b>");
});

test.each([0, 60])("the ensemble's shares add up to its mean, with %i points", async (points) => {
  const study = createStudy({ ...grid({ ...halves, points }), steps: 400, compactnessSlack: 1 });
  await study.ready();
  expect(() => ensembleFigure(study, context)).toThrow("no ensemble");
  const { mean, reference, converged } = await study.sample();
  const all = rarityOf(subjectOf(study.snapshot, study.snapshot.dataset.reference), sharesOf(study), 1.01);
  expect(all.usual).toBeCloseTo(mean, 6);
  const { svg, description } = ensembleFigure(study, context, all);
  expect(lines(svg, context.colours.cut)).toBe(reference.cutEdges);
  expect(description.includes("did not converge")).toBe(!converged);
});

test("the editor's figure gives the reasons why a plan is not admissible", async () => {
  const study = await createStudy({ ...grid(halves), compactnessSlack: 1 }).ready();
  const plan = await study.plan();
  study.select({ edited: { ...plan, assignment: plan.assignment.with(0, 1) } });
  const { title, description } = editorFigure(study, context);
  expect(title).toBe("This plan parts 6 pairs");
  expect(description).toBe(
    "2 more than the reference plan’s 4. Not admissible. " +
      "District 1 is 12.5% below the ideal population; the limit is 5%. " +
      "District 2 is 12.5% above the ideal population; the limit is 5%. District 2 is in 2 separate parts.",
  );
});
