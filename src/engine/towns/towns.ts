/** The towns and ZIP codes among a study's units, from GeoNames. They cover the United States and Puerto Rico. */
import type { Dataset, Shapes } from "../model.js";
import type { Towns } from "./model.js";

export type { Towns };

type Located = Pick<Dataset, "units" | "drawing">;

const loading = new WeakMap<object, Promise<Towns>>();
const loaded = new WeakMap<object, Towns>();

/** The drawing comes first because a baked study has no other shapes, and must find the same towns. */
function areaOf({ drawing, units }: Located): Shapes | Float64Array {
  return drawing?.shapes ?? units.centroids ?? new Float64Array();
}

/** Loads the towns once for each set of units. It rejects where a page cannot fetch them, and may be tried again. */
export function loadTowns(dataset: Located): Promise<Towns> {
  const { units } = dataset;
  if (!loading.has(units)) {
    const towns = import("./gazetteer.js").then(({ townsIn }) => townsIn(areaOf(dataset)));
    loading.set(units, towns);
    towns.then(
      (found) => loaded.set(units, found),
      () => loading.delete(units),
    );
  }
  return loading.get(units)!;
}

/** Null until `loadTowns` has succeeded. */
export function townsAtHand({ units }: Located): Towns | null {
  return loaded.get(units) ?? null;
}

/** The files of the build that `loadTowns` asks for in a page. */
export async function townFiles(dataset: Located): Promise<string[]> {
  const { statesAround } = await import("./gazetteer.js");
  return ["lazy/gazetteer.js", ...statesAround(areaOf(dataset)).map((code) => `lazy/towns-${code}.js`)];
}
