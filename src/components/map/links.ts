import { clamp } from "../element/clamp.js";
import type { Colours } from "../appearance/theme.js";
import type { Geography } from "./geography.js";
import { lengthOf, rowsWhere, type Layer, type Mark } from "./marks.js";
import type { Subject, Web } from "./subject.js";

/** How much of the screen the links would cover at a width of one pixel. Marks thin out as it grows. */
function crowding(web: Web, { box }: Geography, k: number): number {
  return (web.drawn.length * web.typicalLength) / (box[2] * box[3] * k);
}

/** The width of a link that is to stand out. */
export function boldWidth(web: Web, geography: Geography, k: number): number {
  return clamp(0.75 / Math.sqrt(crowding(web, geography, k)), 0.8, 2.6);
}

/** The cut links among those that are drawn. */
export function drawnCuts({ web, cut, cutRows }: Subject): Uint32Array {
  const { drawn } = web;
  if (drawn === web.rows) return cutRows;
  const rows: number[] = [];
  for (let i = 0; i < drawn.length; i++) if (cut[drawn[i]]) rows.push(drawn[i]);
  return Uint32Array.from(rows);
}

/** The most links that stand out on a crowded network. */
const MOST_BOLD = 200;

/** All of some links on a sparse network. On a crowded one, the shortest of them, with one to a point at most. */
export function legible(web: Web, rows: Uint32Array): Uint32Array {
  if (web.drawn === web.rows) return rows;
  const used = new Set<number>();
  return rows
    .filter((row) => {
      const ends = [web.source[row], web.target[row]];
      return !ends.some((end) => used.has(end)) && used.add(ends[0]).add(ends[1]);
    })
    .subarray(0, MOST_BOLD);
}

/** @param strength Below 1 for a map on which the links are a mere texture. */
export function allLinks(web: Web, geography: Geography, stroke: string, strength = 1): Layer {
  return (k) => {
    const crowd = crowding(web, geography, k);
    const width = clamp(0.3 / Math.sqrt(crowd), 0.4, 1);
    const opacity = strength * clamp(0.4 / crowd, 0.15, 0.7);
    return [{ segments: web, rows: web.drawn, stroke, width, opacity }];
  };
}

/** Pixels of length from which a link takes each share of the full width. */
const WEIGHTS = [
  [0, 0.35],
  [6, 0.65],
  [14, 1],
];

/**
 * Links that stand out by weight and by a casing, as well as by colour. Short ones are thinner, so that those
 * of a city do not run together.
 */
export function boldLinks(
  web: Web,
  geography: Geography,
  rows: Uint32Array,
  colours: Colours,
  weight = 1,
  style: Pick<Mark, "stroke" | "opacity" | "dash"> = {},
): Layer {
  // A thousand links cannot all be bold.
  const widest = Math.max(1.1, 40 / Math.sqrt(rows.length));
  return (k) => {
    const full = Math.min(weight * boldWidth(web, geography, k), widest);
    const lines = WEIGHTS.map(([from, share], i) => ({
      segments: web,
      rows: rows.filter((row) => {
        const pixels = k * lengthOf(web, row);
        return pixels >= from && pixels < (WEIGHTS[i + 1]?.[0] ?? Infinity);
      }),
      stroke: colours.cut,
      width: Math.max(0.5, share * full),
      ...style,
    }));
    const casings = lines
      .filter(({ width }) => width > 1.25 && !style.opacity)
      .map((line) => ({
        ...line,
        stroke: colours.background,
        width: line.width + 1.2,
        opacity: 0.6,
        dash: undefined,
      }));
    return [...casings, ...lines];
  };
}

export function pointDots({ points, box }: Geography, fill: string): Layer {
  if (!points) return () => [];
  const rows = rowsWhere(points.length / 2);
  const spacing = Math.sqrt((box[2] * box[3]) / rows.length);
  // In a city points are far closer than on average, so dots grow more slowly than the scale.
  return (k) => [
    {
      dots: points,
      rows,
      fill,
      radius: clamp(0.3 * Math.sqrt(k * spacing) - 0.1, 0.6, rows.length > 300 ? 1.8 : 3),
    },
  ];
}

export function stack(...layers: (Layer | null | false)[]): Layer {
  return (k) => layers.flatMap((layer) => (layer ? layer(k) : []));
}
