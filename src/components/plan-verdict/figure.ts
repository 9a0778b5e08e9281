import { rect, ruleX } from "@observablehq/plot";
import { InputError } from "../../engine/errors.js";
import { verdictSentence } from "../../engine/report/verdict.js";
import type { Study } from "../../engine/study/study.js";
import "../chart/phrases.js";
import { AXIS_HEIGHT, chart, horizontalAxis, labelAt } from "../chart/plot.js";
import { writeShare } from "../chart/scores.js";
import { estimates, shareTicks, tails, tailsKey, tiesKey } from "../chart/share-marks.js";
import type { Drawn, FigureContext, LegendItem } from "../figure/figure.js";
import "./strings.js";

const MARGIN = 18;

/**
 * The reference plan's place among the sampled plans, with its interval. A run that has not converged has no
 * such place, so each chain's own answer is drawn instead.
 */
export function verdictFigure(study: Study, context: FigureContext): Drawn {
  const { t, format, colours, width, locale } = context;
  const report = study.results.sample;
  if (!report) throw new InputError(t("chart.noSamples"));
  const { shareBelow, converged, stopped } = report;
  if (shareBelow === null) throw new InputError(t("chart.noReference"));

  const room = width - 2 * MARGIN;
  const colour = colours.reference;
  const share = writeShare(format, shareBelow);
  const name = t(stopped ? "chart.labelled" : "verdict.soFar", { label: t("chart.reference"), value: share });
  const byChain = report.chains.map((chain) => chain.shareBelow);
  const description = verdictSentence(report, t, locale);
  const { svg } = chart(context, converged ? `${t("chart.shareBelow")}. ${name}` : t("verdict.chains"), {
    height: 42 + AXIS_HEIGHT,
    marginTop: 22,
    marginBottom: AXIS_HEIGHT,
    marginLeft: MARGIN,
    marginRight: MARGIN,
    x: { domain: [0, 1] },
    y: { domain: [-1, 1] },
    marks: [
      rect([0], { y1: -1, y2: 1, fill: colours.surface }),
      tails(context, -1, 1),
      horizontalAxis(context, shareTicks(context, room), t("chart.shareBelow"), -1),
      converged
        ? [
            estimates(context, [{ ...report, shareBelow, row: 0, colour }]),
            labelAt(context, name, shareBelow, room, { x: shareBelow, dy: -18, fill: colour }),
          ]
        : ruleX(byChain, { stroke: colours.warning, strokeWidth: 2 }),
    ],
  });
  const legend: LegendItem[] = [
    converged
      ? { label: t("chart.interval"), colour, mark: "line" }
      : { label: t("verdict.chains"), colour: colours.warning, mark: "line" },
    ...tiesKey(context, converged ? [report] : [], colour),
    tailsKey(context),
  ];
  return { svg, title: t(stopped ? "verdict.title" : "verdict.interim"), description, legend };
}
