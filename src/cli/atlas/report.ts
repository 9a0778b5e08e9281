/** What `atlas` prints. */

import { join } from "node:path";
import type { Standing } from "../../engine/results.js";
import { columns } from "../terminal.js";
import { hasResult, verdictOf, type Finding, type Outcome, type Row, type Table } from "./table.js";

const STANDINGS: Record<Standing, string> = {
  high: "cuts unusually many",
  nearHigh: "on the edge of unusually many",
  ordinary: "not unusual",
  nearLow: "on the edge of unusually few",
  low: "cuts unusually few",
};

function percent(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  return share < 1 && share > 0.999 ? ">99.9%" : `${(100 * share).toFixed(1)}%`;
}

function cells(finding: Finding | null): string[] {
  if (!finding?.standing) return ["", "", ""];
  const { shareBelow, range, firm } = finding;
  return [
    percent(shareBelow),
    range?.map(percent).join(" to ") ?? "",
    range ? (firm ? "firm" : "not firm") : "",
  ];
}

function brief(outcome: Outcome): string {
  if (!hasResult(outcome))
    return { failed: "failed", "one-seat": "one seat, so no map to judge", pending: "not done yet" }[
      outcome.status
    ];
  if (outcome.status === "unfinished") return "stopped early";
  const verdict = verdictOf(outcome);
  if (verdict) return STANDINGS[verdict.standing];
  return `no verdict: ${outcome.converged ? "too little to rank" : "the run has not converged"}`;
}

export function outcomeLine(outcome: Outcome): string {
  if (outcome.status === "failed") return `failed. ${outcome.error}`;
  const verdict = verdictOf(outcome);
  if (!verdict || !hasResult(outcome)) return brief(outcome);
  return `${brief(outcome)} on the ${outcome.leading} network (${cells(verdict).filter(Boolean).join(", ")})`;
}

export function atlasText(folder: string, { states }: Table, asked: Row[]): string {
  const rows = asked.map((row) => {
    const result = hasResult(row) ? row : null;
    return [
      row.code,
      ...cells(result?.local ?? null),
      ...cells(result?.paper ?? null),
      result?.leading ?? "",
      brief(row),
    ];
  });
  const head = ["State", "Local", "Range", "", "Paper", "Range", "", "Leads", "Finding"];
  const judged = states.filter(({ status }) => status !== "one-seat");
  const done = judged.filter(({ status }) => status === "done").length;
  return [
    "The share of sampled plans that cut fewer links than the enacted plan, on each network:",
    columns([head, ...rows], [0, 3, 6, 7, 8]),
    `${done} of ${judged.length} states are done. The site opens at ${join(folder, "index.html")}; serve it, as with any static site.` +
      (asked.some(({ status }) => status === "unfinished" || status === "pending")
        ? " The same command carries on."
        : ""),
  ].join("\n\n");
}
