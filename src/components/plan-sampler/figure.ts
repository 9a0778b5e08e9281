import { dot, line, ruleY } from "@observablehq/plot";
import { extent, range } from "d3-array";
import { InputError } from "../../engine/errors.js";
import type { Study } from "../../engine/study/study.js";
import type { Pickable } from "../chart/picker.js";
import { AXIS_HEIGHT, chart, decimals, horizontalAxis, label, roundTicks } from "../chart/plot.js";
import { tickMargin, verticalAxis, type Domain } from "../chart/plot.js";
import { cutCount, referenceScore, scoreLabel } from "../chart/scores.js";
import type { Drawn, FigureContext, LegendItem } from "../figure/figure.js";
import "./strings.js";

const HEIGHT = 260;
/** More rows of the trace than this are thinned again, so that many chains draw as fast as a few. */
const MOST_ROWS = 2400;

/** The axis of cut edges, with some room above the values and `below` times as much under them. */
function cutAxis(values: number[], { format }: FigureContext, below = 1) {
  const [low, high] = extent(values) as Domain;
  const padding = Math.max(1, 0.08 * (high - low));
  const domain: Domain = [Math.max(0, low - below * padding), high + padding];
  const ticks = roundTicks(domain, 4, (cuts) => format.number(cuts), 1);
  return {
    domain,
    ticks,
    margins: { marginTop: 26, marginBottom: AXIS_HEIGHT, marginLeft: tickMargin(ticks) },
  };
}

export function chainName(study: Study, { t }: FigureContext, chain: number): string {
  const start = study.results.sample?.chains[chain]?.start;
  if (start === undefined) return t("sampler.chain", { number: chain + 1 });
  const named = ["reference", "kmeans", "random"].includes(start) ? t(`sampler.from.${start}`) : start;
  return t("sampler.chainFrom", { number: chain + 1, start: named });
}

/** Each chain's cut edges and their running mean, over the reference plan's line. */
export function traceFigure(study: Study, context: FigureContext): Drawn {
  const { t, format, colours, width, locale } = context;
  const table = study.tables.trace;
  if (!table?.numRows) throw new InputError(t("chart.noSamples"));
  const column = (name: "chain" | "step" | "cutEdges" | "runningMean") => table.getChild(name)!.toArray();
  const [chains, steps, cuts, means] = [
    column("chain"),
    column("step"),
    column("cutEdges"),
    column("runningMean"),
  ];
  const rows = range(0, table.numRows, Math.ceil(table.numRows / MOST_ROWS));
  const reference = referenceScore(study, "cutEdges");
  const values = [...rows.flatMap((i) => [cuts[i], means[i]]), ...(reference === null ? [] : [reference])];
  const { domain, ticks, margins } = cutAxis(values, context);

  const [first, last] = extent(steps) as Domain;
  const across: Domain = [first, Math.max(last, first + 1)];
  const compact = new Intl.NumberFormat(locale, { notation: "compact", maximumSignificantDigits: 6 });
  const xTicks = roundTicks(
    across,
    width / 110,
    (step) => (last < 1e6 ? format.number(step) : compact.format(step)),
    1,
  );
  const colour = (chain: number) => colours.chains[chain % colours.chains.length];
  const series = {
    x: (i: number) => steps[i],
    z: (i: number) => chains[i],
    stroke: (i: number) => colour(chains[i]),
  };
  const referenceName = t("chart.labelled", { label: t("chart.reference"), value: reference ?? "" });

  const [title, description] = [t("figure.trace"), t("sampler.traceNote")];
  const { svg } = chart(context, `${title}. ${description}`, {
    height: HEIGHT,
    ...margins,
    marginRight: 24,
    x: { domain: across },
    y: { domain },
    marks: [
      verticalAxis(context, ticks, scoreLabel(study, context, "cutEdges")),
      horizontalAxis(context, xTicks, t("sampler.step"), domain[0]),
      line(rows, { ...series, y: (i) => cuts[i], strokeWidth: 0.75, strokeOpacity: 0.2 }),
      line(rows, { ...series, y: (i) => means[i], strokeWidth: 2 }),
      reference === null
        ? null
        : ruleY([reference], { stroke: colours.reference, strokeWidth: 1.5, strokeDasharray: "4 3" }),
    ],
  });
  const count = study.settings.chains;
  const legend = range(count > colours.chains.length ? 0 : count).map((chain): LegendItem => ({
    label: chainName(study, context, chain),
    colour: colour(chain),
    mark: "line",
  }));
  if (reference !== null) legend.push({ label: referenceName, colour: colours.reference, mark: "dash" });
  return { svg, title, description, legend };
}

/** The fewest cuts found at each population deviation, beside the reference plan. */
export function tradeOffFigure(study: Study, context: FigureContext): Pickable {
  const { t, format, colours, width } = context;
  const { tradeOff = [], reference = null } = study.results.optimize ?? {};
  if (tradeOff.length === 0) throw new InputError(t("sampler.notOptimized"));
  const { tolerance } = study.settings;
  const best = tradeOff[tradeOff.length - 1];
  const reach = Math.max(tolerance, best.largestDeviation) || 0.01;
  // A reference plan far outside the bounds would squeeze the curve into a corner.
  const compared = reference && reference.largestDeviation <= 2 * reach ? [reference] : [];
  const across: Domain = [0, Math.max(reach, compared[0]?.largestDeviation ?? 0)];
  const { domain, ticks, margins } = cutAxis(
    [...tradeOff, ...compared].map((plan) => plan.cutEdges),
    context,
    2.2,
  );
  const xTicks = roundTicks(across, width / 90, (share, step) => format.percent(share, decimals(100 * step)));
  const place = { x: "largestDeviation", y: "cutEdges" };
  const name = (plan: typeof best, words: string, fill: string, dy: number) => {
    const side = plan.largestDeviation > across[1] / 2 ? -1 : 1;
    const value = t("chart.labelled", { label: t(words), value: plan.cutEdges });
    const beside = { textAnchor: side < 0 ? "end" : "start", dx: 8 * side, dy } as const;
    return label(context, value, { x: plan.largestDeviation, y: plan.cutEdges, fill, ...beside });
  };

  const [title, description] = [t("figure.trade-off"), t("sampler.tradeOffNote")];
  const { svg, x, y } = chart(context, `${title}. ${description}`, {
    height: HEIGHT,
    ...margins,
    marginTop: 36,
    marginRight: 16,
    x: { domain: across, insetLeft: 6 },
    y: { domain },
    marks: [
      verticalAxis(context, ticks, scoreLabel(study, context, "cutEdges"), 32),
      horizontalAxis(context, xTicks, t("score.largestDeviation"), domain[0]),
      line([...tradeOff, { ...best, largestDeviation: reach }], {
        ...place,
        curve: "step-after",
        stroke: colours.accent,
      }),
      dot(tradeOff, { ...place, r: 3.5, fill: colours.accent, stroke: colours.background, strokeWidth: 1 }),
      dot(compared, { ...place, r: 4.5, fill: colours.reference }),
      compared.map((plan) => name(plan, "chart.reference", colours.reference, -11)),
      name(best, "sampler.fewest", colours.accent, 13),
    ],
  });
  const targets = tradeOff.map(({ largestDeviation, cutEdges }) => ({
    x: x.apply(largestDeviation) - 6,
    y: y.apply(cutEdges) - 6,
    width: 12,
    height: 12,
    words: t("sampler.point", {
      cuts: cutCount(study, context, cutEdges),
      deviation: format.percent(largestDeviation, 2),
    }),
  }));
  return { svg, title, description, targets };
}
