import type { Plan } from "../../engine/model.js";
import { clamp } from "../element/clamp.js";
import type { Colours } from "../appearance/theme.js";
import type { Geography, Paths } from "./geography.js";
import { rowsWhere, type Layer, type Mark } from "./marks.js";
import { districtOutlines } from "./outlines.js";

const outlines = new WeakMap<Plan, { geography: Geography; paths: Paths[] }>();

/** Null for a graph. */
export function outlinesOf(geography: Geography, plan: Plan): Paths[] | null {
  if (!geography.borders) return null;
  if (outlines.get(plan)?.geography !== geography) {
    outlines.set(plan, { geography, paths: districtOutlines(geography.borders, plan) });
  }
  return outlines.get(plan)!.paths;
}

/** The side of a typical unit on the plane. */
export function unitSide({ box, centroids }: Geography): number {
  return Math.sqrt((box[2] * box[3]) / centroids.length);
}

/** Each district in its colour: as an area, or for a graph as a dot at each unit. */
export function districtFills(geography: Geography, plan: Plan, fills: string[]): Layer {
  const areas = outlinesOf(geography, plan);
  if (areas) {
    const marks = areas.map((paths, d) => ({
      paths,
      rows: rowsWhere(paths.start.length - 1),
      fill: fills[d],
    }));
    return () => marks;
  }
  const members = plan.districts.map((): number[] => []);
  plan.assignment.forEach((district, unit) => members[district].push(unit));
  return (k) => {
    const radius = clamp(0.45 * k * unitSide(geography), 2, 9);
    return members.map((rows, d) => ({
      dots: geography.centroids,
      rows,
      radius,
      fill: fills[d],
      stroke: radius > 3 ? "#80808080" : undefined,
      width: 0.75,
    }));
  };
}

/** The units in one plain colour, for a map that shows no districts. */
export function ground(geography: Geography, { surface, border }: Colours): Layer {
  const whole = { name: "", districts: [""], assignment: new Uint16Array(geography.centroids.length / 2) };
  return districtFills(geography, whole, [geography.shapes ? surface : border]);
}

/** The side of the median unit, which among tracts is far smaller than `unitSide`. */
function medianSide({ unitBoxes: boxes }: Geography): number {
  const areas = Float64Array.from(
    { length: boxes.length / 4 },
    (_, u) => (boxes[4 * u + 2] - boxes[4 * u]) * (boxes[4 * u + 3] - boxes[4 * u + 1]),
  );
  return Math.sqrt(areas.sort()[areas.length >> 1]);
}

/** Hairlines between units. They fade out as the units grow too small to tell apart. */
export function unitLines(geography: Geography, stroke: string, strength: number): Layer {
  const { borders } = geography;
  if (!borders) return () => [];
  const rows = rowsWhere(borders.a.length, (line) => borders.b[line] >= 0);
  const side = medianSide(geography);
  return (k) => {
    const opacity = strength * clamp((k * side - 3) / 10, 0, 1);
    return opacity > 0 ? [{ paths: borders, rows, stroke, width: 0.5, opacity }] : [];
  };
}

/** The lines between districts, and around the whole. */
export function districtLines(
  { borders }: Geography,
  plan: Plan | null,
  colours: Colours,
  width: number,
  stroke = colours.text,
): Layer {
  if (!borders) return () => [];
  const { a, b } = borders;
  const outer = rowsWhere(a.length, (line) => b[line] < 0);
  const inner = rowsWhere(
    a.length,
    (line) => plan && b[line] >= 0 && plan.assignment[a[line]] !== plan.assignment[b[line]],
  );
  const marks: Mark[] = [
    { paths: borders, rows: outer, stroke: colours.muted, width: 0.75 },
    { paths: borders, rows: inner, stroke, width },
  ];
  return () => marks;
}
