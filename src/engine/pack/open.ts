/** From a pack, and any files that the user gives with it, to a dataset. */
import { CHAMBERS, LEVELS } from "../census/files.js";
import { InputError } from "../errors.js";
import { CENTRE_COLUMNS } from "../fit/from-shapes.js";
import { withBridges } from "../geometry/islands.js";
import { measureShapes } from "../geometry/measure.js";
import { smoothShores } from "../geometry/shore.js";
import { buildTopology } from "../geometry/topology.js";
import type { Cell, Chamber, Dataset, Level, Plan, Recognised } from "../model.js";
import { loadDataset, type Extras, type LoadRequest } from "../read/dataset/dataset.js";
import type { Pack, PackedPlan } from "./layout.js";

/** "Wake, tract 501.02", as the Bureau writes a tract's number. */
function unitName(id: string, county: string): string {
  if (id.length === 5) return county;
  const tract = `${county}, tract ${Number(id.slice(5, 9))}${id.slice(9, 11) === "00" ? "" : `.${id.slice(9, 11)}`}`;
  return id.length === 11 ? tract : `${tract}, block group ${id.slice(11)}`;
}

/** The units' columns. Those of people are named as in the Bureau's table. */
export function unitColumns({ units, counties }: Pick<Pack, "units" | "counties">): Record<string, Cell[]> {
  const names = new Map(counties.ids.map((id, i) => [id, counties.names[i]]));
  const county = units.ids.map((id) => names.get(id.slice(0, 5))!);
  return {
    GEOID: units.ids,
    NAME: units.ids.map((id, u) => unitName(id, county[u])),
    county,
    POPULATION: Array.from(units.population),
    ...Object.fromEntries(
      CENTRE_COLUMNS.map((name, axis) => [name, units.ids.map((_, u) => units.centres[2 * u + axis])]),
    ),
  };
}

function toPlan({ name, districts, assignment, enacted, fit }: PackedPlan): Plan {
  return { name, districts, assignment, enacted, fit: fit && { ...fit, assignment: assignment.slice() } };
}

/** What other settings say that the pack holds. */
export interface Expected {
  state: string | null;
  level: Level | null;
  chamber: Chamber | null;
}

export function checkExpected(name: string, pack: Pack, { state, level, chamber }: Expected): void {
  const refuse = (fault: string, option: string): never => {
    throw new InputError(`${name} ${fault}.`, `Leave out --${option}, or make another pack with it.`);
  };
  if (state && state !== pack.state.code) refuse(`is a pack of ${pack.state.name}, not of ${state}`, "state");
  if (level && level !== pack.level)
    refuse(`holds ${LEVELS[pack.level].plural}, not ${LEVELS[level].plural}`, "level");
  if (chamber && chamber !== pack.plan?.enacted?.chamber)
    refuse(`does not hold the ${CHAMBERS[chamber].districts}`, "plan");
}

export async function packDataset(pack: Pack, request: LoadRequest, extras?: Extras): Promise<Dataset> {
  const { state, level, year, units, counties, points } = pack;
  const topology = buildTopology(units.shapes);
  const { area, perimeter, centroids, neighbours, drawing } = measureShapes(units.shapes, topology);
  const bridges = Array.from({ length: units.bridges.length / 2 }, (_, i) => ({
    from: units.bridges[2 * i],
    to: units.bridges[2 * i + 1],
  }));
  const columns = new Map(Object.entries(unitColumns(pack)));
  const dataset = await loadDataset({ ...request, plan: request.plan ?? "none" }, extras, {
    layer: {
      name: `${state.name}'s ${LEVELS[level].plural} in the ${year} census`,
      format: "Census Bureau",
      rows: units.ids.length,
      columns,
    },
    shapes: units.shapes,
    measures: {
      area,
      perimeter: smoothShores(topology, area, perimeter),
      centroids,
      drawing,
      neighbours: withBridges(neighbours, bridges),
    },
    state: { ...state, points: { ids: points.ids, names: points.names, coordinates: points.coordinates } },
  });

  const plan = request.plan === null ? pack.plan : null;
  const ownPoints = request.points.length === 0;
  const recognised = dataset.recognised.map((file): Recognised =>
    ownPoints && !points.standIn && file.role === "points"
      ? { ...file, name: points.source, format: "pack" }
      : file,
  );
  if (plan) {
    const rows = plan.districts.length;
    recognised.push({
      role: "plan",
      name: plan.name,
      format: plan.enacted ? "Census Bureau" : "pack",
      rows,
      usedRows: rows,
      columns: [],
      used: {},
    });
  }
  const index = new Map(counties.ids.map((id, i) => [id, i]));
  return {
    ...dataset,
    census: {
      state: state.code,
      level,
      year,
      counties: counties.names,
      county: Uint16Array.from(units.ids, (id) => index.get(id.slice(0, 5))!),
      credits: [units.credit, plan?.credit, ownPoints && points.credit].filter(
        (credit): credit is string => !!credit,
      ),
      notes: pack.notes,
    },
    points:
      ownPoints && !points.standIn
        ? { ...dataset.points!, standIn: false, approximate: points.approximate, towns: points.towns }
        : dataset.points,
    reference: plan ? toPlan(plan) : dataset.reference,
    recognised,
    warnings: [...(plan?.warnings ?? []), ...dataset.warnings],
  };
}
