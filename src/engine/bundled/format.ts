import type { GeometryCollection, Topology } from "topojson-specification";

export interface County {
  GEOID: string;
  NAME: string;
  population?: number;
  enacted?: number;
}

/** One state as scripts/build-states.ts writes it. It is built with the code that reads it and never stored. */
export interface BundledState {
  name: string;
  code: string;
  fips: string;
  seats: number;
  topology: Topology<{ counties: GeometryCollection<County> }>;
  /** ZIP code locations in ascending order of code. Each number is the step from the one before. */
  points: { zip: number[]; longitude: number[]; latitude: number[]; town: string[] };
}

/** Points are held in whole ten-thousandths of a degree, as their source gives them. */
export const POINT_SCALE = 10_000;
