/** What is written over a map and its insets, alike on the screen and in a file. */
import type { FigureContext } from "../figure/figure.js";
import type { Box, View } from "./geography.js";
import { placeLabels, type Placed, type Surroundings } from "./lettering.js";
import type { Label } from "./labels.js";
import { labelElements, svgElement } from "./svg.js";
import type { Picture } from "./targets.js";
import { townsOf, type Town } from "./towns.js";

export function townsIn({ showsTowns, subject }: Picture): Town[] {
  return showsTowns ? townsOf(subject.snapshot.dataset) : [];
}

/** The labels of a view, with a frame around each part that an inset shows. */
export function lettering(
  picture: Picture,
  { view, width, height }: { view: View; width: number; height: number },
  { document, colours }: FigureContext,
  { windows = [], reserved, labels = [] }: Surroundings & { labels?: Label[] } = {},
): { placed: Placed[]; elements(): SVGElement[] } {
  const surroundings = { towns: townsIn(picture), windows, reserved };
  const placed = placeLabels([...labels, ...picture.labels], view, width, height, surroundings);
  const frame = ([left, top, right]: Box): SVGElement => {
    const side = view.k * (right - left);
    const square = { x: view.k * left + view.x, y: view.k * top + view.y, width: side, height: side };
    return svgElement(document, "rect", { ...square, fill: "none", stroke: colours.text, "stroke-width": 1 });
  };
  return { placed, elements: () => [...windows.map(frame), ...labelElements(document, placed, colours)] };
}
