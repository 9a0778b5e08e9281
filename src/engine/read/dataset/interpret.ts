/** The second step of a load: what the layers mean. Nothing is measured yet, so that bad input is refused at once. */
import { InputError } from "../../errors.js";
import type { Regions, Role, Votes } from "../../model.js";
import { geometryKind, type Layer } from "../formats/layer.js";
import { note, settingsFor, type Context, type Opened } from "../meaning/context.js";
import { readLinks } from "../meaning/neighbours.js";
import { readDrawn, type Drawn } from "../meaning/plan.js";
import { readPoints, type RawPoints } from "../meaning/points.js";
import { choosePopulation, noPopulation } from "../meaning/population.js";
import { readRegions } from "../meaning/regions.js";
import { readRoster, type Roster, type State } from "../meaning/roster.js";
import { countsIn, joinTables, namedOf, type Column } from "../meaning/tables.js";
import { readVotes } from "../meaning/votes.js";
import type { LoadRequest } from "./request.js";

export interface Meaning {
  roster: Roster;
  columns: Column[];
  /** Null where the units have no population, and need none. */
  peopleColumn: Column | null;
  population: Float64Array;
  points: RawPoints[];
  links: ReturnType<typeof readLinks>;
  plans: ({ name: string; drawn: Drawn } | null)[];
  regions: Regions | null;
  votes: Votes | null;
}

/** A state, where the units are its own and no file of the user's. */
export interface Provided extends State {
  hasPopulation: boolean;
  planColumn: string | null;
}

/** Units have polygons or links. A plain table will do when a file of links comes with it. */
function checkIsUnits(file: Layer, hasLinks: boolean): void {
  const kind = geometryKind(file);
  if (kind === "polygons" || file.graph || (!kind && hasLinks)) return;
  const remedy = "Give --units GeoJSON, TopoJSON, a zipped shapefile or a graph.";
  throw new InputError(
    kind ? `${file.name} holds ${kind}, not polygons.` : `${file.name} is a table, with no shapes.`,
    kind === "lines" ? remedy : `${remedy} Give this file as --${kind ? "points" : "table"}.`,
  );
}

function readPopulation(column: Column, roster: Roster, isNeeded: boolean, context: Context): Float64Array {
  note(column.file, { population: column.own });
  const population = countsIn(column, "population", roster, context);
  if (!isNeeded || population.some((people) => people > 0)) return population;
  throw new InputError(
    `Every population in column ${column.own} of ${column.layer.name} is 0.`,
    "Name another column with --population.",
  );
}

/** @param files The units come first. */
export function interpret(
  request: LoadRequest,
  files: Opened[],
  state: State | null,
  provided: Provided | null,
  context: Context,
): Meaning {
  const inRole = (role: Role) => files.filter(({ account }) => account.role === role);
  const [units] = files;
  if (!provided) checkIsUnits(units.layer, request.links.length > 0);
  const roster = readRoster(units.layer, state, context);
  note(units, { id: roster.column });
  units.account.usedRows = roster.usedRows;

  const tables = inRole("table");
  const columns = joinTables(units, tables, roster, context);
  const offered = provided?.hasPopulation === false ? columns.filter(({ file }) => file !== units) : columns;
  const peopleColumn = choosePopulation(offered, roster, context);
  if (!peopleColumn && request.needPopulation) {
    throw noPopulation(
      [...tables, units].map(({ layer }) => layer),
      roster,
      provided?.name ?? null,
    );
  }
  const population = peopleColumn
    ? readPopulation(peopleColumn, roster, request.needPopulation, context)
    : new Float64Array(roster.ids.length);

  const points = readPoints(inRole("points"), context);
  const links = inRole("links").flatMap(({ layer, account }) => {
    const pairs = readLinks(layer, roster);
    account.usedRows = layer.rows;
    return pairs;
  });

  const target = {
    ...roster,
    population,
    columns: Object.fromEntries(columns.map(({ name, cells }) => [name, cells])),
  };
  const plan = request.plan === "none" ? null : (request.plan ?? provided?.planColumn ?? null);
  const plans = (["plan", "start"] as const).map((role) => {
    const given = role === "plan" ? plan : request.start;
    if (given === null) return null;
    if (typeof given === "string") {
      const { name, own, file, cells } = namedOf(columns, given, role);
      note(file, { [role]: own });
      return {
        name,
        drawn: { form: "units", origin: `Column ${own} of ${file.layer.name}`, cells } as const,
      };
    }
    const [file] = inRole(role);
    // The settings were made for the reference plan's file, so they hold for another only if it has those columns.
    const isFurther = role === "start" && inRole("plan").length > 0;
    const own = isFurther ? settingsFor(file.layer, ["planId", "planDistrict"], context) : context;
    return { name: given.name, drawn: readDrawn(file, target, own) };
  });

  const { regions } = context.options;
  return {
    roster,
    columns,
    peopleColumn,
    population,
    points,
    links,
    plans,
    regions: regions ? readRegions(columns, roster, regions) : null,
    votes: readVotes(columns, roster, context),
  };
}
