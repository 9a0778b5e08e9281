import type { Colours } from "../appearance/theme.js";
import type { Box, View } from "./geography.js";
import type { Placed } from "./labels.js";
import { trace, type Mark } from "./marks.js";

/** Makes an SVG element, leaving out attributes that are undefined. */
export function svgElement(
  document: Document,
  tag: string,
  attributes: Record<string, string | number | undefined>,
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined)
      element.setAttribute(name, String(typeof value === "number" ? round(value) : value));
  }
  return element;
}

function round(x: number): number {
  return Math.round(100 * x) / 100;
}

export function markElements(document: Document, marks: Mark[], view: View, clip: Box): SVGElement[] {
  return marks.flatMap((mark) => {
    let d = "";
    const at = (x: number, y: number): string => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;
    const pen = {
      moveTo: (x: number, y: number) => (d += `M${at(x, y)}`),
      lineTo: (x: number, y: number) => (d += `L${at(x, y)}`),
      rect: (x: number, y: number, w: number, h: number) =>
        (d += `M${at(x, y)}h${round(w)}v${round(h)}h${round(-w)}z`),
      arc(_x: number, _y: number, radius: number) {
        const r = round(radius);
        d += `a${r} ${r} 0 1 0 ${-2 * r} 0a${r} ${r} 0 1 0 ${2 * r} 0`;
      },
    };
    trace(pen, mark, view, clip);
    if (!d) return [];
    return svgElement(document, "path", {
      d,
      fill: mark.fill ?? "none",
      "fill-rule": "paths" in mark && mark.fill ? "evenodd" : undefined,
      stroke: mark.stroke,
      "stroke-width": mark.stroke && mark.width,
      "stroke-linejoin": mark.stroke && "round",
      "stroke-dasharray": mark.dash?.join(" "),
      opacity: mark.opacity,
    });
  });
}

/** Each label on a plate, so that it can be read over links. */
export function labelElements(document: Document, labels: Placed[], colours: Colours): SVGElement[] {
  return labels.flatMap(({ text, district, size, box: [left, top, right, bottom] }) => {
    const plate = svgElement(document, "rect", {
      x: left,
      y: top,
      width: right - left,
      height: bottom - top,
      rx: district < 0 ? 3 : (bottom - top) / 2,
      fill: colours.background,
      opacity: 0.9,
    });
    const words = svgElement(document, "text", {
      x: (left + right) / 2,
      y: (top + bottom) / 2 + 0.35 * size,
      "text-anchor": "middle",
      "font-size": size,
      "font-weight": district < 0 ? 500 : 700,
      fill: colours.text,
    });
    words.textContent = text;
    return [plate, words];
  });
}
