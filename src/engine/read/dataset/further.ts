/** Further plans and points, for units that are already loaded. */
import type { Plan, Points, Recognised, Units } from "../../model.js";
import { placeAddresses, placedSentence } from "../../places/addresses.js";
import type { Towns } from "../../towns/model.js";
import { rowName, type Extras } from "../formats/layer.js";
import { settingsFor, type Context, type Opened } from "../meaning/context.js";
import { cleanId } from "../meaning/ids.js";
import { openFile } from "../meaning/layers.js";
import { readDrawn } from "../meaning/plan.js";
import { readPoints, type RawPoints } from "../meaning/points.js";
import { fitDrawn } from "./fitting.js";
import { placePoints } from "./place-points.js";
import type { ReadOptions, Source } from "./request.js";

export interface FurtherPlan {
  plan: Plan;
  warnings: string[];
  recognised: Recognised[];
}

/** The column settings were made for the reference plan's file, so they hold only if this one has those columns. */
export async function loadPlan(
  source: Source,
  units: Units,
  options: ReadOptions,
  extras?: Extras,
): Promise<FurtherPlan> {
  const context: Context = { options, extras, warnings: [] };
  const file = await openFile(source, "plan", context);
  const column = Object.keys(units.columns).find((name) =>
    units.columns[name].every((cell, u) => cleanId(cell) === units.ids[u]),
  );
  const drawn = readDrawn(
    file,
    { ...units, column },
    settingsFor(file.layer, ["planId", "planDistrict"], context),
  );
  return {
    plan: fitDrawn(source.name, drawn, units, context),
    warnings: context.warnings,
    recognised: [file.account],
  };
}

export interface PointsRequest {
  sources: Source[];
  units: Units;
  options: ReadOptions;
  /** Those among the units. Only files without coordinates need them. */
  towns?: Towns;
}

export interface FurtherPoints {
  points: Points;
  warnings: string[];
  recognised: Recognised[];
}

function byAddress(
  { file, addresses, ids, names, towns: own }: RawPoints,
  towns: Towns,
  warnings: string[],
): RawPoints {
  const { coordinates, way } = placeAddresses(addresses!, towns);
  warnings.push(placedSentence(file!.layer.name, way, (row) => rowName(file!.layer, row)));
  const isPlaced = (_: unknown, row: number) => way[row] === "zip" || way[row] === "town";
  return {
    file,
    ids: ids.filter(isPlaced),
    names: names.filter(isPlaced),
    towns: own?.filter(isPlaced),
    coordinates: coordinates.filter((value, i) => isPlaced(value, i >> 1)),
    isApproximate: true,
  };
}

/** The points of some files, as one set. Null where they need the towns, and the request has none. */
export async function loadPoints(
  { sources, units, options, towns }: PointsRequest,
  extras?: Extras,
): Promise<FurtherPoints | null> {
  const context: Context = { options, extras, warnings: [] };
  const files: Opened[] = [];
  for (const source of sources) files.push(await openFile(source, "points", context));
  const read = readPoints(files, context, true);
  if (!towns && read.some(({ addresses }) => addresses)) return null;
  const sets = read.map((set) => (set.addresses ? byAddress(set, towns!, context.warnings) : set));
  const points = placePoints(sets, units, context.warnings);
  return { points, warnings: context.warnings, recognised: files.map(({ account }) => account) };
}
