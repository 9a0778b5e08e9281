/** How scores and shares are named and written. */
import { outwards } from "../../engine/report/numbers.js";
import type { ScoreName } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import type { FigureContext } from "../figure/figure.js";
import { namesOf } from "../words/editorial.js";
import type { Format } from "../words/format.js";
import type { Wording } from "../words/wording.js";
import { decimals } from "./plot.js";
import "./strings.js";

/** `whole` scores are counts. The others are written with `digits` decimals, some as percentages. */
const KINDS: Record<ScoreName, { whole?: true; percent?: true; digits?: number }> = {
  cutEdges: { whole: true },
  adjacencyCutEdges: { whole: true },
  lowestPolsbyPopper: { digits: 3 },
  largestDeviation: { percent: true, digits: 2 },
  splitRegions: { whole: true },
  seats: { whole: true },
  efficiencyGap: { percent: true, digits: 1 },
  meanMedian: { percent: true, digits: 1 },
};

export function isCount(score: ScoreName): boolean {
  return KINDS[score].whole === true;
}

/** The reference plan's score, or null where there is no such plan with the ensemble's number of districts. */
export function referenceScore({ results: { reference } }: Study, score: ScoreName): number | null {
  return reference?.violations.every(({ rule }) => rule !== "districts") ? reference[score] : null;
}

/** Without points, the cut edges are the adjacency cut edges. A partisan score names its party. */
export function scoreLabel(study: Study, wording: Wording, score: ScoreName): string {
  const [party = "", other = ""] = namesOf(study, wording).parties ?? [];
  const name = score === "cutEdges" && !study.results.network ? "adjacencyCutEdges" : score;
  return wording.t(`score.${name}`, { party, other });
}

/** "595 cut links". */
export function cutCount(study: Study, { t }: Pick<FigureContext, "t">, count: number): string {
  return t(study.results.network ? "chart.cutLinks" : "chart.cutPairs", { count });
}

/** With `step`, in just enough decimals to tell values that far apart. */
export function writeScore(format: Format, score: ScoreName, value: number, step?: number): string {
  const { percent, digits = Number.isInteger(value) ? 0 : 1 } = KINDS[score];
  if (percent) return format.percent(value, step ? decimals(100 * step) : digits);
  return format.number(value, step ? decimals(step) : digits);
}

/** To a tenth of a point, and never rounded to none or to all. */
export function writeShare(format: Format, share: number): string {
  if (share > 0 && share < 0.001) return `<${format.percent(0.001, 1)}`;
  if (share < 1 && share > 0.999) return `>${format.percent(0.999, 1)}`;
  return format.percent(share, share === 0 || share === 1 ? 0 : 1);
}

/** In whole points, except near the ends, where a tenth can decide whether a plan is unusual. */
export function roughShare(format: Format, share: number): string {
  const fromEnd = Math.min(share, 1 - share);
  const isWhole = fromEnd >= 0.001 && Math.round(1000 * share) % 10 === 0;
  return fromEnd >= 0.05 || isWhole ? format.percent(share) : writeShare(format, share);
}

/** A finding's share: rough for a reader. */
export function shareFor({ format, reader }: Wording, share: number): string {
  return (reader ? roughShare : writeShare)(format, share);
}

/** Rounded outwards, so that rounding never makes it look surer. */
export function writeInterval({ t, format }: FigureContext, ends: [number, number]): string {
  const [from, to] = outwards(ends).map((end) => format.percent(end, 1));
  return t("chart.range", { from, to });
}
