import type { Colours } from "../appearance/theme.js";
import { colourPlan } from "../map/colouring.js";
import { districtFills, districtLines } from "../map/districts.js";
import { districtLabels } from "../map/labels.js";
import { boldLinks, legible, stack } from "../map/links.js";
import type { Layer } from "../map/marks.js";
import { colouringOf, type Subject } from "../map/subject.js";
import { NO_ROWS, type Picture } from "../map/targets.js";
import type { Comparison } from "./comparison.js";

export type View = "sides" | "difference";

/** One picture for the difference, or one for each plan. Districts that are a pair have one colour where they can. */
export function comparisonPictures(comparison: Comparison, view: View, colours: Colours): Picture[] {
  const { from, to, pairs, moved } = comparison;
  const { geography, web, snapshot } = from;
  if (!geography) return [];
  const [before, after] = [from.plan!, to.plan!];
  const { slots } = colouringOf(snapshot.dataset, before, colours);
  const wishes = after.districts.map((_, d) => slots[pairs.find((pair) => pair.to === d)!.from] ?? -1);
  const { slots: others } = colourPlan(
    snapshot.dataset.units.neighbours,
    after,
    colours.districts.length,
    wishes,
  );
  const fills = (slots: number[]): string[] => slots.map((slot) => colours.districts[slot]);

  const [mended, newlyCut] = [legible(web, comparison.mended), legible(web, comparison.newlyCut)];
  const mends = boldLinks(web, geography, mended, colours, 0.6, { stroke: colours.accent, dash: [4, 2] });
  const cuts = boldLinks(web, geography, newlyCut, colours, 0.6);
  const picture = (subject: Subject, boldRows: Uint32Array, ...layers: Layer[]): Picture => ({
    subject,
    geography,
    layers: [stack(...layers)],
    labels: districtLabels(geography, subject.plan!),
    showsPoints: false,
    showsTowns: true,
    showsInsets: view === "difference",
    boldRows,
    faintRows: NO_ROWS,
  });
  if (view === "sides") {
    const side = (subject: Subject, slots: number[], rows: Uint32Array, links: Layer): Picture =>
      picture(
        subject,
        rows,
        districtFills(geography, subject.plan!, fills(slots)),
        districtLines(geography, subject.plan, colours, 1.25, colours.background),
        links,
      );
    return [side(from, slots, mended, mends), side(to, others, newlyCut, cuts)];
  }
  // The units that stay are one more district, in the colour of the ground.
  const stays = after.districts.length;
  const changes = {
    name: "",
    districts: [...after.districts, ""],
    assignment: after.assignment.map((district, unit) => (moved[unit] ? district : stays)),
  };
  return [
    picture(
      to,
      Uint32Array.from([...mended, ...newlyCut]),
      districtFills(geography, changes, [...fills(others), colours.surface]),
      districtLines(geography, after, colours, 1, colours.muted),
      mends,
      cuts,
    ),
  ];
}
