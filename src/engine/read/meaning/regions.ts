/** The larger areas that a plan should keep whole. */
import { InputError } from "../../errors.js";
import type { Regions } from "../../model.js";
import { censusIds } from "./census-ids.js";
import { findColumn, isLike } from "./columns.js";
import { note } from "./context.js";
import { cleanId, compareIds, idKey } from "./ids.js";
import { COUNTY } from "./names.js";
import { isMissing } from "./numbers.js";
import type { Roster } from "./roster.js";
import { namedOf, type Column } from "./tables.js";

function regionLabels(
  columns: Column[],
  roster: Roster,
  wanted: string,
): { column: string; labels: string[] } {
  const names = columns.map(({ name }) => name);
  const isCounty = wanted.toLowerCase() === "county" && !findColumn(names, wanted);
  const column = isCounty
    ? columns.find(({ own }) => isLike(own, COUNTY))
    : namedOf(columns, wanted, "regions");
  if (column) {
    note(column.file, { regions: column.own });
    return {
      column: column.name,
      labels: column.cells.map((cell) => (isMissing(cell) ? "" : cleanId(cell))),
    };
  }
  const census = censusIds(roster.ids, roster.fips);
  if (census) return { column: "county", labels: census.ids.map((id) => id.slice(0, 5)) };
  throw new InputError(
    "The units have no county column, and their ids are not census ids, which would show the county.",
    "Give --regions the name of a column.",
  );
}

export function readRegions(columns: Column[], roster: Roster, wanted: string): Regions {
  const { column, labels } = regionLabels(columns, roster, wanted);
  const named = [...new Set(labels.filter(Boolean).map(idKey))].sort(compareIds);
  if (named.length === 0) {
    throw new InputError(`Column ${column} is blank for every unit.`, "Name another column with --regions.");
  }
  const index = new Map(named.map((label, i) => [label, i]));
  // A unit in no region is given one to itself, which no plan can split.
  let count = named.length;
  const region = Int32Array.from(labels, (label) => index.get(idKey(label)) ?? count++);
  return { column, region, count };
}
