/** The Census Bureau's tables of people and their centres. One has a row for every county, tract or block group. */
import { InputError } from "../errors.js";
import type { Source } from "../read/bytes/source.js";

export interface Populace {
  people: number;
  longitude: number;
  latitude: number;
}

const ID_PARTS = [
  ["STATEFP", 2],
  ["COUNTYFP", 3],
  ["TRACTCE", 6],
  ["BLKGRPCE", 1],
] as const;

const decimals = (row: string): number => /\.(\d*)"?$/.exec(row)?.[1].length ?? 0;

/** The rows of one state, by census id. Only codes and numbers are read, so the encoding of names does not matter. */
export function readPeople({ name, bytes }: Source, fips: string): Map<string, Populace> {
  const refuse = (fault: string): InputError => new InputError(`${name} ${fault}.`, "Download it again.");
  const text = new TextDecoder().decode(bytes);
  const rows = text.trim().split(/\r\n?|\n/);
  const cellsOf = (row: string): string[] =>
    row.replace(/"[^"]*"/g, (cell) => cell.replace(/[",]/g, "")).split(",");
  const header = cellsOf(rows[0].toUpperCase()).map((column) => column.trim());
  const [people, longitude, latitude] = ["POPULATION", "LONGITUDE", "LATITUDE"].map((column) =>
    header.indexOf(column),
  );
  if (header[0] !== "STATEFP" || Math.min(people, longitude, latitude) < 0) {
    throw refuse("is not the Census Bureau's table of centres of population");
  }
  const last = rows[rows.length - 1];
  const endsWell = /[\r\n]$/.test(text) || decimals(last) >= decimals(rows[1] ?? "");
  if (!endsWell || cellsOf(last).length < header.length) throw refuse("is cut short");

  const parts = ID_PARTS.filter(([column]) => header.includes(column));
  const found = new Map<string, Populace>();
  rows.forEach((row, i) => {
    if (parseInt(row[0] === '"' ? row.slice(1) : row, 10) !== Number(fips)) return;
    const cells = cellsOf(row);
    const id = parts
      .map(([column, width]) => cells[header.indexOf(column)]?.trim().padStart(width, "0"))
      .join("");
    const populace = {
      people: Number(cells[people]),
      longitude: parseFloat(cells[longitude]),
      latitude: parseFloat(cells[latitude]),
    };
    const isPlaced = Math.abs(populace.longitude) <= 180 && Math.abs(populace.latitude) <= 90;
    const isWhole = /^ *\d+ *$/.test(cells[people]) && cells.length === header.length;
    if (!isWhole || (populace.people > 0 && !isPlaced) || found.has(id)) {
      throw refuse(`is damaged in row ${i + 1}`);
    }
    found.set(id, populace);
  });
  if (found.size === 0) throw refuse(`has no row for the state with the code ${fips}`);
  return found;
}
