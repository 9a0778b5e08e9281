/** One state's towns as scripts/build-towns.ts writes them. They are built with the code that reads them and never stored. */
export interface BundledTowns {
  /** By falling population, between bars. */
  names: string;
  longitude: number[];
  latitude: number[];
  /** Of the first towns. Those after them are known only from their ZIP codes. */
  population: number[];
  /** The rows that are parts of a larger town. */
  neighbourhoods: number[];
  /** Each code is the step from the one before, and each location the step from its town's. */
  zips: { code: number[]; town: number[]; longitude: number[]; latitude: number[] };
}

/** West, south, east and north. Alaska's longitudes run on below -180. */
export type Extent = [number, number, number, number];

/** Locations are held in whole thousandths of a degree, or about 100 m. */
export const TOWN_SCALE = 1000;

const ABBREVIATIONS: Record<string, string> = { st: "saint", ste: "sainte", ft: "fort", mt: "mount" };

/** A name without case, accents, punctuation or abbreviations, so that "St. Mary’s" is "saint marys". */
export function plainName(name: string): string {
  return name
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}'‘’ʻ`]/gu, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .replace(/\b(ste?|[fm]t) (?=\S)/g, (_, short: string) => `${ABBREVIATIONS[short]} `)
    .replace(/\bmc /g, "mc")
    .trim();
}
