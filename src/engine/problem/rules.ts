import { InputError } from "../errors.js";
import type { Plan } from "../model.js";
import type { Settings } from "../settings.js";
import { whole } from "../text.js";
import type { Graph } from "./graph.js";
import { mendDistricts } from "./mend.js";

/** What makes a plan admissible, besides connected districts. */
export interface Rules {
  districts: number;
  tolerance: number;
  ideal: number;
  lower: number;
  upper: number;
  /** The lowest admissible Polsby-Popper score. 0 where the rule is off. */
  floor: number;
}

/** The resident population of the United States in the 2020 census. */
const NATIONAL_POPULATION = 331_449_281;
const HOUSE_SEATS = 435;

/** A small district on a smoothed shore could score above a circle. */
export function polsbyPopper(area: number, perimeter: number): number {
  return perimeter > 0 ? Math.min(1, (4 * Math.PI * area) / (perimeter * perimeter)) : 0;
}

/** The user's number of districts, else the reference plan's, else the paper's estimate. */
export function districtCount(graph: Graph, settings: Settings, reference: Plan | null): number {
  const count =
    settings.districts ??
    reference?.districts.length ??
    Math.round((HOUSE_SEATS * graph.totalPopulation) / NATIONAL_POPULATION);
  if (count >= 2) return count;
  throw new InputError(
    reference
      ? `The plan ${reference.name} has one district, so there is no other plan to compare it with.`
      : `The number of districts is not known, and ${whole(graph.totalPopulation)} people make fewer than two seats in the House.`,
    "Give --districts N, or a reference plan of two districts or more with --plan.",
  );
}

export function rulesFor(graph: Graph, districts: number, tolerance: number, floor: number | null): Rules {
  if (graph.totalPopulation <= 0) {
    throw new InputError("No unit has any people.", "Name the column of populations with --population.");
  }
  const ideal = graph.totalPopulation / districts;
  // A district exactly on a bound is inside it, however the product rounds.
  const leeway = ideal * (tolerance + 1e-13);
  return { districts, tolerance, ideal, lower: ideal - leeway, upper: ideal + leeway, floor: floor ?? 0 };
}

/** Adds up each district's area and perimeter. A border inside a district is no part of its perimeter. */
export function measureDistricts(
  graph: Graph,
  assignment: Uint16Array,
  area: Float64Array,
  perimeter: Float64Array,
  /** The units of the districts that are wanted, where those are not all. */
  units?: Int32Array,
): void {
  const { size, start, neighbour, border } = graph;
  area.fill(0);
  perimeter.fill(0);
  for (let i = 0, count = units ? units.length : size; i < count; i++) {
    const u = units ? units[i] : i;
    const d = assignment[u];
    area[d] += graph.area[u];
    perimeter[d] += graph.perimeter[u];
    for (let e = start[u]; e < start[u + 1]; e++)
      if (assignment[neighbour[e]] === d) perimeter[d] -= border[e];
  }
}

function scoresOf(graph: Graph, districts: number, assignment: Uint16Array): Float64Array {
  const area = new Float64Array(districts);
  const perimeter = new Float64Array(districts);
  measureDistricts(graph, assignment, area, perimeter);
  return area.map((own, d) => polsbyPopper(own, perimeter[d]));
}

/** Each district's score once the stray pieces that fitting leaves have gone to the districts around them. */
export function mendedScores(graph: Graph, { districts, assignment }: Plan): Float64Array {
  return scoresOf(graph, districts.length, mendDistricts(graph, districts.length, assignment) ?? assignment);
}

/**
 * The user's floor, else (1 - κ) times the reference plan's lowest score. A fitted plan is also scored without its
 * stray pieces, and the better of the two counts. Null where the rule is off.
 */
export function compactnessFloor(graph: Graph, settings: Settings, reference: Plan | null): number | null {
  if (settings.compactnessFloor !== null) {
    if (graph.measured || settings.compactnessFloor === 0) return settings.compactnessFloor || null;
    throw new InputError(
      "A compactness floor needs areas and perimeters on the ground, and these units have none.",
      "Leave out --compactness-floor, or give the units as shapes.",
    );
  }
  if (!reference || !graph.measured || settings.compactnessSlack === 1) return null;
  const lowest = Math.min(...scoresOf(graph, reference.districts.length, reference.assignment));
  const mended = reference.fit ? Math.min(...mendedScores(graph, reference)) : 0;
  return (1 - settings.compactnessSlack) * Math.max(lowest, mended);
}
