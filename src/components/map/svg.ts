import type { Colours } from "../appearance/theme.js";
import { clamp } from "../element/clamp.js";
import { holds, type Box, type View } from "./geography.js";
import type { Placed } from "./lettering.js";
import { trace, type Mark, type Pen } from "./marks.js";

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

/** Gives an element new children, and keeps those that have not changed. Text is slow to lay out again. */
export function patch(parent: Element, children: Element[]): void {
  const before = [...parent.children];
  children.forEach((child, i) => {
    if (!before[i]) parent.append(child);
    else if (!before[i].isEqualNode(child)) before[i].replaceWith(child);
  });
  for (const child of before.slice(children.length)) child.remove();
}

function round(x: number): number {
  return Math.round(100 * x) / 100;
}

/** Pixels beyond the frame at which lines are stopped. */
const FENCE = 20;

/**
 * A pen whose lines run along a fence where they would pass it, which changes nothing within. resvg drops a whole
 * inset if a shape reaches far outside it.
 */
function fenced(
  clip: Box,
  draw: (command: "M" | "L", x: number, y: number) => void,
): Pick<Pen, "moveTo" | "lineTo"> {
  const fence = clip.map((side, i) => side + (i < 2 ? -FENCE : FENCE)) as Box;
  const put = (command: "M" | "L", x: number, y: number): void =>
    draw(command, clamp(x, fence[0], fence[2]), clamp(y, fence[1], fence[3]));
  let from = [0, 0];
  return {
    moveTo(x, y) {
      put("M", x, y);
      from = [x, y];
    },
    lineTo(x, y) {
      const [x0, y0] = from;
      from = [x, y];
      const crossings = fence.map((side, i) => (i % 2 ? (side - y0) / (y - y0) : (side - x0) / (x - x0)));
      for (const t of crossings.filter((t) => t >= 0 && t <= 1).sort((a, b) => a - b))
        put("L", x0 + t * (x - x0), y0 + t * (y - y0));
      if (holds(fence, x, y)) put("L", x, y);
    },
  };
}

export function markElements(document: Document, marks: Mark[], view: View, clip: Box): SVGElement[] {
  return marks.flatMap((mark) => {
    let d = "";
    const at = (x: number, y: number): string => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;
    const pen = {
      ...fenced(clip, (command, x, y) => (d += command + at(x, y))),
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
      // `opacity` would make a layer of the path, which is slower to draw.
      "stroke-opacity": mark.stroke && mark.opacity,
      "fill-opacity": mark.fill && mark.opacity,
    });
  });
}

/** A district's label on a plate, and a place's name on a halo, so that both can be read over links. */
export function labelElements(document: Document, labels: Placed[], colours: Colours): SVGElement[] {
  const { text: ink, background } = colours;
  const make = svgElement.bind(null, document);
  const pointers = labels.flatMap(({ anchor, district, box: [left, top, right, bottom] }) => {
    if (!anchor) return [];
    const [cx, cy] = anchor;
    if (district < 0) return make("circle", { cx, cy, r: 2.6, fill: ink, stroke: background });
    const line = { x1: cx, y1: cy, x2: (left + right) / 2, y2: (top + bottom) / 2 };
    return [
      make("line", { ...line, stroke: ink, "stroke-width": 0.8 }),
      make("circle", { cx, cy, r: 1.3, fill: ink }),
    ];
  });
  const words = labels.flatMap(
    ({ text, district, size, weight, anchor, box: [left, top, right, bottom] }) => {
      const halo = {
        stroke: background,
        "stroke-width": 3,
        "stroke-opacity": 0.85,
        "stroke-linejoin": "round",
      };
      // The width of a name is an estimate, so it is set from the side of its dot.
      const side = district >= 0 || !anchor ? 1 : left > anchor[0] ? 0 : right < anchor[0] ? 2 : 1;
      const name = make("text", {
        x: left + (side * (right - left)) / 2,
        y: (top + bottom) / 2 + 0.35 * size,
        "text-anchor": ["start", "middle", "end"][side],
        "font-size": size,
        "font-weight": weight,
        fill: ink,
        ...(district < 0 && { ...halo, "paint-order": "stroke" }),
      });
      name.textContent = text;
      if (district < 0) return name;
      const [width, height] = [right - left, bottom - top];
      const plate = { x: left, y: top, width, height, rx: height / 2, fill: background };
      return [make("rect", { ...plate, stroke: colours.muted, "stroke-width": 0.6 }), name];
    },
  );
  return [...pointers, ...words];
}
