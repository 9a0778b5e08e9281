/** The tables and files of an ensemble's range and places. Unlike a report's lists, they are whole. */

import { InputError } from "../../errors.js";
import {
  findingTable,
  PLACE_COLUMNS,
  variantColumns,
  type FindingColumns,
  type PlaceTable,
} from "../../tables/findings.js";
import type { Tables } from "../../tables/schemas.js";
import { runTask } from "../../worker/pool.js";
import type { Sampling } from "./sampling.js";

type Name = PlaceTable | "variants";

/** The table that each file holds. */
export const FINDING_FILES = {
  "range.csv": "variants",
  "splits.csv": "splits",
  "joins.csv": "joins",
  "towns.csv": "towns",
  "counties.csv": "counties",
} as const;

function columnsOf(name: Name, sampling: Sampling | null): FindingColumns | null {
  const report = sampling?.report;
  if (name === "variants") return report?.range ? variantColumns(report.range) : null;
  // A study of version 1 has no places in its report, but has all that they are made from.
  if (!sampling?.hasSamples || !report?.stopped || report.tooFew || report.shareBelow === null) return null;
  const compared = sampling.analysis.compared(sampling.setShares()!);
  return compared && PLACE_COLUMNS[name](compared);
}

const tables = new WeakMap<object, Map<Name, unknown>>();

/** It is built when it is first read, and kept as long as the report. */
export function findingsTable<N extends Name>(name: N, sampling: Sampling | null): Tables[N] {
  const report = sampling?.report;
  if (!report) return null;
  const built = tables.get(report) ?? tables.set(report, new Map()).get(report)!;
  if (!built.has(name)) {
    const columns = columnsOf(name, sampling);
    built.set(name, columns && findingTable(columns));
  }
  return built.get(name) as Tables[N];
}

export async function exportFindings(
  format: keyof typeof FINDING_FILES,
  sampling: Sampling | null,
): Promise<Uint8Array> {
  const columns = columnsOf(FINDING_FILES[format], sampling);
  if (columns) return runTask("writeFindings", columns);
  if (!sampling?.report?.stopped)
    throw new InputError("No plans have been sampled yet.", "Sample an ensemble first.");
  throw new InputError(
    format === "range.csv" ? "This run has no range." : "This run has no places.",
    "That takes points, a reference plan and enough links to rank it; a range also takes a finished run with --variants above 0.",
  );
}
