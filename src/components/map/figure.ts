import type { FigureContext } from "../figure/figure.js";
import { fit, type Box } from "./geography.js";
import { placeLabels } from "./labels.js";
import "./strings.js";
import { labelElements, markElements, svgElement } from "./svg.js";
import type { Picture } from "./targets.js";

const MARGIN = 8;

/** The whole of a map as SVG. Without a picture, it says why there is none. */
export function mapSvg(
  picture: Picture | null,
  { document, width, colours, t }: FigureContext,
): SVGSVGElement {
  const box = picture?.geography.box;
  const height = box
    ? Math.round(Math.min(1.1 * width, ((width - 2 * MARGIN) * box[3]) / box[2] + 2 * MARGIN))
    : 40;
  const svg = svgElement(document, "svg", {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  }) as SVGSVGElement;
  if (!picture) {
    const text = svgElement(document, "text", { y: 24, "font-size": 13, fill: colours.muted });
    text.textContent = t("map.noCoordinates");
    svg.append(text);
    return svg;
  }
  const view = fit(picture.geography.box, width, height, MARGIN);
  const clip: Box = [0, 0, width, height];
  const marks = picture.layers.flatMap((layer) => layer(view.k));
  svg.append(
    ...markElements(document, marks, view, clip),
    ...labelElements(document, placeLabels(picture.labels, view, width, height), colours),
  );
  return svg;
}
