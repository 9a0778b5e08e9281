/** From a request to a checked dataset. Cheap checks come first, so that bad input is refused at once. */
import { expandState } from "../../bundled/expand.js";
import { InputError } from "../../errors.js";
import { measureShapes } from "../../geometry/measure.js";
import { toShapes } from "../../geometry/shapes.js";
import type { Cell, Dataset, Recognised, Role, Shapes, Units } from "../../model.js";
import { listed, percent } from "../../text.js";
import { findPlanColumns, readRegions, readVotes } from "../meaning/attributes.js";
import { namedColumn } from "../meaning/columns.js";
import { readPolygons } from "../formats/coordinates.js";
import { heavyFormat, readLayer } from "../formats/index.js";
import { measureGraph } from "../meaning/graph-measures.js";
import { fromFeatures } from "../formats/json.js";
import {
  geometryKind,
  needExtras,
  recognised,
  rowName,
  type Context,
  type Extras,
  type Layer,
} from "../formats/layer.js";
import { connect, readLinks } from "../meaning/neighbours.js";
import { planFromLabels, unitNames } from "../meaning/plan-column.js";
import { forFurtherPlan, readLabels } from "../meaning/plan.js";
import { placePoints, readPoints } from "../meaning/points.js";
import type { LoadRequest, Source } from "./request.js";
import {
  countsIn,
  joinTable,
  noPopulation,
  populationColumn,
  readRoster,
  type Roster,
} from "../meaning/roster.js";

export type { Extras, LoadRequest };

/** The share of the borders between units that may fail to line up before the user is told. */
const MOST_MISMATCH = 0.01;

export async function loadDataset(request: LoadRequest, extras?: Extras): Promise<Dataset> {
  for (const source of [
    request.units,
    request.table,
    request.points,
    request.links,
    request.plan,
    request.start,
  ]) {
    if (source && typeof source === "object" && heavyFormat(source)) needExtras(extras);
  }
  const context: Context = { options: request.options, extras, warnings: [] };
  const { options, warnings } = context;
  const open = (source: Source | null, role: Role) => source && readLayer(source, role, context);
  const state = request.state && expandState(request.state);
  const bundled = request.units ? null : state;

  const file =
    (await open(request.units, "units")) ??
    fromFeatures(`${state!.name} counties`, "bundled", state!.units.features);
  checkIsUnits(file, request);
  const roster = readRoster(file, state, context);
  const table = await open(request.table, "table");
  const joined = table && joinTable(table, roster, context);
  const layers = joined ? [joined.layer, roster.layer] : [roster.layer];
  const columns = mergeColumns(roster, joined);

  const counts = populationColumn(bundled && !bundled.hasPopulation ? layers.slice(0, -1) : layers, context);
  if (counts === null && request.needPopulation) throw noPopulation(layers, roster, bundled);
  const population =
    counts === null
      ? new Float64Array(roster.ids.length)
      : countsIn(layers, counts, "population", roster, context);
  if (request.needPopulation && population.every((people) => people === 0)) {
    throw new InputError(
      `Every population in column ${counts} of ${layers[0].name} is 0.`,
      "Name another column with --population.",
    );
  }
  const inTable = counts !== null && table?.columns.has(counts);
  const seen: Recognised[] = [
    recognised("units", file, { id: roster.column, population: inTable ? null : counts }),
  ];
  if (table)
    seen.push(recognised("table", table, { tableId: joined!.column, population: inTable ? counts : null }));

  const pointsFile = await open(request.points, "points");
  const rawPoints = pointsFile && readPoints(pointsFile, context);
  if (pointsFile) seen.push(recognised("points", pointsFile, rawPoints!.used));
  else if (state) {
    const name = `${state.name} ZIP code locations, a stand-in for post offices`;
    seen.push({
      role: "points",
      name,
      format: "bundled",
      rows: state.points.ids.length,
      columns: [],
      used: {},
    });
  }
  const linksFile = await open(request.links, "links");
  const links = linksFile ? readLinks(linksFile, roster) : [];
  if (linksFile) seen.push(recognised("links", linksFile, {}));

  const where = (unit: number) => `${rowName(roster.layer, unit)}, unit ${unitNames(roster, [unit])}`;
  const shapes = file.geometries ? toShapes(readPolygons(roster.layer, where, context)) : null;
  const findLabels = async (given: Source | string | null, role: "plan" | "start") => {
    if (given === null) return null;
    if (typeof given === "string") {
      const name = namedColumn(listed(layers.map((layer) => layer.name)), Object.keys(columns), given, role);
      const owner = layers.find((layer) => layer.columns.has(name))!;
      return { name, origin: `Column ${name} of ${owner.name}`, cells: columns[name] };
    }
    const layer = await readLayer(given, role, context);
    const isFurther = role === "start" && typeof request.plan === "object" && request.plan !== null;
    const own = isFurther ? forFurtherPlan(layer, context) : context;
    const { cells, used } = readLabels(layer, roster, shapes, own);
    seen.push(recognised(role, layer, used));
    return { name: given.name, origin: layer.name, cells };
  };
  const labels = [
    await findLabels(request.plan === "none" ? null : (request.plan ?? bundled?.planColumn ?? null), "plan"),
    await findLabels(request.start, "start"),
  ];

  const { drawing, ...measures } = measure(roster, shapes, where, context);
  const units: Units = { ids: roster.ids, names: roster.names, population, shapes, columns, ...measures };
  units.neighbours = connect(file.name, units, links, warnings);
  const [reference, start] = labels.map(
    (plan) => plan && planFromLabels(plan.name, plan.origin, plan.cells, units, warnings),
  );
  const standIn = state && { ...state.points, coordinates: Float64Array.from(state.points.coordinates) };
  // That a few bundled points fall off the bundled coast is nothing that the user can mend.
  const points = rawPoints
    ? placePoints(rawPoints, pointsFile, units, warnings)
    : standIn && placePoints(standIn, null, units, bundled ? [] : warnings);

  return {
    place: bundled?.name ?? null,
    units,
    points,
    drawing,
    reference,
    start,
    planColumns: findPlanColumns(units),
    regions: options.regions ? readRegions(units, options.regions) : null,
    votes: readVotes(units, layers, context),
    recognised: seen,
    warnings,
  };
}

/** Units have polygons or links. A plain table will do when a file of links comes with it. */
function checkIsUnits(file: Layer, request: LoadRequest): void {
  const kind = geometryKind(file);
  if (kind === "polygons" || file.graph || (!kind && request.links)) return;
  throw new InputError(
    kind ? `${file.name} holds ${kind}, not polygons.` : `${file.name} is a table, with no shapes.`,
    "Give --units GeoJSON, TopoJSON, a zipped shapefile or a graph" +
      (kind === "lines" ? "." : `, and give this file as --${kind ? "points" : "table"}.`),
  );
}

/** The table's columns take the place of the units' own of the same name, apart from the ids. */
function mergeColumns(
  roster: Roster,
  joined: { layer: Layer; column: string } | null,
): Record<string, Cell[]> {
  const added = [...(joined?.layer.columns ?? [])].filter(
    ([name]) => name.toLowerCase() !== roster.column?.toLowerCase(),
  );
  const replaced = new Set(added.map(([name]) => name.toLowerCase()));
  const own = [...roster.layer.columns].filter(([name]) => !replaced.has(name.toLowerCase()));
  return Object.fromEntries([...own, ...added]);
}

function measure(roster: Roster, shapes: Shapes | null, where: (unit: number) => string, context: Context) {
  if (!shapes) return { ...measureGraph(roster.layer, context), drawing: null };
  const { area, perimeter, centroids, neighbours, drawing, mismatch } = measureShapes(shapes);
  const flat = area.findIndex((size) => !(size > 0));
  if (flat >= 0) {
    throw new InputError(
      `${roster.layer.name}, ${where(flat)}: the polygon has no area.`,
      "Give it a shape, or remove it.",
    );
  }
  if (mismatch > MOST_MISMATCH) {
    context.warnings.push(
      `In ${roster.layer.name}, about ${percent(mismatch, 0)} of the borders between units have gaps or overlaps too wide to mend. ` +
        "Some neighbours may be missed, and Polsby-Popper scores are too low. Use unsimplified shapes, or snap these together in a GIS.",
    );
  }
  return { area, perimeter, centroids, neighbours, drawing };
}
