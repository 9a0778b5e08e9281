/** From a state's study to its row, and from rows to a spreadsheet. */

import type { Dataset } from "../../engine/model.js";
import { bothNetworks } from "../../engine/range/findings.js";
import type { NetworkFinding, SampleReport } from "../../engine/results.js";
import { toCsv, type Value } from "../../engine/write/columns.js";
import { hasResult, type Finding, type Result, type Row, type Vintage } from "./table.js";

const short = (value: number): number => Number(value.toPrecision(6));

function findingOf(found: NetworkFinding | null): Finding | null {
  if (!found) return null;
  const { network, cutEdges, mean, shareBelow, shareTied, shareInterval, standing, tooFew } = found;
  const range = standing && found.range?.variants.length ? found.range : null;
  const free = found.withoutFloor;
  return {
    epsilon: Math.round(network.epsilon),
    edges: network.edges,
    cutEdges,
    mean: short(mean),
    shareBelow: short(shareBelow),
    shareTied: short(shareTied),
    shareInterval: [short(shareInterval[0]), short(shareInterval[1])],
    standing,
    tooFew,
    range: range && [short(range.shareBelow[0]), short(range.shareBelow[1])],
    firm: range && range.firm,
    movedBy: range?.movedBy ?? [],
    withoutFloor:
      free?.shareBelow == null ? null : { shareBelow: short(free.shareBelow), standing: free.standing },
  };
}

export function resultOf(report: SampleReport, isUnfinished: boolean): Result {
  const { paper, local, leading } = bothNetworks(report);
  const { methods, reference, samples, effectiveSamples, rHat, converged } = report;
  return {
    status: isUnfinished ? "unfinished" : "done",
    districts: methods.districts,
    units: methods.units,
    points: methods.network!.points,
    admissible: reference!.admissible,
    method: methods.method,
    tolerance: methods.tolerance,
    samples,
    effectiveSamples: Math.round(effectiveSamples),
    rHat: Number.isFinite(rHat) ? short(rHat) : null,
    converged,
    leading,
    local: findingOf(local),
    paper: findingOf(paper),
  };
}

export function vintageOf({ census, reference, points }: Dataset): Vintage {
  const { chamber, year, congress } = reference!.enacted!;
  const { level, year: counted } = census!;
  return { census: counted, level, chamber, elections: year, congress, standIn: points!.standIn };
}

const OF_A_RESULT = ["districts", "units", "points", "converged", "effectiveSamples", "leading"] as const;
const OF_A_FINDING = ["epsilon", "edges", "cutEdges", "mean", "shareBelow", "standing", "firm"] as const;

export function spreadsheet(rows: Row[]): Uint8Array {
  const columns: Record<string, Value[]> = {};
  for (const key of ["code", "name", "seats", "status"] as const) columns[key] = rows.map((row) => row[key]);
  const results = rows.map((row) => (hasResult(row) ? row : null));
  for (const key of OF_A_RESULT) columns[key] = results.map((result) => result?.[key] ?? null);
  for (const kind of ["local", "paper"] as const) {
    const findings = results.map((result) => result?.[kind]);
    for (const key of OF_A_FINDING) columns[`${kind}.${key}`] = findings.map((one) => one?.[key] ?? null);
    columns[`${kind}.lowest`] = findings.map((one) => one?.range?.[0] ?? null);
    columns[`${kind}.highest`] = findings.map((one) => one?.range?.[1] ?? null);
  }
  return toCsv(columns);
}
