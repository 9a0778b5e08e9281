/**
 * ε is two things, and each picture shows one. In the barcode it is a place: the bars that it crosses are the
 * network's pieces and loops. In the diagram it is also a length, a line parallel to the diagonal, under
 * which lie the bars that its percentile counts.
 */
import { ruleY } from "@observablehq/plot";
import { bisectRight, max } from "d3-array";
import { InputError } from "../../engine/errors.js";
import type { Bars } from "../../engine/model.js";
import type { Study } from "../../engine/study/study.js";
import { append, AXIS_HEIGHT, chart, decimals, horizontalAxis, roundTicks } from "../chart/plot.js";
import { setAttributes, textWidth, tickMargin, verticalAxis } from "../chart/plot.js";
import type { Domain, Scale, Ticks } from "../chart/plot.js";
import { clamp } from "../element/clamp.js";
import type { Drawn, FigureContext } from "../figure/figure.js";
import { asLength, asPlace } from "./words.js";

export interface Marked extends Drawn {
  x: Scale;
  /** The greatest distance on the axis. */
  reach: number;
  /** Moves the marker alone. */
  mark(epsilon: number): void;
}

export const HEIGHT = 350;
const TOP = 30;
/** Past this many bars in a dimension, each line stands for several and is the longest of them. */
export const MOST_LINES = 1500;

export function barsOf(study: Study, { t }: FigureContext): Bars {
  const table = study.tables.bars;
  if (!table?.numRows) throw new InputError(t("barcode.noPoints"));
  return {
    dimension: table.getChild("dimension")!.toArray(),
    birth: table.getChild("birth")!.toArray(),
    death: table.getChild("death")!.toArray(),
  };
}

/** The rows of each dimension, with its colour and its name. */
function dimensions({ dimension }: Bars, { t, colours }: FigureContext) {
  const firstLoop = bisectRight(dimension, 0);
  return [
    { from: 0, to: firstLoop, colour: colours.chains[0], label: t("barcode.pieces") },
    { from: firstLoop, to: dimension.length, colour: colours.chains[1], label: t("barcode.loops") },
  ].filter(({ from, to }) => to > from);
}

function distanceAxis({ death }: Bars, { format, width }: FigureContext): [Domain, Ticks, string] {
  const domain: Domain = [0, 1.04 * max(death)!];
  const short = format.unit.symbol === "mi" ? { metres: 0.3048, symbol: "ft" } : { metres: 1, symbol: "m" };
  const { metres, symbol } = domain[1] < 2 * format.unit.metres ? short : format.unit;
  const write = (x: number, step: number) => format.number(x, decimals(step));
  const { values, labels } = roundTicks([0, domain[1] / metres], Math.min(8, width / 75), write);
  return [domain, { values: values.map((value) => value * metres), labels }, symbol];
}

/** One line for each bar, or for each run of bars, from `top` down to `bottom`. */
function barPath({ birth, death }: Bars, from: number, to: number, x: Scale, [top, bottom]: Domain): string {
  const lines = Math.min(to - from, MOST_LINES);
  let path = "";
  for (let line = 0, row = from; line < lines; line++) {
    let longest = row;
    for (const end = from + ((line + 1) * (to - from)) / lines; row < end; row++) {
      if (death[row] - birth[row] > death[longest] - birth[longest]) longest = row;
    }
    const y = top + ((line + 0.5) * (bottom - top)) / lines;
    path += `M${x.apply(birth[longest]).toFixed(1)},${y.toFixed(2)}H${x.apply(death[longest]).toFixed(1)}`;
  }
  return path;
}

export function barcodeFigure(study: Study, context: FigureContext): Marked {
  const { t, format, colours, width } = context;
  const bars = barsOf(study, context);
  const groups = dimensions(bars, context);
  const [domain, ticks, unit] = distanceAxis(bars, context);
  const { svg, x } = chart(context, t("barcode.barcodeAlt", { count: bars.birth.length }), {
    height: HEIGHT,
    marginTop: TOP,
    marginBottom: AXIS_HEIGHT,
    marginLeft: 6,
    marginRight: 12,
    x: { domain },
    y: { domain: [0, 1] },
    marks: [
      ruleY([1], { stroke: colours.grid }),
      horizontalAxis(context, ticks, t("barcode.distance", { unit }), 0),
    ],
  });

  const base = HEIGHT - AXIS_HEIGHT;
  const room = (base - TOP) / groups.length;
  groups.forEach(({ from, to, colour }, i) => {
    const rows: Domain = [TOP + i * room + 6, TOP + (i + 1) * room - 6];
    const thickness = clamp((0.7 * room) / (to - from), 0.7, 6);
    append(svg, "path", { d: barPath(bars, from, to, x, rows), stroke: colour, "stroke-width": thickness });
  });

  const line = append(svg, "path", { stroke: colours.text, "stroke-width": 1.5 });
  const handle = append(svg, "rect", { y: 2, height: 24, rx: 12, fill: colours.text });
  const words = append(svg, "text", { y: 18, fill: colours.background, "font-weight": 600 });
  const mark = (epsilon: number) => {
    const at = x.apply(Math.min(epsilon, domain[1]));
    words.textContent = `‹ ${t("barcode.mark", { distance: format.distance(epsilon) })} ›`;
    const half = textWidth(words.textContent) / 2 + 4;
    const middle = clamp(at, half, width - half);
    setAttributes(line, { d: epsilon > domain[1] ? "" : `M${at},14V${base}` });
    setAttributes(handle, { x: middle - half, width: 2 * half });
    setAttributes(words, { x: middle });
  };
  mark(study.results.network!.epsilon);
  return {
    svg,
    title: t("barcode.title"),
    description: asPlace(study, context),
    legend: groups.map(({ label, colour }) => ({ label, colour, mark: "line" })),
    x,
    reach: domain[1],
    mark,
  };
}

/** Dots as one path of empty strokes, with at most one for each square of two pixels. */
function dotPath({ birth, death }: Bars, from: number, to: number, x: Scale, y: Scale): string {
  const [x0, y0] = [x.apply(0), y.apply(0)];
  const [kx, ky] = [x.apply(1) - x0, y.apply(1) - y0];
  const taken = new Set<number>();
  let path = "";
  for (let row = from; row < to; row++) {
    const across = x0 + kx * birth[row];
    const down = y0 + ky * death[row];
    const square = (across >> 1) * HEIGHT + (down >> 1);
    if (!taken.has(square)) path += `M${across.toFixed(1)},${down.toFixed(1)}h0`;
    taken.add(square);
  }
  return path;
}

export function diagramFigure(study: Study, context: FigureContext): Marked {
  const { t, colours } = context;
  const bars = barsOf(study, context);
  const groups = dimensions(bars, context);
  const [domain, ticks, unit] = distanceAxis(bars, context);
  const { svg, x, y } = chart(context, t("barcode.diagramAlt", { count: bars.birth.length }), {
    height: HEIGHT,
    marginTop: TOP,
    marginBottom: AXIS_HEIGHT,
    marginLeft: tickMargin(ticks),
    marginRight: 12,
    x: { domain },
    y: { domain },
    marks: [
      verticalAxis(context, ticks, t("barcode.death", { unit })),
      horizontalAxis(context, ticks, t("barcode.birth", { unit }), 0),
    ],
  });

  const reach = domain[1];
  const at = (birth: number, death: number) => `${x.apply(birth)},${y.apply(death)}`;
  const present = append(svg, "path", { fill: colours.bar, "fill-opacity": 0.35 });
  append(svg, "path", { d: `M${at(0, 0)}L${at(reach, reach)}`, stroke: colours.border });
  for (const { from, to, colour } of groups) {
    const dots = { "stroke-width": 4, "stroke-linecap": "round", "stroke-opacity": 0.85 };
    append(svg, "path", { d: dotPath(bars, from, to, x, y), stroke: colour, ...dots });
  }
  const length = append(svg, "path", {
    stroke: colours.text,
    "stroke-width": 1.5,
    "stroke-dasharray": "4 3",
  });
  const mark = (epsilon: number) => {
    const shown = Math.min(epsilon, reach);
    const corners = [at(0, shown), at(shown, shown), at(shown, reach), at(0, reach)];
    setAttributes(present, { d: `M${corners.join("L")}Z` });
    setAttributes(length, { d: `M${at(0, shown)}L${at(reach - shown, reach)}` });
  };
  mark(study.results.network!.epsilon);
  return {
    svg,
    title: t("figure.diagram"),
    description: asLength(study, context),
    legend: [
      ...groups.map(({ label, colour }) => ({ label, colour, mark: "dot" as const })),
      { label: t("barcode.present"), colour: colours.bar, mark: "box" },
      { label: t("barcode.length"), colour: colours.text, mark: "dash" },
    ],
    x,
    reach,
    mark,
  };
}
