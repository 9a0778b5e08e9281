import { clamp } from "../element/clamp.js";
import type { Colours } from "../appearance/theme.js";
import type { Geography } from "./geography.js";
import { rowsWhere, type Layer, type Mark } from "./marks.js";
import type { Web } from "./subject.js";

/** How much of the screen the links would cover at a width of one pixel. Marks thin out as it grows. */
function crowding(web: Web, { box }: Geography, k: number): number {
  return (web.rows.length * web.typicalLength) / (box[2] * box[3] * k);
}

/** The width of a link that is to stand out. */
export function boldWidth(web: Web, geography: Geography, k: number): number {
  return clamp(0.75 / Math.sqrt(crowding(web, geography, k)), 0.8, 2.6);
}

export function allLinks(web: Web, geography: Geography, stroke: string): Layer {
  return (k) => {
    const crowd = crowding(web, geography, k);
    const width = clamp(0.3 / Math.sqrt(crowd), 0.4, 1);
    return [{ segments: web, rows: web.rows, stroke, width, opacity: clamp(0.4 / crowd, 0.15, 0.7) }];
  };
}

/** Links that stand out by weight and by a casing, as well as by colour. */
export function boldLinks(
  web: Web,
  geography: Geography,
  rows: Uint32Array,
  colours: Colours,
  weight = 1,
): Layer {
  return (k) => {
    const width = weight * boldWidth(web, geography, k);
    const line: Mark = { segments: web, rows, stroke: colours.cut, width };
    return width > 1
      ? [{ ...line, stroke: colours.background, width: width + 1.2, opacity: 0.6 }, line]
      : [line];
  };
}

export function pointDots({ points, box }: Geography, fill: string): Layer {
  if (!points) return () => [];
  const rows = rowsWhere(points.length / 2);
  const spacing = Math.sqrt((box[2] * box[3]) / rows.length);
  return (k) => [{ dots: points, rows, fill, radius: clamp(0.075 * k * spacing, 0.6, 3.5) }];
}

export function stack(...layers: (Layer | null | false)[]): Layer {
  return (k) => layers.flatMap((layer) => (layer ? layer(k) : []));
}
