/** Reads an Arrow table without importing Arrow, since the table may come from another copy of it. */

interface Field {
  name: string;
  type: { typeId?: number; scale?: number; children?: Field[] | null };
}

interface Parent {
  getChild(name: string): (Iterable<unknown> & Parent) | null;
}

interface ArrowTable extends Parent {
  schema: { fields: Field[] };
}

const STRUCT = 13;

export function isArrowTable(value: object): value is ArrowTable {
  const table = value as Partial<ArrowTable>;
  return typeof table.getChild === "function" && Array.isArray(table.schema?.fields);
}

function columnsOf(
  parent: Parent,
  { name, type: { typeId, scale, children } }: Field,
): [string, unknown[]][] {
  const column = parent.getChild(name);
  const values = Array.from(column ?? [], (value) => {
    if (value == null) return null;
    if (typeId === STRUCT) return true;
    // A decimal prints as its digits without the point.
    if (scale !== undefined && typeof value === "object") return Number(`${value}e${-scale}`);
    return typeof value === "object" ? null : value;
  });
  if (typeId !== STRUCT) return [[name, values]];
  return children!
    .flatMap((child) => columnsOf(column!, child))
    .map(([key, cells]) => [`${name}.${key}`, cells.map((cell, row) => values[row] && cell)]);
}

/** The values by column, a struct's by their paths. Nulls stay null, and lists and binary values become null. */
export function arrowRecords(table: ArrowTable, names?: string[]): Record<string, unknown[]> {
  const fields = table.schema.fields.filter(({ name }) => names?.includes(name) ?? true);
  return Object.fromEntries(fields.flatMap((field) => columnsOf(table, field)));
}
