import { line, rect, ruleX, type Markish } from "@observablehq/plot";
import { max, range } from "d3-array";
import { InputError } from "../../engine/errors.js";
import type { ScoreName } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import type { Pickable, Target } from "../chart/picker.js";
import { AXIS_HEIGHT, chart, decimals, horizontalAxis, labelAt, roundTicks } from "../chart/plot.js";
import { tickMargin, verticalAxis, type Domain } from "../chart/plot.js";
import { isCount, referenceScore, scoreLabel, writeScore, writeShare } from "../chart/scores.js";
import { clamp } from "../element/clamp.js";
import type { FigureContext, LegendItem } from "../figure/figure.js";
import { binValues, type Bin, type Binning } from "./bins.js";
import { CURVES, type CurveName } from "./curves.js";
import { curveLabel, histogramDescription, histogramTitle } from "./words.js";

export interface Bar extends Bin, Target {
  /** The scores that the bar stands for, and its share of the samples, as they are written. */
  scores: string;
  share: string;
}

export interface HistogramOptions {
  score?: ScoreName;
  curves?: readonly CurveName[];
}

interface Marker {
  name: string;
  value: number;
  colour: string;
  /** The side to which its label reaches, or 0 to centre it. */
  lean: number;
}

/** Pixels for each row of labels above the bars. */
const ROW = 17;

/** A plan's line, with its label on one of the rows above the bars. Off the axis, an arrow points to it. */
function flag(context: FigureContext, marker: Marker, row: number, domain: Domain, room: number): Markish {
  const x = clamp(marker.value, ...domain);
  const words = marker.value < x ? `← ${marker.name}` : marker.value > x ? `${marker.name} →` : marker.name;
  const along = (x - domain[0]) / (domain[1] - domain[0]);
  const dy = -ROW * (row + 1);
  return [
    x === marker.value ? ruleX([x], { stroke: marker.colour, strokeWidth: 2, insetTop: dy + 14 }) : null,
    labelAt(context, words, along, room, { x, dy, fill: marker.colour, lean: marker.lean }),
  ];
}

function describeBin({ t, format }: FigureContext, score: ScoreName, bin: Bin, binning: Binning): string {
  const { width, grain } = binning;
  const write = (value: number) => writeScore(format, score, value, grain ? undefined : width / 10);
  if (width === grain) return write(bin.from);
  return t("chart.range", { from: write(bin.from), to: write(bin.to - grain) });
}

/** The ensemble's distribution of one score, with the reference plan and the editor's plan marked. */
export function histogramFigure(
  study: Study,
  context: FigureContext,
  { score = "cutEdges", curves = [] }: HistogramOptions = {},
): Pickable<Bar> {
  const { t, format, colours, width } = context;
  const table = study.tables.histogram(score);
  if (!table?.numRows) throw new InputError(t("chart.noSamples"));
  const ranking = study.results.sample?.scores[score];
  const reference = referenceScore(study, score);
  const edited = study.selection.edited && study.snapshot!.score(study.selection.edited)[score];

  const [values, counts] = [table.getChild("value")!.toArray(), table.getChild("count")!.toArray()];
  const most = clamp(width / 11, 30, 64);
  const binning = binValues(values, counts, { whole: isCount(score), reference, most });
  const { bins, grain, total, domain } = binning;
  const left = (bin: Bin) => bin.from - grain / 2;
  const right = (bin: Bin) => bin.to - grain / 2;
  const share = (bin: Bin) => bin.count / total;
  const fill = (bin: Bin) => (reference !== null && bin.from < reference ? colours.barBelow : colours.bar);

  const fits = ranking?.fits;
  const xs = range(161).map((i) => domain[0] + (i / 160) * (domain[1] - domain[0]));
  const lines = (fits ? curves : []).map((name) => ({
    name,
    ys: xs.map((x) => CURVES[name].density(x, fits!) * binning.width),
  }));
  const tallest = max(bins, share)!;
  // A mixture's spike on one value must not flatten the bars.
  const top = 1.04 * clamp(max(lines, ({ ys }) => max(ys)) ?? 0, tallest, 1.4 * tallest);

  const yTicks = roundTicks([0, top], 4, (y, step) => format.percent(y, decimals(100 * step)));
  const [marginLeft, marginRight] = [tickMargin(yTicks), 12];
  const room = width - marginLeft - marginRight;
  const write = (value: number, step?: number) => writeScore(format, score, value, step);
  const xTicks = roundTicks(domain, room / 90, write, grain && 1);
  const marker = (key: string, value: number | null, colour: string, row: number, lean = 0) => {
    if (value === null) return null;
    const name = t("chart.labelled", { label: t(key), value: write(value) });
    return flag(context, { name, value, colour, lean }, row, domain, room);
  };

  const title = histogramTitle(study, context, score);
  const description = histogramDescription(study, context, score);
  const gap = (room * binning.width) / (domain[1] - domain[0]) > 4 ? 0.5 : 0;
  const above = (edited === null ? 2.2 : 3.2) * ROW;
  const { svg, x, y } = chart(context, `${title}. ${description}`, {
    height: (width < 520 ? 280 : 330) - (context.reader ? 60 : 0),
    marginTop: above + 2,
    marginBottom: AXIS_HEIGHT,
    marginLeft,
    marginRight,
    x: { domain },
    y: { domain: [0, top] },
    marks: [
      verticalAxis(context, yTicks, t("histogram.share"), above),
      rect(bins, { x1: left, x2: right, y1: 0, y2: share, fill, insetLeft: gap, insetRight: gap }),
      horizontalAxis(context, xTicks, scoreLabel(study, context, score), 0),
      lines.map(({ name, ys }) =>
        line(xs, {
          x: xs,
          y: ys.map((density) => Math.min(density, top)),
          stroke: CURVES[name].colour(colours),
          strokeWidth: 2,
          strokeDasharray: CURVES[name].mark === "dash" ? "5 4" : undefined,
        }),
      ),
      marker("chart.reference", reference, colours.reference, edited === null ? 0 : 1),
      marker(
        "chart.edited",
        edited,
        colours.edited,
        0,
        reference === null ? 0 : edited! < reference ? -1 : 1,
      ),
    ],
  });

  const targets = bins.map((bin): Bar => {
    const written = {
      scores: describeBin(context, score, bin, binning),
      share: writeShare(format, share(bin)),
    };
    const height = Math.max(3, y.apply(0) - y.apply(share(bin)));
    const across = { x: x.apply(left(bin)) + gap, width: x.apply(right(bin)) - x.apply(left(bin)) - 2 * gap };
    const words = t("histogram.bar", { ...written, score: scoreLabel(study, context, score) });
    return { ...bin, ...written, ...across, y: y.apply(0) - height, height, words };
  });
  const legend: LegendItem[] = [
    ...(reference === null
      ? []
      : ([
          { label: t("histogram.below"), colour: colours.barBelow, mark: "box" },
          { label: t("histogram.notBelow"), colour: colours.bar, mark: "box" },
        ] as const)),
    ...lines.map(({ name }) => ({
      label: curveLabel(context, name, fits),
      colour: CURVES[name].colour(colours),
      mark: CURVES[name].mark,
    })),
  ];
  return { svg, title, description, legend, targets };
}
