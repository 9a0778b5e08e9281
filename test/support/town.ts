import { gridUnits } from "./problems.js";

/**
 * A 4 × 4 grid in a western and an eastern district, with a point at the middle of each cell. Cells are about
 * 8.4 km wide and 11.1 km tall, so at 12 km the links join each point to those beside, above and below it:
 * there are 24, and the border cuts 4. Another `side` gives a larger grid.
 */
export function town(properties: (column: number, row: number) => object = () => ({}), side = 4) {
  const units = gridUnits(side, side, (column, row) => ({
    side: column < side / 2 ? "west" : "east",
    ...properties(column, row),
  }));
  const points = units.features.map((_, u) => ({
    name: `Office ${u}`,
    longitude: -95 + ((u % side) + 0.5) / 10,
    latitude: 41 + (Math.floor(u / side) + 0.5) / 10,
  }));
  return { units, points, plan: "side", epsilon: 12_000, tolerance: 0.13, compactnessSlack: 1 };
}
