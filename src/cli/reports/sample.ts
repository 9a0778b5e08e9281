import type { Dataset } from "../../engine/model.js";
import { floorSentence } from "../../engine/report/verdict.js";
import type { Ranking, SampleReport, ScoreName } from "../../engine/results.js";
import { runsInRounds } from "../../engine/samplers/pace.js";
import { whole } from "../../engine/text.js";
import { bar, columns, paragraph } from "../terminal.js";
import { fitText } from "./fit.js";
import { fixed, interval, SCORES, sections, share, STANDINGS } from "./parts.js";
import { placesText } from "./places.js";
import { rangeText } from "./range.js";

const HISTOGRAM_ROWS = 16;

function histogramText({ histogram, samples, scores }: SampleReport): string {
  const first = histogram[0].cutEdges;
  const span = histogram.at(-1)!.cutEdges - first + 1;
  const width = Math.ceil(span / HISTOGRAM_ROWS);
  const rowOf = (cutEdges: number): number => Math.floor((cutEdges - first) / width);
  const counts = new Array<number>(Math.ceil(span / width)).fill(0);
  for (const { cutEdges, count } of histogram) counts[rowOf(cutEdges)] += count;
  const { reference } = scores.cutEdges;
  const rows = counts.map((count, row) => [
    width > 1 ? `${first + row * width}-${first + (row + 1) * width - 1}` : `${first + row}`,
    share(count / samples),
    bar(count / Math.max(...counts), 36) +
      (reference !== null && rowOf(reference) === row ? `  ◀ reference plan, ${reference}` : ""),
  ]);
  return columns([["Cut edges", "Share", ""], ...rows], [2]);
}

function rankingRow([name, ranking]: [string, Ranking]): string[] {
  const [label, show] = SCORES[name as ScoreName];
  return [
    label,
    ranking.reference === null ? "-" : show(ranking.reference),
    show(ranking.mean),
    share(ranking.shareBelow),
    interval(ranking.converged ? ranking.shareInterval : null),
    share(ranking.shareTied),
    !ranking.converged ? "not converged" : ranking.standing ? STANDINGS[ranking.standing] : "",
  ];
}

export function sampleText(report: SampleReport, dataset: Dataset): string {
  if (report.samples === 0)
    return sections(paragraph(report.verdict), paragraph(`Methods. ${report.methodsNote}`));
  const pace = runsInRounds(report.methods.method)
    ? ", one for each round"
    : `; ${share(report.acceptanceRate)} of proposals accepted`;
  const { fits } = report.scores.cutEdges;
  const fitted = fits && fits.normal.shareBelow !== null ? fits : null;
  return sections(
    paragraph(report.verdict),
    paragraph(floorSentence(report)),
    report.reference && fitText(report.reference, dataset),
    histogramText(report),
    rangeText(report),
    placesText(report),
    columns(
      [
        ["Score", "Reference", "Mean", "Below", "95% interval", "Tied", ""],
        ...Object.entries(report.scores).map(rankingRow),
      ],
      [0, 6],
    ),
    columns(
      [
        ["Chain", "Start", "Steps", "Mean cuts", "Below"],
        ...report.chains.map((chain, i) => [
          `${i}`,
          chain.start,
          whole(chain.steps),
          fixed(chain.mean, 1),
          share(chain.shareBelow),
        ]),
      ],
      [0, 1],
    ),
    columns(
      [
        ["Samples", `${whole(report.samples)}${pace}`],
        [
          "Cut edges",
          `mean ${fixed(report.mean, 1)}, sd ${fixed(report.sd, 1)}; the best plan met has ${whole(report.best.cutEdges)}`,
        ],
        [
          "Diagnostics",
          `R-hat ${fixed(report.rHat, 3)}, ${whole(report.effectiveSamples)} effective samples: ${report.converged ? "converged" : "not converged"}`,
        ],
        ...report.mixture.map(({ mean, variance, weight }, i) => [
          i ? "" : "Mixture",
          `${share(weight)} with mean ${fixed(mean, 1)}, sd ${fixed(Math.sqrt(variance), 1)}`,
        ]),
        ...(fitted
          ? [
              [
                "Below, by fit",
                `normal ${share(fitted.normal.shareBelow)}, skew-normal ${share(fitted.skewNormal.shareBelow)}, mixture ${share(fitted.mixture.shareBelow)}`,
              ],
            ]
          : []),
      ],
      [0, 1],
    ),
    paragraph(`Methods. ${report.methodsNote}`),
  );
}
