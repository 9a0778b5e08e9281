/** The marks of a plot of shares from 0 to 1, where each estimate has a row. */
import { dot, rect, ruleY, type Markish } from "@observablehq/plot";
import { interpolateRgb } from "d3-interpolate";
import { TAIL } from "../../engine/statistics/standing.js";
import type { FigureContext, LegendItem } from "../figure/figure.js";
import type { Ticks } from "./plot.js";

export interface Estimate {
  row: number;
  shareBelow: number;
  shareTied: number | null;
  shareInterval: [number, number] | null;
  converged: boolean;
  colour: string;
}

export function shareTicks({ format }: FigureContext, width: number): Ticks {
  const values = width < 240 ? [0, 0.5, 1] : [0, 0.25, 0.5, 0.75, 1];
  return { values, labels: values.map((share) => format.percent(share)) };
}

export function faded({ colours }: FigureContext, colour: string, strength: number): string {
  return interpolateRgb(colours.background, colour)(strength);
}

export function tailsKey(context: FigureContext): LegendItem {
  return { label: context.t("chart.tails"), colour: faded(context, context.colours.bar, 0.6), mark: "box" };
}

export function tails(context: FigureContext, y1: number, y2: number): Markish {
  return rect([0, 1 - TAIL], { x1: (x) => x, x2: (x) => x + TAIL, y1, y2, fill: tailsKey(context).colour });
}

/** The key to the band over the ties, where one is wide enough to be seen. */
export function tiesKey(
  context: FigureContext,
  rows: { shareTied: number | null }[],
  colour: string,
): LegendItem[] {
  if (!rows.some(({ shareTied }) => shareTied! >= 0.01)) return [];
  return [{ label: context.t("chart.ties"), colour: faded(context, colour, 0.25), mark: "box" }];
}

/** A dot on its interval, hollow where the run has not converged. A pale band reaches over the ties. */
export function estimates({ colours }: FigureContext, rows: Estimate[]): Markish {
  const shared = { y: "row", stroke: (row: Estimate) => row.colour };
  const end = (side: number) => (row: Estimate) => row.shareInterval?.[side];
  const tied = (row: Estimate) => row.shareBelow + (row.shareTied ?? 0);
  const fill = (row: Estimate) => (row.converged ? row.colour : colours.background);
  return [
    ruleY(rows, { ...shared, x1: "shareBelow", x2: tied, strokeWidth: 7, strokeOpacity: 0.25 }),
    ruleY(rows, { ...shared, x1: end(0), x2: end(1), strokeWidth: 2 }),
    dot(rows, { ...shared, x: "shareBelow", r: 3.5, fill }),
  ];
}
