import { percentileAt } from "../../engine/network/epsilon.js";
import type { Study } from "../../engine/study/study.js";
import type { FigureContext } from "../figure/figure.js";
import "./strings.js";

/** The network that ε makes. */
export function asPlace(study: Study, { t, format }: FigureContext): string {
  const { epsilon, points, standIn, edges, components, loops } = study.results.network!;
  return t("barcode.asPlace", {
    points: t(standIn ? "barcode.standIn" : "barcode.points", { count: points }),
    epsilon: format.distance(epsilon),
    links: t("barcode.linkCount", { count: edges }),
    pieces: t("barcode.pieceCount", { count: components }),
    loops: t("barcode.loopCount", { count: loops }),
  });
}

/** Where ε stands among the lengths of the bars. */
export function asLength(study: Study, { t }: FigureContext): string {
  const { epsilon, percentile } = study.results.network!;
  const rank = percentile ?? Math.floor(10 * percentileAt(study.snapshot!.bars!, epsilon)) / 10;
  return t(percentile === null && rank === 100 ? "barcode.longest" : "barcode.asLength", {
    percentile: rank,
  });
}
