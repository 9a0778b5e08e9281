/** Finds the towns of an area. It is loaded on demand, and loads only the states that the area touches. */
import states from "../../../generated/towns/index.js";
import { locatePoints } from "../geometry/locate.js";
import type { Shapes } from "../model.js";
import { TOWN_SCALE, type BundledTowns, type Extent } from "./format.js";
import type { Towns } from "./model.js";

/** Where the units are: their shapes, or for a graph its centroids. */
export type Area = Shapes | Float64Array;

interface Place {
  name: string;
  state: string;
  x: number;
  y: number;
}

type Town = Place & { population: number; isNeighbourhood: boolean };
type Zip = Place & { code: string };

/** Degrees by which two editions of a state's outline may differ. */
const LEEWAY = 0.12;

function extentOf(area: Area): Extent {
  const coordinates = "coordinates" in area ? area.coordinates : area;
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < coordinates.length; i += 2) {
    west = Math.min(west, coordinates[i]);
    east = Math.max(east, coordinates[i]);
    south = Math.min(south, coordinates[i + 1]);
    north = Math.max(north, coordinates[i + 1]);
  }
  return [west, south, east, north];
}

/** The state that has an area's extent, if one does. */
function wholeState(own: Extent): string | undefined {
  return Object.keys(states).find((code) =>
    states[code].extent.every((x, i) => Math.abs(x - own[i]) < LEEWAY),
  );
}

/** The states whose towns an area needs. A whole state does without its neighbours'. */
export function statesAround(area: Area): string[] {
  const own = extentOf(area);
  const whole = wholeState(own);
  if (whole) return [whole];
  return Object.keys(states).filter((code) => {
    const [west, south, east, north] = states[code].extent;
    return own[0] <= east && own[2] >= west && own[1] <= north && own[3] >= south;
  });
}

function expand(state: string, bundled: BundledTowns): { towns: Town[]; zips: Zip[] } {
  const { longitude, latitude, population, zips } = bundled;
  const neighbourhoods = new Set(bundled.neighbourhoods);
  const towns = bundled.names.split("|").map((name, i) => ({
    name,
    state,
    x: longitude[i] / TOWN_SCALE,
    y: latitude[i] / TOWN_SCALE,
    population: population[i] ?? 0,
    isNeighbourhood: neighbourhoods.has(i),
  }));
  let code = 0;
  return {
    towns,
    zips: zips.town.map((town, i) => ({
      code: String((code += zips.code[i])).padStart(5, "0"),
      name: towns[town].name,
      state,
      x: (longitude[town] + zips.longitude[i]) / TOWN_SCALE,
      y: (latitude[town] + zips.latitude[i]) / TOWN_SCALE,
    })),
  };
}

function coordinatesOf(places: Place[]): Float64Array {
  return Float64Array.from(places.flatMap(({ x, y }) => [x, y]));
}

/** Degrees to each side at which a town is also looked for, since a drawn shore may leave its centre at sea. */
const OFFSHORE = 0.005;

function within<T extends Place>(area: Area, places: T[]): T[] {
  const extent = extentOf(area);
  if (wholeState(extent)) return places;
  const [west, south, east, north] = extent;
  const near = places.filter(
    ({ x, y }) => x > west - OFFSHORE && x < east + OFFSHORE && y > south - OFFSHORE && y < north + OFFSHORE,
  );
  if (!("coordinates" in area)) return near;
  const probes = near.flatMap(({ x, y }) => [
    x,
    y,
    x - OFFSHORE,
    y,
    x + OFFSHORE,
    y,
    x,
    y - OFFSHORE,
    x,
    y + OFFSHORE,
  ]);
  const unit = locatePoints(area, Float64Array.from(probes));
  return near.filter((_, i) => unit.subarray(5 * i, 5 * i + 5).some((found) => found >= 0));
}

export async function townsIn(area: Area): Promise<Towns> {
  const parts = await Promise.all(
    statesAround(area).map(async (code) => expand(code, (await states[code].load()).default as BundledTowns)),
  );
  const towns = within(
    area,
    parts.flatMap((part) => part.towns),
  ).sort((a, b) => b.population - a.population);
  const zips = within(
    area,
    parts.flatMap((part) => part.zips),
  ).sort((a, b) => Number(a.code) - Number(b.code));
  return {
    names: towns.map(({ name }) => name),
    states: towns.map(({ state }) => state),
    coordinates: coordinatesOf(towns),
    population: Float64Array.from(towns, ({ population }) => population),
    isNeighbourhood: Uint8Array.from(towns, ({ isNeighbourhood }) => +isNeighbourhood),
    zips: {
      codes: zips.map(({ code }) => code),
      names: zips.map(({ name }) => name),
      states: zips.map(({ state }) => state),
      coordinates: coordinatesOf(zips),
    },
  };
}
