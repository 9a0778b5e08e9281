import { createRequire } from "node:module";

interface Zip {
  longitude: number;
  latitude: number;
  country: string;
  state: string;
}

/** Alaska, Hawaii, the territories, the associated states and the military's overseas addresses. */
const ELSEWHERE = new Set("AK HI AS GU MP PR VI FM MH PW AA AE AP".split(" "));

/** The location of every ZIP code of the 48 contiguous states and DC, as interleaved longitude and latitude. */
export function zipPoints(): Float64Array {
  const { codes } = createRequire(import.meta.url)("zipcodes") as { codes: Record<string, Zip> };
  const zips = Object.values(codes).filter(
    // The table has a few codes at 0, 0 or east of Greenwich, which are errors.
    ({ country, state, longitude }) => country === "US" && !ELSEWHERE.has(state) && longitude < 0,
  );
  return Float64Array.from(zips.flatMap(({ longitude, latitude }) => [longitude, latitude]));
}
