import { configure, createStudy } from "../../../src/engine/index.js";
import { Random } from "../../../src/engine/random.js";
import { gridUnits } from "../../support/problems.js";

configure({ workers: 0 });

/** Points scattered over the 6 × 6 grid, as rows. */
export function scattered(count, seed) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, i) => ({
    name: `Office ${i}`,
    town: `Town ${i % 40}`,
    longitude: -95 + 0.6 * random.float(),
    latitude: 41 + 0.6 * random.float(),
  }));
}

/** Three districts that wind about one another, on a grid whose rows are counties. */
export function county(options = {}) {
  const drawn = ["AAAAAA", "ABBBBB", "ABCCCB", "ABCCCB", "ABCCCB", "AACCCB"];
  const units = gridUnits(6, 6, (column, row) => ({ drawn: drawn[row][column], county: `Row ${row}` }));
  const rules = { tolerance: 0.1, compactnessSlack: 1, chains: 2, steps: 4000, burnIn: 100 };
  return { units, points: scattered(120, 1), plan: "drawn", ...rules, ...options };
}

export async function sampled(options = {}) {
  const study = createStudy(county(options));
  return { study, report: await study.sample() };
}
