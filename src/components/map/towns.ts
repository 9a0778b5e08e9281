import type { Dataset } from "../../engine/model.js";
import { townsAtHand } from "../../engine/towns/towns.js";
import { geographyOf } from "./geography.js";

/** A town on the plane. */
export interface Town {
  text: string;
  x: number;
  y: number;
  population: number;
}

const NONE: Town[] = [];
const located = new WeakMap<Dataset, Town[]>();

/** The towns that a map may name, by falling population. There are none until they have been loaded. */
export function townsOf(dataset: Dataset): Town[] {
  const towns = townsAtHand(dataset);
  if (towns && !located.has(dataset)) {
    const xy = geographyOf(dataset)!.locate(towns.coordinates);
    const all = towns.names.map((text, i) => {
      return { text, x: xy[2 * i], y: xy[2 * i + 1], population: towns.population[i] };
    });
    located.set(
      dataset,
      all.filter((_, i) => !towns.isNeighbourhood[i]),
    );
  }
  return located.get(dataset) ?? NONE;
}
