/** GeoPackage: a layer for each table of features or of attributes. Tiles are passed over. */
import type { Geometry } from "geojson";
import { InputError } from "../../errors.js";
import { listed } from "../../text.js";
import { startsWith, type Source } from "../bytes/source.js";
import { checkTableSize, columnBuilder, damaged, orDamaged, partName, type Layer } from "./layer.js";
import { openSqlite, type SqlTable, type SqlValue } from "./sqlite.js";
import { fromWkb } from "./wkb.js";

type Row = Record<string, SqlValue>;

/** The bytes of the envelope before a shape, by the code in its flags. */
const ENVELOPES = [0, 32, 48, 48, 64];
const EMPTY = 16;
/** Byte 18 of a database that keeps its latest changes in a second file. */
const WRITE_AHEAD = 2;

function rowsOf(table: SqlTable | undefined): Row[] {
  return Array.from(table?.read() ?? [], (values) =>
    Object.fromEntries(table!.columns.map(({ name }, i) => [name.toLowerCase(), values[i]])),
  );
}

const same = (p: SqlValue, q: SqlValue) => `${p}`.toLowerCase() === `${q}`.toLowerCase();

function toGeometry(name: string, blob: SqlValue, row: number): Geometry | null {
  if (blob === null) return null;
  if (!(blob instanceof Uint8Array) || !startsWith(blob, "GP")) throw damaged(name);
  return blob[3] & EMPTY ? null : fromWkb(name, blob.subarray(8 + ENVELOPES[(blob[3] >> 1) & 7]), row);
}

/** The definition if there is one, since it needs no list of codes. Ids 0 and -1 stand for no system. */
function systemOf(system: Row | undefined): string | undefined {
  if (!system || Number(system.srs_id) <= 0) return undefined;
  const text = [system.definition, system.definition_12_063].find((wkt) => /^\s*[A-Z_]+\[/.test(`${wkt}`));
  if (/^\s*(LOCAL_CS|ENGCRS)/.test(`${text}`)) return undefined;
  if (text) return `${text}`;
  return same(system.organization, "none")
    ? undefined
    : `${system.organization}:${system.organization_coordsys_id}`;
}

function readTable(name: string, table: SqlTable, shapes: Row | undefined): Layer {
  const { rows } = table;
  const keys = table.columns.map((column) => column.name);
  const shapesAt = shapes ? keys.findIndex((key) => same(key, shapes.column_name)) : -1;
  if (shapes && shapesAt < 0) throw damaged(name);
  const { columns, put } = columnBuilder(name, rows);
  const geometries: (Geometry | null)[] = [];
  let row = 0;
  for (const values of table.read()) {
    values.forEach((value, i) => {
      if (i === shapesAt) geometries.push(toGeometry(name, value, row));
      else put(keys[i], row, value);
    });
    row++;
  }
  // Every table has a whole number for its key. Under its usual names it only counts the rows.
  const key = table.columns.filter(({ isRowId }) => isRowId).map((column) => column.name);
  const counts = /^(fid|ogc_fid|objectid|oid)(_?\d+)?$/i.test(key[0]);
  return {
    name,
    format: "GeoPackage",
    rows,
    columns,
    ...(counts ? { rowKeys: key } : { index: key }),
    ...(geometries.some(Boolean) && { geometries, geometryColumn: keys[shapesAt] }),
  };
}

function read({ name, bytes }: Source): Layer[] {
  const find = openSqlite(bytes);
  const contents = find("gpkg_contents");
  if (!contents) {
    throw new InputError(
      `${name} is a SQLite database, but not a GeoPackage.`,
      "Export the table as a GeoPackage, GeoJSON or CSV.",
    );
  }
  const [shapeColumns, systems, labels] = ["geometry_columns", "spatial_ref_sys", "data_columns"].map(
    (table) => rowsOf(find(`gpkg_${table}`)),
  );
  // QGIS keeps its styles and projects in tables of their own.
  const parts = rowsOf(contents)
    .filter(({ data_type }) => /^(features|attributes|aspatial)$/i.test(`${data_type}`))
    .map(({ table_name }) => `${table_name}`)
    .filter((part) => !/^(layer_styles|qgis_projects)$/.test(part));
  const tables = parts.map((part) => ({ part, table: find(part) }));
  const unread = tables.filter(({ table }) => !table).map(({ part }) => part);
  if (unread.length === parts.length) {
    throw new InputError(
      `${name} holds no table of features or attributes, only tiles or views.`,
      "Export the layer to a GeoPackage of its own.",
    );
  }
  const notes: string[] = [];
  if (unread.length > 0)
    notes.push(`${name} has views that cannot be read: ${listed(unread)}. To use one, export it as a layer.`);
  if (bytes[18] === WRITE_AHEAD) {
    notes.push(
      `${name} may have been open in another program, and then lacks its latest edits. If so, close it there and give it again.`,
    );
  }

  let [rows, cells] = [0, 0];
  for (const { table } of tables) {
    if (table)
      checkTableSize(name, (rows += table.rows), (cells += table.rows * table.columns.length) / (rows || 1));
  }
  return tables.flatMap(({ part, table }) => {
    if (!table) return [];
    const shapes = shapeColumns.find(({ table_name }) => same(table_name, part));
    const aliases = labels
      .filter((label) => same(label.table_name, part) && (label.title ?? label.name))
      .map((label) => [`${label.column_name}`, `${label.title ?? label.name}`] as const);
    const crs = shapes && systemOf(systems.find(({ srs_id }) => same(srs_id, shapes.srs_id)));
    const layer = readTable(partName(name, part, parts.length), table, shapes);
    return [{ ...layer, part, crs, aliases: new Map(aliases), notes }];
  });
}

export const readGeoPackage = (source: Source): Promise<Layer[]> =>
  orDamaged(source.name, () => read(source));
