import { resolve } from "node:path";
import { zipSync } from "fflate";
import { expect } from "vitest";
import { loadDataset } from "../../../src/engine/read/dataset/dataset.js";
import { extras } from "../../../src/engine/read/formats/extras.js";
import { gather } from "../../../src/engine/read/dataset/gather.js";
import { parseSettings } from "../../../src/engine/settings.js";

/** Loads as a study does, with the request cloned as if for a worker. */
export async function load(options, needs?) {
  return loadDataset(structuredClone(await gather(parseSettings(options), undefined, needs)), extras);
}

export const fixture = (name) => resolve(import.meta.dirname, "../../fixtures/read", name);

export const file = (name, content) => ({
  name,
  bytes: typeof content === "string" ? new TextEncoder().encode(content) : content,
});

export const zip = (name, files) =>
  file(
    name,
    zipSync(
      Object.fromEntries(Object.entries(files).map(([path, content]) => [path, file(path, content).bytes])),
    ),
  );

export const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

export const polygon = (properties, ...rings) => ({
  type: "Feature",
  properties,
  geometry: { type: "Polygon", coordinates: rings },
});

export const collection = (features) => ({ type: "FeatureCollection", features });

export const IDS = ["01001", "01002", "01003", "01004", "01005", "01006"];
export const PEOPLE = [1234, 25000, 987, 1200345, 0, 4321];
export const GRID_PAIRS = ["0-1", "0-3", "1-2", "1-4", "2-5", "3-4", "4-5"];

/** Two rows of three cells, as in the fixtures. `margin` shrinks each cell. */
export function grid(properties = (i): object => ({ GEOID: IDS[i], population: PEOPLE[i] }), margin = 0) {
  return collection(
    IDS.map((_, i) => {
      const [x, y] = [-87 + 0.25 * (i % 3), 32 + 0.25 * Math.floor(i / 3)];
      return polygon(properties(i), box(x + margin, y + margin, x + 0.25 - margin, y + 0.25 - margin));
    }),
  );
}

/** The centres of the grid's cells. */
export const CENTRES = IDS.map((_, i) => ({
  longitude: -86.875 + 0.25 * (i % 3),
  latitude: 32.125 + 0.25 * Math.floor(i / 3),
}));

/** A header and a line for each of the grid's units. */
export const lines = (header, line) => [header, ...IDS.map(line)].join("\n") + "\n";

export const pairs = ({ units }) => Array.from(units.neighbours.a, (a, i) => `${a}-${units.neighbours.b[i]}`);

export const labels = (plan) => Array.from(plan.assignment, (district) => plan.districts[district]);

/** The message with which the input is refused. */
export async function refusal(options) {
  const error = await load(options).then(
    () => null,
    (error) => error,
  );
  expect(error?.name, error?.stack).toBe("InputError");
  return error.message;
}
