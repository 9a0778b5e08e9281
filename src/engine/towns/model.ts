/** The towns among a study's units, by falling population. Longitudes are continuous, as the units' are. */
export interface Towns {
  names: string[];
  /** The postal code of each town's state. */
  states: string[];
  coordinates: Float64Array;
  /** GeoNames' figure, which is good for ranking and not for quoting. 0 for a town known only from its ZIP code. */
  population: Float64Array;
  /** 1 for a part of a larger town. */
  isNeighbourhood: Uint8Array;
  /** ZIP codes in ascending order, with the name of each one's town. */
  zips: { codes: string[]; names: string[]; states: string[]; coordinates: Float64Array };
}
