/** From a request to a checked dataset: its files are opened, interpreted, and then put together on the ground. */
import { expandState, type ExpandedState } from "../../bundled/expand.js";
import { InputError } from "../../errors.js";
import { perimetersUnder } from "../../fit/shore.js";
import type { Dataset, Drawing, Recognised, Shapes, Units } from "../../model.js";
import { fromFeatures } from "../formats/geojson.js";
import type { Extras, Layer } from "../formats/layer.js";
import { opened, type Context, type Opened } from "../meaning/context.js";
import { findPlanColumns } from "../meaning/district-columns.js";
import { miscounted, misplaced } from "../meaning/known.js";
import { connect } from "../meaning/neighbours.js";
import { fitDrawn } from "./fitting.js";
import { interpret, type Provided } from "./interpret.js";
import { measure } from "./measure.js";
import { openFiles } from "./open.js";
import { placePoints } from "./place-points.js";
import type { LoadRequest } from "./request.js";
import { unusedWarnings } from "./unused.js";

export type { Extras, LoadRequest };

/** Units that are measured already, as a pack's are. They take the place of the request's units and state. */
export interface Base {
  /** Without geometries, and with its rows in the order of their ids. */
  layer: Layer;
  shapes: Shapes;
  measures: Pick<Units, "area" | "perimeter" | "centroids" | "neighbours"> & { drawing: Drawing };
  state: Pick<ExpandedState, "name" | "fips" | "points">;
}

export async function loadDataset(request: LoadRequest, extras?: Extras, base?: Base): Promise<Dataset> {
  const context: Context = { options: request.options, extras, warnings: [] };
  return assemble(request, await openFiles(request, context), context, base);
}

/** The dataset of opened files. Their accounts are filled in as it goes, so they show how far a failed one came. */
export function assemble(request: LoadRequest, given: Opened[], context: Context, base?: Base): Dataset {
  const { warnings } = context;
  const bundled = request.state && expandState(request.state);
  const state = base?.state ?? bundled;
  const provided: Provided | null = base
    ? { ...base.state, hasPopulation: true, planColumn: null }
    : request.units
      ? null
      : bundled;
  const own =
    provided &&
    (base?.layer ?? fromFeatures(`${provided.name} counties`, "bundled", bundled!.units.features));
  const files = own ? [opened("units", own), ...given] : given;
  // The rows of a base must stay in the order of its shapes.
  const reading = base ? { ...context, options: { ...context.options, id: null } } : context;
  const { roster, columns, peopleColumn, population, ...meaning } = interpret(
    request,
    files,
    state,
    provided,
    reading,
  );

  const { drawing, ...ground } = base
    ? { ...base.measures, shapes: base.shapes }
    : measure(roster, meaning.points.length > 0 || !!state, context);
  const cells = Object.fromEntries(columns.map(({ name, cells }) => [name, cells]));
  const units: Units = { ids: roster.ids, names: roster.names, population, columns: cells, ...ground };
  units.neighbours = connect(roster.layer.name, units, meaning.links, warnings);

  const astray = misplaced(roster, units);
  if (astray) warnings.push(`${astray.cause} ${astray.remedy}`);
  const tally = peopleColumn && miscounted(roster, units, peopleColumn.name, !!state);
  if (tally) warnings.push(tally);

  /** What fails to meet units that are in the wrong place is not to blame. */
  const meeting = <T>(step: () => T): T => {
    try {
      return step();
    } catch (error) {
      const isAbout = astray && error instanceof InputError && /outside|swapped|sign/.test(error.message);
      throw isAbout ? new InputError(astray.cause, astray.remedy) : error;
    }
  };
  const [reference, start] = meeting(() =>
    meaning.plans.map((plan) => plan && fitDrawn(plan.name, plan.drawn, units, context)),
  );
  if (!base) units.perimeter = perimetersUnder(reference, units);
  const standIn = meaning.points.length === 0 && state;
  // Points without coordinates wait for the towns among the units, which only the main thread can load.
  const mustWait = meaning.points.some(({ addresses }) => addresses);
  const sets = standIn ? [standIn.points] : mustWait ? [] : meaning.points;
  // That a few stand-in points fall off the state's own coast is nothing that the user can mend.
  const points =
    sets.length > 0 ? meeting(() => placePoints(sets, units, standIn && provided ? [] : warnings)) : null;

  const recognised: Recognised[] = files.map(({ account }) => account);
  if (standIn) {
    const name = `${standIn.name} ZIP code locations, a stand-in for post offices`;
    const [rows, usedRows] = [standIn.points.ids.length, points!.ids.length];
    const at = recognised.findLastIndex(({ role }) => role === "units" || role === "table") + 1;
    recognised.splice(at, 0, {
      role: "points",
      name,
      format: "bundled",
      rows,
      usedRows,
      columns: [],
      used: {},
    });
  }
  const planColumns = findPlanColumns(units);
  warnings.push(...unusedWarnings(files, columns, planColumns, context.options));
  const { regions, votes } = meaning;
  return {
    place: provided?.name ?? null,
    units,
    points,
    drawing,
    reference,
    start,
    planColumns,
    regions,
    votes,
    recognised,
    warnings,
  };
}
