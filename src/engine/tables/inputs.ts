import type { Bars, Points, Units } from "../model.js";
import type { ScoreReport } from "../results.js";
import type { Network } from "../scores/integrity.js";
import { flags, numbers, strings, table } from "./columns.js";
import type { BarsTable, DistrictsTable, EdgesTable, PointsTable, UnitsTable } from "./schemas.js";

// Columns are copies, so that a caller who sorts or transfers one cannot harm the study.

export function unitsTable({ ids, names, population }: Units): UnitsTable {
  return table({ id: strings(ids), name: strings(names), population: numbers(population.slice()) });
}

export function pointsTable({ ids, names, coordinates, unit }: Points): PointsTable {
  const wrapped = (longitude: number): number => (longitude < -180 ? longitude + 360 : longitude);
  return table({
    id: strings(ids),
    name: strings(names),
    longitude: numbers(Float64Array.from(unit, (_, i) => wrapped(coordinates[2 * i]))),
    latitude: numbers(Float64Array.from(unit, (_, i) => coordinates[2 * i + 1])),
    unit: numbers(unit.slice()),
  });
}

export function barsTable({ dimension, birth, death }: Bars): BarsTable {
  return table({
    dimension: numbers(dimension.slice()),
    birth: numbers(birth.slice()),
    death: numbers(death.slice()),
  });
}

export function edgesTable({ source, target, length, count }: Network, cut: Uint8Array): EdgesTable {
  return table({
    source: numbers(source.slice(0, count)),
    target: numbers(target.slice(0, count)),
    length: numbers(length.slice(0, count)),
    cut: flags(cut),
  });
}

export function districtsTable({ districts }: ScoreReport): DistrictsTable {
  return table({
    id: strings(districts.map((d) => d.id)),
    population: numbers(Float64Array.from(districts, (d) => d.population)),
    deviation: numbers(Float64Array.from(districts, (d) => d.deviation)),
    polsbyPopper: numbers(Float64Array.from(districts, (d) => d.polsbyPopper ?? NaN)),
    contiguous: flags(districts.map((d) => d.contiguous)),
    pieces: numbers(Int32Array.from(districts, (d) => d.pieces)),
  });
}
