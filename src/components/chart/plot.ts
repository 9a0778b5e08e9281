/** Observable Plot in the house style, fit for a strict content security policy and for Node. */
import { axisX, axisY, gridY, plot, ruleY, text } from "@observablehq/plot";
import type { Markish, PlotOptions, TextOptions } from "@observablehq/plot";
import { ticks, tickStep } from "d3-array";
import type { FigureContext } from "../figure/figure.js";

export type Domain = [number, number];

export interface Scale {
  apply(value: number): number;
  invert(pixel: number): number;
}

export interface Chart {
  svg: SVGSVGElement;
  x: Scale;
  y: Scale;
}

const FONT_SIZE = 12;

/** The room that `horizontalAxis` needs below the plot. */
export const AXIS_HEIGHT = 42;

/** A generous estimate, since nothing can measure text in Node. */
export function textWidth(label: string): number {
  return Math.ceil(label.length * FONT_SIZE * 0.6);
}

/** A label cut to fit `room` pixels, where it would not. */
export function shorten(label: string, room: number): string {
  const letters = [...label];
  const most = Math.floor(room / (FONT_SIZE * 0.54));
  return letters.length > most
    ? `${letters
        .slice(0, most - 1)
        .join("")
        .trimEnd()}…`
    : label;
}

/** Draws a plot as one picture, with `alt` as its text. Both scales need a domain. */
export function chart(context: FigureContext, alt: string, options: PlotOptions): Chart {
  const { document, width, colours } = context;
  const [x, y] = [options.x, options.y].map((scale) => ({ type: "linear" as const, axis: null, ...scale }));
  const drawn = plot({ document, width, ...options, x, y });
  const svg = drawn as unknown as SVGSVGElement;
  // A style element breaks a strict policy only once it is in the page.
  svg.querySelector("style")?.remove();
  for (const group of svg.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  for (const name of ["class", "font-family"]) svg.removeAttribute(name);
  setAttributes(svg, { role: "img", "aria-label": alt, fill: colours.muted, "font-size": FONT_SIZE });
  return { svg, x: drawn.scale("x") as Scale, y: drawn.scale("y") as Scale };
}

export function setAttributes(element: Element, attributes: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/** Adds an element on top of a finished chart, for what Plot would draw slowly or could not move. */
export function append(parent: Element, name: string, attributes: Record<string, string | number>): Element {
  const element = parent.ownerDocument.createElementNS("http://www.w3.org/2000/svg", name);
  setAttributes(element, attributes);
  return parent.appendChild(element);
}

export interface Ticks {
  values: number[];
  labels: string[];
}

/** About `count` round values, at least `finest` apart. `write` is told how far apart they are. */
export function roundTicks(
  [low, high]: Domain,
  count: number,
  write: (value: number, step: number) => string,
  finest = 0,
): Ticks {
  const most = Math.max(1, Math.min(Math.max(2, count), (high - low) / finest));
  const values = ticks(low, high, most).filter((value) => !finest || value % finest === 0);
  return { values, labels: values.map((value) => write(value, tickStep(low, high, most))) };
}

/** The decimals that tell multiples of `step` apart. */
export function decimals(step: number): number {
  return Math.min(8, Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
}

/** The margin that `verticalAxis` needs on the left. */
export function tickMargin({ labels }: Ticks): number {
  return 12 + Math.max(16, ...labels.map(textWidth));
}

/** Ticks, a hairline at the height `base`, and a title beneath. */
export function horizontalAxis(context: FigureContext, marks: Ticks, title: string, base: number): Markish {
  const { border, muted } = context.colours;
  const tickFormat = (_: number, i: number) => marks.labels[i];
  return [
    ruleY([base], { stroke: border }),
    axisX(marks.values, { tickFormat, tickSize: 4, stroke: border, fill: muted, label: null }),
    text([title], { frameAnchor: "bottom", dy: AXIS_HEIGHT - 5, fill: muted }),
  ];
}

/** Grid lines with their values, and a title that starts `above` pixels over the plot. */
export function verticalAxis(context: FigureContext, marks: Ticks, title: string, above = 22): Markish {
  const { grid, muted } = context.colours;
  const tickFormat = (_: number, i: number) => marks.labels[i];
  return [
    gridY(marks.values, { stroke: grid, strokeOpacity: 1 }),
    axisY(marks.values, { tickFormat, tickSize: 0, tickPadding: 6, fill: muted, label: null }),
    text([title], { frameAnchor: "top-left", dx: -tickMargin(marks), dy: -above, fill: muted }),
  ];
}

/** A direct label, with a halo that keeps it legible over the marks. */
export function label(context: FigureContext, words: string, options: TextOptions): Markish {
  const halo = { stroke: context.colours.background, strokeWidth: 4 };
  return text([words], { ...halo, fontWeight: 600, ...options });
}

/**
 * A label above the plot, at the fraction `along` of its width `room`. It is centred there, or with `lean` of
 * -1 or 1 reaches to the left or the right, unless that would clip it.
 */
export function labelAt(
  context: FigureContext,
  words: string,
  along: number,
  room: number,
  { lean = 0, ...options }: TextOptions & { lean?: number },
): Markish {
  const half = textWidth(words) / 2;
  const at = along * room;
  const middle = at + lean * half;
  const [textAnchor, dx] =
    middle < half
      ? (["start", -at] as const)
      : middle > room - half
        ? (["end", room - at] as const)
        : ([(["end", "middle", "start"] as const)[lean + 1], -lean] as const);
  return label(context, words, { ...options, frameAnchor: "top", textAnchor, dx });
}
