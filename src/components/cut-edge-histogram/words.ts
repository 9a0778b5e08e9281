import type { Fits, ScoreName } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { referenceScore, scoreLabel, writeInterval, writeScore, writeShare } from "../chart/scores.js";
import type { FigureContext } from "../figure/figure.js";
import type { CurveName } from "./curves.js";
import "./strings.js";

export function histogramTitle(study: Study, context: FigureContext, score: ScoreName): string {
  return context.t("histogram.title", { score: scoreLabel(study, context, score) });
}

/** Where the reference plan stands. Only a finished run that has converged states its share as a fact. */
export function histogramDescription(study: Study, context: FigureContext, score: ScoreName): string {
  const { t, format } = context;
  const { sample } = study.results;
  const own = referenceScore(study, score);
  if (own === null) return t("histogram.noReference");
  const cuts = score === "cutEdges" && study.results.network !== null;
  const opening = t(cuts ? "histogram.cuts" : "histogram.scores", {
    count: own,
    value: writeScore(format, score, own),
  });
  const ranking = sample?.scores[score];
  if (!sample || ranking?.shareBelow == null) return `${opening} ${t("histogram.pending")}`;

  const state = sample.stopped === null ? "interim" : ranking.converged ? "settled" : "unsettled";
  const finding = t(`histogram.${state}`, {
    share: writeShare(format, ranking.shareBelow),
    fewer: t(cuts ? "histogram.fewer" : "histogram.lower"),
    interval: ranking.shareInterval ? writeInterval(context, ranking.shareInterval) : "–",
    ties: ranking.shareTied ? t("histogram.ties", { share: writeShare(format, ranking.shareTied) }) : "",
  });
  return `${opening} ${finding}`;
}

/** A curve's name, with the share below the reference plan that it implies. */
export function curveLabel({ t, format }: FigureContext, name: CurveName, fits?: Fits | null): string {
  const share = fits?.[name].shareBelow;
  const count = fits?.mixture.components.length ?? 0;
  const label = t(name === "mixture" && count ? "histogram.mixtureOf" : `histogram.${name}`, { count });
  return share == null ? label : t("histogram.implies", { label, share: writeShare(format, share) });
}
