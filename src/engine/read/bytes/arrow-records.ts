/** Reads an Arrow table without importing Arrow, since the table may come from another copy of it. */

interface ArrowTable {
  schema: { fields: { name: string; type: { scale?: number } }[] };
  getChild(name: string): Iterable<unknown> | null;
}

export function isArrowTable(value: object): value is ArrowTable {
  const table = value as Partial<ArrowTable>;
  return typeof table.getChild === "function" && Array.isArray(table.schema?.fields);
}

/** The table's values by column. Nulls stay null, and nested or binary values become null. */
export function arrowRecords(table: ArrowTable): Record<string, unknown[]> {
  return Object.fromEntries(
    table.schema.fields.map(({ name, type: { scale } }) => [
      name,
      Array.from(table.getChild(name) ?? [], (value) => {
        if (value == null) return null;
        // A decimal prints as its digits without the point.
        if (scale !== undefined && typeof value === "object") return Number(`${value}e${-scale}`);
        return typeof value === "object" ? null : value;
      }),
    ]),
  );
}
