/** The readable reports. */

import type { Bars } from "../engine/model.js";
import { decimal, outwards } from "../engine/report/numbers.js";
import { sensitivitySentence } from "../engine/report/verdict.js";
import { violationInWords } from "../engine/report/warnings.js";
import type {
  NetworkReport,
  OptimizeReport,
  Ranking,
  SampleReport,
  ScoreName,
  ScoreReport,
  SensitivityReport,
  SensitivityRow,
} from "../engine/results.js";
import { dashed } from "../engine/settings.js";
import type { Analysis } from "../engine/study/analysis/analysis.js";
import { counted, percent, whole } from "../engine/text.js";
import { bar, columns, paragraph } from "./terminal.js";

const fixed = (value: number, digits: number): string => decimal("en-US", value, digits);
const share = (value: number | null): string => (value === null ? "-" : `${fixed(100 * value, 1)}%`);
const interval = (ends: [number, number] | null): string =>
  ends
    ? outwards(ends)
        .map((end) => share(end))
        .join(" to ")
    : "-";
const sections = (...parts: (string | false | null)[]): string => parts.filter(Boolean).join("\n\n");

const SCORES: Record<ScoreName, [label: string, show: (value: number) => string]> = {
  cutEdges: ["Cut edges", (x) => fixed(x, x % 1 ? 1 : 0)],
  adjacencyCutEdges: ["Adjacency cut edges", (x) => fixed(x, x % 1 ? 1 : 0)],
  lowestPolsbyPopper: ["Lowest Polsby-Popper", (x) => fixed(x, 4)],
  largestDeviation: ["Largest deviation", (x) => `${fixed(100 * x, 3)}%`],
  splitRegions: ["Split regions", (x) => fixed(x, x % 1 ? 2 : 0)],
  seats: ["Seats", (x) => fixed(x, x % 1 ? 2 : 0)],
  efficiencyGap: ["Efficiency gap", (x) => `${fixed(100 * x, 2)}%`],
  meanMedian: ["Mean-median", (x) => `${fixed(100 * x, 2)}%`],
};

const STANDINGS = {
  low: "unusually low",
  nearLow: "too close to tell",
  ordinary: "not unusual",
  nearHigh: "too close to tell",
  high: "unusually high",
};

function pointsInWords({ points, standIn }: NetworkReport): string {
  return standIn
    ? `${whole(points)} ZIP code locations (a stand-in for post offices)`
    : counted(points, "point");
}

function measuredOn({ network, cutRule, dataset }: Analysis): string {
  const party = dataset.votes ? ` Vote scores are those of ${dataset.votes.columns.join(" against ")}.` : "";
  return paragraph(
    (network
      ? `Network: ${counted(network.edges, "edge")} among ${pointsInWords(network)} at ε = ${whole(network.epsilon)} m, cut rule ${cutRule}.`
      : "There are no points, so cut edges are adjacency cut edges.") + party,
  );
}

export function networkText(report: NetworkReport, { dimension, birth, death }: Bars): string {
  const longest = (wanted: number): string => {
    const length = dimension.reduce(
      (most, d, i) => (d === wanted ? Math.max(most, death[i] - birth[i]) : most),
      0,
    );
    return length ? `longest ${fixed(length, 1)} m` : "";
  };
  return sections(
    `Network of ${pointsInWords(report)}`,
    columns(
      [
        ["Finite H0 bars", whole(report.bars.h0), longest(0)],
        ["H1 bars", whole(report.bars.h1), longest(1)],
        [
          "ε",
          `${whole(report.epsilon)} m`,
          report.percentile === null ? "as given" : `percentile ${report.percentile}`,
        ],
        ["Edges", whole(report.edges), ""],
        ["Components", whole(report.components), ""],
        ["Loops", whole(report.loops), ""],
      ],
      [0, 2],
    ),
  );
}

export function scoreText(report: ScoreReport, analysis: Analysis): string {
  const scores = Object.entries(SCORES).flatMap(([name, [label, show]]) => {
    const value = report[name as ScoreName];
    return value === null ? [] : [[label, show(value)]];
  });
  const loops =
    report.lostLoops === null
      ? []
      : [["Lost loops", `${whole(report.lostLoops)} of ${whole(analysis.network!.loops)}`]];
  return sections(
    `Plan ${report.name}: ${report.admissible ? "admissible" : "not admissible"}`,
    report.violations.map((violation) => `  ${violationInWords(violation)}`).join("\n"),
    columns([
      ["District", "Population", "Deviation", "Polsby-Popper", "Connected", "Pieces"],
      ...report.districts.map(({ id, population, deviation, polsbyPopper, contiguous, pieces }) => [
        id,
        whole(population),
        `${deviation > 0 ? "+" : ""}${fixed(100 * deviation, 3)}%`,
        polsbyPopper === null ? "-" : fixed(polsbyPopper, 4),
        contiguous ? "yes" : "no",
        whole(pieces),
      ]),
    ]),
    columns([...scores, ["Pieces", whole(report.pieces)], ...loops]),
    measuredOn(analysis),
  );
}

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

export function sampleText(report: SampleReport): string {
  const { fits } = report.scores.cutEdges;
  const fitted = fits && fits.normal.shareBelow !== null ? fits : null;
  return sections(
    paragraph(report.verdict),
    histogramText(report),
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
        ["Samples", `${whole(report.samples)}; ${share(report.acceptanceRate)} of proposals accepted`],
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

export function optimizeText(
  { best, reference, tradeOff, steps }: OptimizeReport,
  analysis: Analysis,
): string {
  const against = reference ? `; the reference plan has ${whole(reference.cutEdges)}` : "";
  return sections(
    paragraph(
      `The best admissible plan found in ${whole(steps)} steps has ${counted(best.cutEdges, "cut edge")}${against}. A plan with fewer may exist.`,
    ),
    scoreText(best, analysis),
    "Fewest cuts found at each population deviation",
    columns(
      [
        ["Largest deviation", "Cut edges"],
        ...tradeOff.map((point) => [
          SCORES.largestDeviation[1](point.largestDeviation),
          whole(point.cutEdges),
        ]),
      ],
      [],
    ),
  );
}

function sensitivityRow(row: SensitivityRow): string[] {
  const { setting, value, standing, converged } = row;
  const shown =
    setting === "tolerance" || setting === "compactnessSlack" ? percent(Number(value), 4) : `${value}`;
  const position = converged ? Math.round(20 * row.shareBelow!) : -1;
  return [
    `${dashed(setting)} ${shown}${row.current ? " *" : ""}`,
    row.cutEdges === null ? "-" : whole(row.cutEdges),
    row.mean === null ? "-" : fixed(row.mean, 1),
    share(converged ? row.shareBelow : null),
    interval(converged ? row.shareInterval : null),
    Array.from({ length: 21 }, (_, i) => (i === position ? "●" : "·")).join(""),
    (row.error ? "cannot run" : standing ? STANDINGS[standing] : "not converged") +
      (row.admissible === false ? "; plan not admissible" : ""),
  ];
}

export function sensitivityText(report: SensitivityReport, analysis: Analysis): string {
  const failures = report.rows.filter((row) => row.error);
  return sections(
    paragraph(sensitivitySentence(report)),
    columns(
      [
        ["Setting", "Reference", "Mean", "Below", "95% interval", "0%               100%", ""],
        ...report.rows.map(sensitivityRow),
      ],
      [0, 5, 6],
    ),
    "* The study's own setting. Each other row changes one.",
    ...failures.map((row) => paragraph(`${dashed(row.setting)} ${row.value}: ${row.error}`)),
    measuredOn(analysis),
  );
}
