/** Layers as RFC 7946 GeoJSON, with flat properties, which every GIS reads. */

import type { Feature, FeatureCollection, Geometry, Position } from "geojson";
import { InputError } from "../errors.js";
import { districtGeometries } from "../geometry/dissolve.js";
import { toGeometry } from "../geometry/geojson.js";
import type { Dataset, Shapes } from "../model.js";
import { rareEdges, type Side } from "../places/places.js";
import { cutOffPoints } from "../scores/integrity.js";
import { rowCount, type Columns } from "./columns.js";
import type { LayerName } from "./formats.js";
import { edgeList, STAND_IN } from "./network.js";
import { districtLabels, recordAt, withUnitColumns, wrapped, type Subject } from "./subject.js";

/** A feature with no known place has a null geometry, as the RFC allows. */
function features(columns: Columns, geometry: (row: number) => Geometry | null): Feature[] {
  return Array.from({ length: rowCount(columns) }, (_, row) => ({
    type: "Feature",
    properties: recordAt(columns, row),
    geometry: geometry(row)!,
  }));
}

function point(coordinates: Float64Array, i: number): Geometry {
  return { type: "Point", coordinates: [wrapped(coordinates[2 * i]), coordinates[2 * i + 1]] };
}

/** A line that crosses 180° is cut there. */
function line(coordinates: Float64Array, from: number, to: number): Geometry {
  const [a, b] = [from, to].map((i): Position => [coordinates[2 * i], coordinates[2 * i + 1]]);
  if (a[0] < -180 === b[0] < -180) {
    return { type: "LineString", coordinates: [a, b].map(([x, y]) => [wrapped(x), y]) };
  }
  const crossing = a[1] + ((b[1] - a[1]) * (-180 - a[0])) / (b[0] - a[0]);
  const half = ([x, y]: Position): Position[] => [
    [wrapped(x), y],
    [x < -180 ? 180 : -180, crossing],
  ];
  return { type: "MultiLineString", coordinates: [half(a), half(b).reverse()] };
}

/** A baked study has only its simplified shapes. */
export function shapesOf({ units, drawing }: Dataset): Shapes | null {
  return units.shapes ?? drawing?.shapes ?? null;
}

function districts({ dataset, plan, score }: Subject): Feature[] {
  const shapes = shapesOf(dataset);
  if (!shapes) {
    throw new InputError(
      "The units are a graph with no shapes, so their districts have no outlines.",
      'Use the layer "units", or give the units as shapes.',
    );
  }
  const outlines = districtGeometries(shapes, plan!.assignment, plan!.districts.length);
  const scores = (["population", "deviation", "polsbyPopper", "contiguous", "pieces"] as const).map(
    (name) => [name, score?.districts.map((district) => district[name])],
  );
  return features(
    { district: plan!.districts, ...(score && Object.fromEntries(scores)) },
    (d) => outlines[d],
  );
}

function network(subject: Subject): Feature[] {
  const { columns, source, target, coordinates } = edgeList(subject);
  return features(columns, (e) => coordinates && line(coordinates, source[e], target[e]));
}

/** The links that a plan treats as the ensemble seldom does, rarest first. */
function rare(subject: Subject, side: Side): Feature[] {
  const { columns, source, target, coordinates } = edgeList(subject);
  if (!columns.cut || !columns.cutShare) {
    throw new InputError(
      "Rare links are known only for a plan and an ensemble.",
      "Give a plan, and sample first.",
    );
  }
  const rows = rareEdges(
    { cut: Uint8Array.from(columns.cut as boolean[], Number), share: columns.cutShare as Float64Array },
    side,
  );
  return rows.map((e) => ({
    type: "Feature",
    properties: recordAt(columns, e),
    geometry: (coordinates && line(coordinates, source[e], target[e]))!,
  }));
}

const splits = (subject: Subject): Feature[] => rare(subject, "split");
const joins = (subject: Subject): Feature[] => rare(subject, "joined");

function points({ dataset, edges, plan }: Subject): Feature[] {
  if (!dataset.points) return [];
  const { ids, names, unit, coordinates, standIn } = dataset.points;
  const columns = {
    id: ids,
    name: names,
    unit: Array.from(unit, (u) => dataset.units.ids[u]),
    ...(plan && {
      district: Array.from(unit, (u) => plan.districts[plan.assignment[u]]),
      cutOff: Array.from(cutOffPoints(edges!, plan.assignment), Boolean),
    }),
    ...(standIn && { standIn: ids.map(() => STAND_IN) }),
  };
  return features(columns, (i) => point(coordinates, i));
}

function units({ dataset, plan }: Subject): Feature[] {
  const { ids, names, population, columns, centroids } = dataset.units;
  const shapes = shapesOf(dataset);
  const ours = { id: ids, name: names, population, ...(plan && { district: districtLabels(plan) }) };
  return features(withUnitColumns(ours, columns), (u) =>
    shapes ? toGeometry(shapes, u) : centroids && point(centroids, u),
  );
}

export function toLayer({ layer, subject }: { layer: LayerName; subject: Subject }): FeatureCollection {
  return {
    type: "FeatureCollection",
    features: { districts, network, points, units, splits, joins }[layer](subject),
  };
}
