/**
 * The example's dataset, made without the readers, so that the first worker can do without them.
 * A test holds it equal to what they make of the same state.
 */
import type { MultiPolygon, Polygon } from "geojson";
import { locatePoints } from "../geometry/locate.js";
import { measureShapes } from "../geometry/measure.js";
import { toShapes } from "../geometry/shapes.js";
import type { Cell, Dataset, Points, Shapes } from "../model.js";
import { expandState, type ExpandedState } from "./expand.js";
import type { BundledState } from "./format.js";

/** The points within the units, from west to east, and each place once. */
function placeStandIns({ ids, names, coordinates }: ExpandedState["points"], shapes: Shapes): Points {
  const unit = locatePoints(shapes, coordinates);
  const byPlace = (p: number, q: number): number =>
    coordinates[2 * p] - coordinates[2 * q] || coordinates[2 * p + 1] - coordinates[2 * q + 1];
  const kept = [...unit.keys()]
    .filter((point) => unit[point] >= 0)
    .sort(byPlace)
    .filter((point, i, all) => i === 0 || byPlace(point, all[i - 1]) !== 0);
  return {
    ids: kept.map((point) => ids[point]),
    names: kept.map((point) => names[point]),
    coordinates: Float64Array.from(
      kept.flatMap((point) => [coordinates[2 * point], coordinates[2 * point + 1]]),
    ),
    unit: Int32Array.from(kept, (point) => unit[point]),
    standIn: true,
    towns: null,
    approximate: null,
  };
}

export function exampleDataset(bundled: BundledState): Dataset {
  const state = expandState(bundled);
  const { features } = state.units;
  const header = Object.keys(features[0].properties!);
  const columns: Record<string, Cell[]> = Object.fromEntries(
    header.map((name) => [name, features.map(({ properties }) => properties![name])]),
  );
  const shapes = toShapes(features.map(({ geometry }) => geometry as Polygon | MultiPolygon));
  const { area, perimeter, centroids, neighbours, drawing } = measureShapes(shapes);
  const points = placeStandIns(state.points, shapes);
  return {
    place: state.name,
    units: {
      ids: columns.GEOID.map(String),
      names: columns.NAME.map(String),
      population: Float64Array.from(columns.population, Number),
      columns,
      area,
      perimeter,
      centroids,
      neighbours,
      shapes,
    },
    points,
    drawing,
    reference: {
      name: "enacted",
      districts: Array.from({ length: state.seats }, (_, district) => `${district + 1}`),
      assignment: Uint16Array.from(columns.enacted, (label) => Number(label) - 1),
    },
    start: null,
    planColumns: ["enacted"],
    regions: null,
    votes: null,
    recognised: [
      {
        role: "units",
        name: `${state.name} counties`,
        format: "bundled",
        rows: features.length,
        usedRows: features.length,
        columns: header,
        used: { id: "GEOID", population: "population", plan: "enacted" },
      },
      {
        role: "points",
        name: `${state.name} ZIP code locations, a stand-in for post offices`,
        format: "bundled",
        rows: state.points.ids.length,
        usedRows: points.ids.length,
        columns: [],
        used: {},
      },
    ],
    warnings: [],
  };
}
