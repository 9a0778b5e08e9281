import type { FeatureCollection } from "geojson";
import { feature } from "topojson-client";
import { type BundledState, POINT_SCALE } from "./format.js";

export interface ExpandedState {
  name: string;
  code: string;
  fips: string;
  /** Seats in the House of Representatives under the 2020 apportionment. */
  seats: number;
  units: FeatureCollection;
  /** ZIP codes and their towns. Longitudes run from -180 to 180. */
  points: { ids: string[]; names: string[]; coordinates: Float64Array };
  /** The column that holds the enacted plan, where one is bundled. */
  planColumn: string | null;
  hasPopulation: boolean;
}

export function expandState({ name, code, fips, seats, topology, points }: BundledState): ExpandedState {
  const units = feature(topology, topology.objects.counties);
  // The module's data is shared by every study of this state.
  for (const county of units.features) county.properties = { ...county.properties };

  const coordinates = new Float64Array(2 * points.zip.length);
  const ids: string[] = [];
  for (let i = 0, zip = 0, x = 0, y = 0; i < points.zip.length; i++) {
    zip += points.zip[i];
    x += points.longitude[i];
    y += points.latitude[i];
    ids.push(String(zip).padStart(5, "0"));
    coordinates[2 * i] = x / POINT_SCALE;
    coordinates[2 * i + 1] = y / POINT_SCALE;
  }

  const { population, enacted } = units.features[0].properties;
  return {
    name,
    code,
    fips,
    seats,
    units,
    points: { ids, names: [...points.town], coordinates },
    planColumn: enacted === undefined ? null : "enacted",
    hasPopulation: population !== undefined,
  };
}
