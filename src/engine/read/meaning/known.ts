/** Checks units against what is known of their state: where it lies, and how many people it has. */
import type { Units } from "../../model.js";
import { percent, whole } from "../../text.js";
import { censusIds } from "./census-ids.js";
import { sum } from "./numbers.js";
import type { Roster } from "./roster.js";
import { knownState, type KnownState } from "./states.js";

/** Estimates for the years between two censuses stay within this share of the earlier. */
const FAR = 0.1;
/** In degrees. Units may reach into the state's waters. */
const MARGIN = 0.3;
/** Units that reach less of the state than this were plainly not meant as all of it. */
const MOST_OF_IT = 0.25;

const westward = (x: number) => (x > 0 ? x - 360 : x);

function placesOf({ centroids }: Units): number[][] {
  return Array.from({ length: (centroids?.length ?? 0) / 2 }, (_, u) => [
    westward(centroids![2 * u]),
    centroids![2 * u + 1],
  ]);
}

/** Says so where most of the units lie outside their state. */
export function misplaced(roster: Roster, units: Units): { cause: string; remedy: string } | null {
  const state = roster.isPlaced ? knownState(roster.fips) : undefined;
  if (!state) return null;
  const [west, south, east, north] = state.bounds;
  const places = placesOf(units);
  const outside = places.filter(
    ([x, y]) => x < west - MARGIN || x > east + MARGIN || y < south - MARGIN || y > north + MARGIN,
  );
  if (outside.length <= places.length / 2) return null;
  const [x, y] = outside[outside.length >> 1];
  return {
    cause: `The units of ${roster.layer.name} should be in ${state.name}, but lie outside it, near longitude ${(x < -180 ? x + 360 : x).toFixed(1)}, latitude ${y.toFixed(1)}.`,
    remedy: "Check the file's projection, --projection and --state.",
  };
}

/** The share of the state that the units reach, by its counties or by its extent. */
function reach(state: KnownState, roster: Roster, units: Units): number {
  const counties = new Set(censusIds(roster.ids, state.fips)?.ids.map((id) => id.slice(0, 5))).size;
  const places = placesOf(units);
  const spans = [0, 1].map((axis) => {
    const values = places.map((place) => place[axis]).sort((p, q) => p - q);
    return Math.min(1, (values.at(-1)! - values[0]) / (state.bounds[axis + 2] - state.bounds[axis])) || 0;
  });
  const all = (state.lastCounty + 1) / 2 + state.otherCounties.length;
  return Math.max(counties > 1 ? counties / all : 0, spans[0] * spans[1]);
}

/**
 * Says so where the people are far from the state's census total.
 * @param isNamed Whether the settings name the state. Where they do not, a small part of one is no fault.
 */
export function miscounted(roster: Roster, units: Units, column: string, isNamed: boolean): string | null {
  const state = roster.isPlaced ? knownState(roster.fips) : undefined;
  if (!state) return null;
  const total = sum(units.population);
  const share = total / state.people;
  if (Math.abs(share - 1) <= FAR || (share < 1 && !isNamed && reach(state, roster, units) < MOST_OF_IT))
    return null;
  return `The units hold ${whole(total)} people in column ${column}, which is ${percent(share, share < 0.1 ? 2 : 0)} of the ${whole(state.people)} that the 2020 census counted in ${state.name}. Unless that is meant, check that no units are missing or repeated, and choose the total population with --population.`;
}
