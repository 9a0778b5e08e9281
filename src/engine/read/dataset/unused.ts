/** Says what was given and has no effect. */

import { listed } from "../../text.js";
import type { Opened, ReadOptions } from "../meaning/context.js";
import type { Column } from "../meaning/tables.js";

/** Settings that name a column of a file in one role. Those of plans also serve plans that come later. */
const NEEDS_FILE = [
  ["tableId", "table-id", "table"],
  ["longitude", "longitude", "points"],
  ["latitude", "latitude", "points"],
] as const;

/** @param planColumns The columns that are offered as plans, which is a use. */
export function unusedWarnings(
  files: Opened[],
  columns: Column[],
  planColumns: string[],
  options: ReadOptions,
): string[] {
  const tables = files.flatMap((file) => {
    const { role, name, used } = file.account;
    if (role !== "table" || Object.keys(used).some((key) => key !== "tableId" && key !== "joinedTo"))
      return [];
    const own = columns.filter((column) => column.file === file).map((column) => column.name);
    if (own.some((column) => planColumns.includes(column))) return [];
    const others = file.account.columns.filter((column) => column !== used.tableId);
    return `No figure depends on ${name}: none of its columns was taken (${listed(others)}). To use one, name it with --population, --votes, --regions or --plan.`;
  });
  const settings = NEEDS_FILE.flatMap(([setting, flag, role]) =>
    options[setting] && !files.some(({ account }) => account.role === role)
      ? `The setting --${flag} has no effect without --${role}.`
      : [],
  );
  return [...tables, ...settings];
}
