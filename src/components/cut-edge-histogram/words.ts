import type { Fits, ScoreName } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { citiesWords, firmWords, rangeWords } from "../chart/firmness.js";
import {
  referenceScore,
  scoreLabel,
  shareFor,
  writeInterval,
  writeScore,
  writeShare,
} from "../chart/scores.js";
import type { FigureContext } from "../figure/figure.js";
import type { CurveName } from "./curves.js";
import "./strings.js";

const MOST = 0.6;

/** Where most of the sampled plans lie, for a reader's title. */
function place({ results: { sample } }: Study): string {
  if (!sample?.stopped || !sample.standing) return "among";
  const above = 1 - sample.shareBelow! - sample.shareTied!;
  return sample.shareBelow! > MOST ? "mostFewer" : above > MOST ? "mostMore" : "middle";
}

export function histogramTitle(study: Study, context: FigureContext, score: ScoreName): string {
  const key = context.reader && score === "cutEdges" ? `histogram.${place(study)}` : "histogram.title";
  return context.t(key, { score: scoreLabel(study, context, score) });
}

/** Where the reference plan stands. Only a finished run that has converged states its share as a fact. */
export function histogramDescription(
  study: Study,
  context: FigureContext,
  score: ScoreName,
  withRange = true,
): string {
  const { t, format } = context;
  const { sample } = study.results;
  const own = referenceScore(study, score);
  if (own === null) return t("histogram.noReference");
  const cuts = score === "cutEdges" && (context.reader || study.results.network !== null);
  const opening = t(cuts ? "histogram.cuts" : "histogram.scores", {
    count: own,
    value: writeScore(format, score, own),
  });
  const ranking = sample?.scores[score];
  if (!sample || ranking?.shareBelow == null) return `${opening} ${t("histogram.pending")}`;

  if (score === "cutEdges" && sample.stopped && sample.tooFew) return `${opening} ${t("histogram.tooFew")}`;

  const state = sample.stopped === null ? "interim" : ranking.converged ? "settled" : "unsettled";
  const finding = t(`histogram.${state}`, {
    share: shareFor(context, ranking.shareBelow),
    fewer: t(cuts ? "histogram.fewer" : "histogram.lower"),
    interval: ranking.shareInterval ? writeInterval(context, ranking.shareInterval) : "–",
    ties:
      ranking.shareTied! > (context.reader ? 0.05 : 0)
        ? t("histogram.ties", { share: shareFor(context, ranking.shareTied!) })
        : "",
  });
  if (score !== "cutEdges" || state !== "settled" || !withRange) return `${opening} ${finding}`;
  const { range, standing } = sample;
  const firmness = range?.variants.length
    ? [rangeWords(range, context), firmWords(range, standing, context)]
    : [];
  return [opening, finding, ...firmness, ...citiesWords(sample, context)].join(" ");
}

/** A curve's name, with the share below the reference plan that it implies. */
export function curveLabel({ t, format }: FigureContext, name: CurveName, fits?: Fits | null): string {
  const share = fits?.[name].shareBelow;
  const count = fits?.mixture.components.length ?? 0;
  const label = t(name === "mixture" && count ? "histogram.mixtureOf" : `histogram.${name}`, { count });
  return share == null ? label : t("histogram.implies", { label, share: writeShare(format, share) });
}
