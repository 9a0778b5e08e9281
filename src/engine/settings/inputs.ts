import { choice, input, text, type Input, setting, type Table } from "./kinds.js";

export interface InputSettings {
  units: Input | null;
  table: Input | null;
  points: Input | null;
  plan: Input | null;
  links: Input | null;
  saved: Input | null;
  id: string | null;
  population: string | null;
  tableId: string | null;
  planId: string | null;
  planDistrict: string | null;
  longitude: string | null;
  latitude: string | null;
  projection: string | null;
  encoding: string | null;
  decimal: "point" | "comma" | null;
  regions: string | null;
  votes: string | null;
}

// prettier-ignore
export const INPUT_SETTINGS: Table<InputSettings> = {
  units: setting("dataset", input(), null, "units with their populations"),
  table: setting("dataset", input(), null, "more columns for the units, joined by id; may be several"),
  points: setting("dataset", input(), null, "community points, in one file or several; units without points are scored by adjacency cut edges"),
  plan: setting("dataset", input("COLUMN|FILE|senate|house"), null, "the reference plan; the enacted congressional plan of a state"),
  links: setting("dataset", input(), null, "pairs of unit ids to count as neighbours, such as ferries to islands; may be several"),
  saved: setting("dataset", input(), null, "a saved study to open, with its inputs, settings and results"),
  id: setting("dataset", text(), null, "the units' id column; recognised by name and values"),
  population: setting("dataset", text(), null, "the population column; recognised by name and values"),
  tableId: setting("dataset", text(), null, "the table's id column; recognised by name and values"),
  planId: setting("dataset", text(), null, "the plan file's unit column; recognised by name and values"),
  planDistrict: setting("dataset", text(), null, "the plan file's district column; recognised by name and values"),
  longitude: setting("dataset", text(), null, "the points' longitude column; recognised by name and values"),
  latitude: setting("dataset", text(), null, "the points' latitude column; recognised by name and values"),
  projection: setting("dataset", text("CRS"), null, "projection of files that state none, as an EPSG code, PROJ string or WKT"),
  encoding: setting("dataset", text("NAME"), null, "encoding of text files that state none; detected"),
  decimal: setting("dataset", choice("point", "comma"), null, "the decimal mark of numbers in text; detected"),
  regions: setting("dataset", text(), null, "regions to keep whole where possible; \"county\" takes them from census ids"),
  votes: setting("dataset", text("COLUMN,COLUMN"), null, "votes of two parties; recognised by name"),
};
