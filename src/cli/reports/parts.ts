/** What the readable reports share. */

import { decimal, outwards } from "../../engine/report/numbers.js";
import type { NetworkReport, ScoreName } from "../../engine/results.js";
import type { Analysis } from "../../engine/study/analysis/analysis.js";
import { counted, whole } from "../../engine/text.js";
import { paragraph } from "../terminal.js";

export const fixed = (value: number, digits: number): string => decimal("en-US", value, digits);
export const share = (value: number | null): string => (value === null ? "-" : `${fixed(100 * value, 1)}%`);
export const interval = (ends: [number, number] | null): string =>
  ends
    ? outwards(ends)
        .map((end) => share(end))
        .join(" to ")
    : "-";
export const sections = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join("\n\n");

type Shown = [label: string, show: (value: number) => string];

const counts =
  (digits: number) =>
  (x: number): string =>
    fixed(x, x % 1 ? digits : 0);
const percents =
  (digits: number) =>
  (x: number): string =>
    `${fixed(100 * x, digits)}%`;

export const SCORES: Record<ScoreName, Shown> = {
  cutEdges: ["Cut edges", counts(1)],
  adjacencyCutEdges: ["Adjacency cut edges", counts(1)],
  lowestPolsbyPopper: ["Lowest Polsby-Popper", (x: number): string => fixed(x, 4)],
  largestDeviation: ["Largest deviation", percents(3)],
  splitRegions: ["Split regions", counts(2)],
  seats: ["Seats", counts(2)],
  efficiencyGap: ["Efficiency gap", percents(2)],
  meanMedian: ["Mean-median", percents(2)],
};

export const STANDINGS = {
  low: "unusually low",
  nearLow: "too close to tell",
  ordinary: "not unusual",
  nearHigh: "too close to tell",
  high: "unusually high",
};

export function pointsInWords({ points, standIn }: NetworkReport): string {
  return standIn
    ? `${whole(points)} ZIP code locations (a stand-in for post offices)`
    : counted(points, "point");
}

export function networkInWords({ kind }: NetworkReport): string {
  return kind === "local" ? "Local network" : "Network";
}

export function measuredOn({ network, cutRule, dataset }: Analysis): string {
  const party = dataset.votes ? ` Vote scores are those of ${dataset.votes.columns.join(" against ")}.` : "";
  return paragraph(
    (network
      ? `${networkInWords(network)}: ${counted(network.edges, "edge")} among ${pointsInWords(network)} at ε = ${whole(network.epsilon)} m, cut rule ${cutRule}.`
      : "There are no points, so cut edges are adjacency cut edges.") + party,
  );
}
