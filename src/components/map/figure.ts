import type { FigureContext } from "../figure/figure.js";
import { fit, type Box, type View } from "./geography.js";
import { CAPTION, GAP, insetName, insetsFor } from "./insets.js";
import { lettering, townsIn } from "./overlay.js";
import "./strings.js";
import { markElements, svgElement } from "./svg.js";
import type { Picture } from "./targets.js";

/** Pixels below a map for the credit. */
const CREDIT = 18;

/** The whole of a map as SVG, with its insets. Without a picture, it says why there is none. */
export function mapSvg(picture: Picture | null, context: FigureContext): SVGSVGElement {
  const { document, width, colours, t } = context;
  const text = (words: string, attributes: Record<string, string | number>): SVGElement =>
    Object.assign(svgElement(document, "text", { fill: colours.muted, ...attributes }), {
      textContent: words,
    });
  const svg = (
    children: SVGElement[],
    width: number,
    height: number,
    x?: number,
    y?: number,
  ): SVGSVGElement => {
    const element = svgElement(document, "svg", { x, y, width, height, viewBox: `0 0 ${width} ${height}` });
    element.append(...children);
    return element as SVGSVGElement;
  };
  if (!picture) return svg([text(t("map.noCoordinates"), { y: 24, "font-size": 13 })], width, 40);

  const { geography, subject, layers, showsInsets } = picture;
  const { box } = geography;
  const draw = (view: View, width: number, height: number, windows: Box[] = []): SVGElement[] => [
    ...markElements(
      document,
      layers.flatMap((layer) => layer(view.k)),
      view,
      [0, 0, width, height],
    ),
    ...lettering(picture, { view, width, height }, context, { windows }).elements(),
  ];
  const heightAt = (across: number): number =>
    Math.round(Math.min(0.95 * width, ((across - 2 * GAP) * box[3]) / box[2] + 2 * GAP));
  const plan = showsInsets ? subject.plan : null;
  const { windows, side, columns, areBeside } = insetsFor(geography, plan, width, heightAt(width));
  const across = windows.length > 0 ? columns * (side + GAP) : 0;
  const down = Math.ceil(windows.length / columns) * (side + CAPTION + GAP);
  const own = width - (areBeside ? across : 0);
  const height = Math.max(heightAt(own), areBeside ? down - GAP : 0);
  const parts = draw(fit(box, own, height, GAP), own, height, windows);

  const towns = townsIn(picture);
  const [left, top] = areBeside
    ? [own + GAP, (height - down + GAP) / 2]
    : [(width - across + GAP) / 2, height + GAP];
  windows.forEach((window, i) => {
    const x = left + (i % columns) * (side + GAP);
    const y = top + Math.floor(i / columns) * (side + CAPTION + GAP) + CAPTION;
    const frame = {
      x: x + 0.5,
      y: y + 0.5,
      width: side - 1,
      height: side - 1,
      fill: "none",
      stroke: colours.muted,
    };
    const name = insetName(window, towns) || t("map.inset");
    parts.push(
      text(name, { x, y: y - 6, "font-size": 13, "font-weight": 700, fill: colours.text }),
      svg(draw(fit(window, side, side, 0), side, side), side, side, x, y),
      svgElement(document, "rect", frame),
    );
  });
  const bottom = height + (areBeside ? 0 : down) + (towns.length > 0 ? CREDIT : 0);
  if (towns.length > 0)
    parts.push(text(t("map.credit"), { x: width, y: bottom - 3, "font-size": 10, "text-anchor": "end" }));
  return svg(parts, width, bottom);
}
