import { rect, ruleX } from "@observablehq/plot";
import { InputError } from "../../engine/errors.js";
import type { SampleReport } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { AXIS_HEIGHT, chart, horizontalAxis, labelAt } from "../chart/plot.js";
import { shareFor } from "../chart/scores.js";
import { estimates, faded, shareTicks, tails, tailsKey, tiesKey } from "../chart/share-marks.js";
import type { Drawn, FigureContext, LegendItem } from "../figure/figure.js";
import { plainVerdict } from "./plain.js";
import { verdictParagraph } from "./words.js";

const MARGIN = 18;

/** Whether the report has a share to draw. One that ranks too little has none. */
export function isDrawable({ shareBelow, tooFew, stopped }: SampleReport): boolean {
  return shareBelow !== null && !(tooFew && stopped);
}

/**
 * The reference plan's place among the sampled plans, with its interval. A run that has not converged has no
 * such place, so each chain's own answer is drawn instead.
 */
export function verdictFigure(study: Study, context: FigureContext): Drawn {
  const { t, colours, width, reader } = context;
  const report = study.results.sample;
  if (!report) throw new InputError(t("chart.noSamples"));
  const { shareBelow, converged, stopped } = report;
  const range = report.standing ? report.range : null;
  if (shareBelow === null) throw new InputError(t("chart.noReference"));
  const plain = reader ? plainVerdict(study, context) : null;
  const description = plain
    ? [plain.share, plain.firmness, ...plain.caveats].join(" ").trim()
    : verdictParagraph(report, context);
  if (!isDrawable(report)) throw new InputError(description);

  const room = width - 2 * MARGIN;
  const colour = colours.reference;
  const share = shareFor(context, shareBelow);
  const name = t(stopped ? "chart.labelled" : "verdict.soFar", { label: t("chart.reference"), value: share });
  const byChain = report.chains.map((chain) => chain.shareBelow);
  const band = faded(context, colours.accent, 0.3);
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
      range &&
        rect([range.shareBelow], {
          x1: "0",
          x2: "1",
          y1: -0.6,
          y2: 0.6,
          insetLeft: -1,
          insetRight: -1,
          fill: band,
        }),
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
    ...(range ? [{ label: t("verdict.range"), colour: band, mark: "box" as const }] : []),
    ...tiesKey(context, converged ? [report] : [], colour),
    tailsKey(context),
  ];
  return {
    svg,
    title: plain?.headline ?? t(stopped ? "verdict.title" : "verdict.interim"),
    description,
    legend,
  };
}
