/** A state's units from the Census Bureau's shapes and its table of people. */
import type { MultiPolygon, Polygon } from "geojson";
import type { ExpandedState } from "../bundled/expand.js";
import { InputError } from "../errors.js";
import { nearestUnits } from "../geometry/nearest.js";
import { toShapes } from "../geometry/shapes.js";
import type { Level } from "../model.js";
import type { Pack } from "../pack/layout.js";
import { counted, listed } from "../text.js";
import { LEVELS } from "./files.js";
import type { Populace } from "./people.js";

/** Shapes by census id. */
export type Outlines = Map<string, Polygon | MultiPolygon>;

/** The bundled counties date from 2017. Alaska has since divided Valdez-Cordova in two. */
const DIVIDED: Record<string, string> = { "02063": "Chugach", "02066": "Copper River" };
const VALDEZ_CORDOVA = "02261";

export function countyOutlines({ units }: ExpandedState): Outlines {
  return new Map(units.features.map(({ properties, geometry }) => [properties!.GEOID, geometry as Polygon]));
}

export function countiesOf(ids: string[], { units }: ExpandedState): Pack["counties"] {
  const names: Record<string, string> = Object.fromEntries(
    units.features.map(({ properties }) => [properties!.GEOID, properties!.NAME]),
  );
  const own = [...new Set(ids.map((id) => id.slice(0, 5)))];
  return { ids: own, names: own.map((id) => names[id] ?? DIVIDED[id] ?? `County ${id.slice(2)}`) };
}

function undivided(rows: Map<string, Populace>): Map<string, Populace> {
  const [p, q] = Object.keys(DIVIDED).map((id) => rows.get(id));
  if (!p || !q) return rows;
  const mean = (axis: "longitude" | "latitude"): number =>
    (p[axis] * p.people + q[axis] * q.people) / (p.people + q.people);
  const joined = { people: p.people + q.people, longitude: mean("longitude"), latitude: mean("latitude") };
  return new Map([...[...rows].filter(([id]) => !(id in DIVIDED)), [VALDEZ_CORDOVA, joined]]);
}

/** The units that have a shape. The people of any other are counted in the nearest, so that the state keeps its total. */
export function joinUnits(
  outlines: Outlines,
  table: { name: string; rows: Map<string, Populace> },
  level: Level,
  notes: string[],
): Pick<Pack["units"], "ids" | "population" | "centres" | "shapes"> {
  const rows = level === "county" ? undivided(table.rows) : table.rows;
  const some = (count: number): string => counted(count, level.replace("-", " "), LEVELS[level].plural);
  const ids = [...outlines.keys()].sort();
  const unknown = ids.filter((id) => !rows.has(id));
  const shapeless = [...rows].filter(([id]) => !outlines.has(id)).map(([, row]) => row);
  const stranded = shapeless.filter(({ people }) => people > 0);
  if (unknown.length > 0 || stranded.length > ids.length) {
    throw new InputError(
      unknown.length > 0
        ? `${table.name} has no row for ${some(unknown.length)} of the state: ${listed(unknown, 3)}.`
        : `${table.name} has ${some(stranded.length)} with people and no shape.`,
      "The shapes and the table must both be whole, and of the 2020 census. Replace them in the cache and in any mirror.",
    );
  }
  const centresOf = (list: Populace[]): Float64Array =>
    Float64Array.from(list.flatMap(({ longitude, latitude }) => [longitude || 0, latitude || 0]));
  const own = ids.map((id) => rows.get(id)!);
  const population = Int32Array.from(own, ({ people }) => people);
  const centres = centresOf(own);
  if (stranded.length > 0) {
    nearestUnits(centres, centresOf(stranded)).unit.forEach(
      (u, i) => (population[Math.max(0, u)] += stranded[i].people),
    );
    const people = stranded.reduce((sum, row) => sum + row.people, 0);
    notes.push(
      `${counted(people, "person", "people")} in ${some(stranded.length)} with no shape ${people === 1 ? "is" : "are"} counted in the nearest that has one.`,
    );
  }
  const empty = shapeless.length - stranded.length;
  if (empty > 0)
    notes.push(
      `${some(empty)} with no people and no shape, as open water has, ${empty === 1 ? "is" : "are"} left out.`,
    );
  return { ids, population, centres, shapes: toShapes(ids.map((id) => outlines.get(id)!)) };
}
