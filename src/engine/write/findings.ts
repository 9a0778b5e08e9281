import type { FindingColumns } from "../tables/findings.js";
import { toCsv } from "./columns.js";

export function writeFindings(columns: FindingColumns): Uint8Array {
  const cells = Object.entries(columns).map(([name, values]) => [
    name,
    values instanceof Uint8Array ? Array.from(values, Boolean) : values,
  ]);
  return toCsv(Object.fromEntries(cells));
}
