/** The range and the places as columns, from which both their tables and their files are made. */

import { byCounty, byTown, rareEdges, splitAt, type Compared, type Side } from "../places/places.js";
import type { ShareRange } from "../results.js";
import { flags, numbers, strings, table } from "./columns.js";
import type { Tables } from "./schemas.js";

type Column = string[] | Float64Array | Int32Array | Uint8Array;

/** A `Uint8Array` holds true and false. */
export type FindingColumns = Record<string, Column>;

function linkColumns(compared: Compared, side: Side): FindingColumns {
  const rows = rareEdges(compared, side);
  const links = rows.map((e) => splitAt(compared, e));
  return {
    from: links.map(({ from }) => from),
    to: links.map(({ to }) => to),
    shareCut: Float64Array.from(links, ({ shareCut }) => shareCut),
    apart: Uint8Array.from(links, ({ apart }) => +apart),
    length: Float64Array.from(rows, (e) => compared.edges.length[e]),
    source: Int32Array.from(links, ({ source }) => source),
    target: Int32Array.from(links, ({ target }) => target),
    edge: Int32Array.from(rows),
  };
}

function townColumns(compared: Compared): FindingColumns {
  const towns = (["split", "joined"] as const).flatMap((side) =>
    byTown(compared, rareEdges(compared, side)).map((town) => ({ ...town, side })),
  );
  return {
    side: towns.map(({ side }) => side),
    town: towns.map(({ town }) => town),
    county: towns.map(({ county }) => county),
    links: Int32Array.from(towns, ({ links }) => links),
    shareCut: Float64Array.from(towns, ({ shareCut }) => shareCut),
    others: towns.map(({ others }) => others.map(({ town }) => town).join("; ")),
    point: Int32Array.from(towns, ({ point }) => point),
  };
}

function countyColumns(compared: Compared): FindingColumns {
  const counties = byCounty(compared);
  const column = (name: "cutEdges" | "mean" | "gap"): Float64Array =>
    Float64Array.from(counties, (row) => row[name]);
  return {
    county: counties.map(({ county }) => county),
    cutEdges: column("cutEdges"),
    mean: column("mean"),
    gap: column("gap"),
  };
}

export const PLACE_COLUMNS = {
  splits: (compared: Compared): FindingColumns => linkColumns(compared, "split"),
  joins: (compared: Compared): FindingColumns => linkColumns(compared, "joined"),
  towns: townColumns,
  counties: countyColumns,
};

export type PlaceTable = keyof typeof PLACE_COLUMNS;

export function variantColumns({ variants }: ShareRange): FindingColumns {
  const column = (name: "epsilon" | "mean" | "shareBelow" | "shareTied"): Float64Array =>
    Float64Array.from(variants, (variant) => variant[name]);
  return {
    kind: variants.map(({ kind }) => kind),
    label: variants.map(({ label }) => label),
    epsilon: column("epsilon"),
    edges: Int32Array.from(variants, ({ edges }) => edges),
    cutEdges: Int32Array.from(variants, ({ cutEdges }) => cutEdges),
    mean: column("mean"),
    shareBelow: column("shareBelow"),
    shareTied: column("shareTied"),
    shareLow: Float64Array.from(variants, ({ shareInterval }) => shareInterval[0]),
    shareHigh: Float64Array.from(variants, ({ shareInterval }) => shareInterval[1]),
    standing: variants.map(({ standing }) => standing ?? ""),
  };
}

export function findingTable<N extends PlaceTable | "variants">(
  columns: FindingColumns,
): NonNullable<Tables[N]> {
  const data = Object.entries(columns).map(([name, values]) => [
    name,
    Array.isArray(values) ? strings(values) : values instanceof Uint8Array ? flags(values) : numbers(values),
  ]);
  return table(Object.fromEntries(data));
}
