import { InputError } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Units } from "../model.js";
import { counted, percent, whole } from "../text.js";
import type { Problem } from "./problem.js";

/** A unit as a message names it: "Polk (19153)". */
export function unitLabel({ ids, names }: Pick<Units, "ids" | "names">, unit: number): string {
  return names[unit] === ids[unit] ? ids[unit] : `${names[unit]} (${ids[unit]})`;
}

/** Rounds a tolerance up to two significant digits, so that the number in a message is itself enough. */
export function enoughTolerance(needed: number): number {
  const scale = 10 ** (1 - Math.floor(Math.log10(needed)));
  return Number((Math.ceil(needed * scale) / scale).toPrecision(2));
}

const FINER_UNITS = "finer units, such as census tracts in place of counties";

function checkLargestUnit({ graph, rules }: Problem, units: Units): void {
  const largest = graph.population.reduce((best, people, u, all) => (people > all[best] ? u : best), 0);
  const people = graph.population[largest];
  if (people <= rules.upper) return;
  const tolerance = enoughTolerance(people / rules.ideal - 1);
  const districts = Math.floor((graph.totalPopulation * (1 + rules.tolerance)) / people);
  const remedies = [
    `Use ${FINER_UNITS}`,
    ...(tolerance <= 1 ? [`--tolerance ${tolerance} or more`] : []),
    ...(districts >= 2 ? [`--districts ${districts}${districts > 2 ? " or fewer" : ""}`] : []),
  ];
  throw new InputError(
    `Unit ${unitLabel(units, largest)} has ${counted(people, "person", "people")}, above the upper bound of ` +
      `${rules.upper.toLocaleString("en-US", { maximumFractionDigits: 1 })} for one of ${rules.districts} districts ` +
      `within ${percent(rules.tolerance)} of the ideal: the units are too coarse.`,
    `${remedies.join(", or ")}.`,
  );
}

function checkWholePeople({ graph, rules }: Problem): void {
  const { ideal, lower, upper, districts } = rules;
  const divisible = Math.ceil(lower) <= ideal && ideal <= Math.floor(upper);
  if (divisible || !graph.population.every(Number.isInteger)) return;
  const needed = Math.max(Math.ceil(ideal) - ideal, ideal - Math.floor(ideal)) / ideal;
  throw new InputError(
    `${whole(graph.totalPopulation)} people cannot be divided into ${districts} districts within ` +
      `${percent(rules.tolerance, 8)} of the ideal of ${ideal.toLocaleString("en-US")}.`,
    `Give --tolerance ${Math.max(0.01, enoughTolerance(needed))} or more.`,
  );
}

/** No polygon scores as a circle does. */
const CIRCLE = 0.999;

function checkFloor({ graph, rules }: Problem): void {
  // The districts' perimeters add up to more than the outer boundary, and the floor caps each of them.
  let outer = 0;
  let area = 0;
  for (let u = 0; u < graph.size; u++) {
    outer += graph.perimeter[u];
    area += graph.area[u];
  }
  for (const border of graph.border) outer -= border;
  const ceiling = Math.min(CIRCLE, (4 * Math.PI * area * rules.districts) / outer ** 2);
  if (rules.floor === 0 || rules.floor <= ceiling) return;
  throw new InputError(
    `No plan can meet the Polsby-Popper floor of ${rules.floor.toFixed(3)}: ` +
      `${rules.districts} districts that fill this area cannot all score above ${ceiling.toFixed(3)}.`,
    "Give a lower --compactness-floor, or leave it out. --compactness-floor 0 turns the rule off.",
  );
}

/** Refuses a problem that provably has no admissible plan. */
export function checkFeasible(problem: Problem, units: Units): void {
  const { graph, rules } = problem;
  if (rules.districts > graph.size) {
    throw new InputError(
      `${whole(rules.districts)} districts cannot be made from ${counted(graph.size, "unit")}.`,
      `Give --districts ${Math.max(2, graph.size >> 2)} or fewer, or use ${FINER_UNITS}.`,
    );
  }
  for (let u = 0; u < graph.size; u++) {
    if (graph.start[u + 1] - graph.start[u] <= LIMITS.neighbours) continue;
    throw new InputError(
      `Unit ${unitLabel(units, u)} has more than ${whole(LIMITS.neighbours)} neighbours.`,
      "Remove it if it is a background or water shape, or divide it.",
    );
  }
  checkLargestUnit(problem, units);
  checkWholePeople(problem);
  checkFloor(problem);
}
