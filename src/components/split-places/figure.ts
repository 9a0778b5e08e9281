import { rect, ruleX, text } from "@observablehq/plot";
import { sort, sum } from "d3-array";
import { InputError } from "../../engine/errors.js";
import type { Study } from "../../engine/study/study.js";
import { chart, shorten, textWidth } from "../chart/plot.js";
import type { Drawn, FigureContext } from "../figure/figure.js";
import { placesDescription, whyNoPlaces } from "./words.js";

const ROW = 26;
const NAMED = 8;

/** A difference with its sign, to a decimal while it is small. */
export function signed(
  { format }: FigureContext,
  gap: number,
  digits = Math.abs(gap) < 9.95 ? 1 : 0,
): string {
  const written = format.number(gap, digits);
  return gap > 0 && /[1-9]/.test(written) ? `+${written}` : written;
}

/** The gap between the plan's count and the ensemble's mean, by county. The bars sum to the whole gap. */
export function placesFigure(study: Study, context: FigureContext): Drawn {
  const { t, colours, width } = context;
  const why = whyNoPlaces(study);
  if (why) throw new InputError(t(why));
  const places = study.results.sample!.places!;
  const named = places.counties.length > NAMED + 1 ? NAMED : NAMED + 1;
  const rest = places.counties.slice(named);
  const rows = [
    ...sort(places.counties.slice(0, named), ({ gap }) => -gap).map(({ county, gap }) => ({
      name: shorten(county, 0.42 * width),
      gap,
      fill: gap > 0 ? colours.cut : colours.barBelow,
    })),
    ...(rest.length
      ? [{ name: t("places.gap.rest"), gap: sum(rest, ({ gap }) => gap), fill: colours.bar }]
      : []),
  ].map((row, y) => ({ ...row, y, value: signed(context, row.gap) }));

  const gaps = rows.map(({ gap }) => gap);
  const [low, high] = [Math.min(0, ...gaps), Math.max(0, ...gaps)];
  const valueRoom = 6 + Math.max(...rows.map(({ value }) => textWidth(value)));
  const marginLeft =
    Math.min(0.42 * width, Math.max(...rows.map(({ name }) => textWidth(name)))) +
    6 +
    (low < 0 ? valueRoom : 0);
  const values = (side: number) =>
    text(
      rows.filter(({ gap }) => (gap < 0 ? -1 : 1) === side),
      {
        x: "gap",
        y: "y",
        text: "value",
        dx: 5 * side,
        textAnchor: side > 0 ? "start" : "end",
        fill: colours.text,
        fontWeight: 600,
      },
    );
  const alt = rows.map(({ name, value }) => t("chart.labelled", { label: name, value })).join(". ");
  const { svg } = chart(context, `${t("places.gap.axis")}. ${alt}.`, {
    height: rows.length * ROW + 24,
    marginTop: 24,
    marginBottom: 0,
    marginLeft,
    marginRight: valueRoom,
    x: { domain: [low, high > low ? high : 1] },
    y: { domain: [rows.length - 0.5, -0.5] },
    marks: [
      text([t("places.gap.axis")], { frameAnchor: "top-left", dx: -marginLeft, dy: -20 }),
      rect(rows, {
        x1: 0,
        x2: "gap",
        y1: ({ y }) => y - 0.3,
        y2: ({ y }) => y + 0.3,
        fill: ({ fill }) => fill,
      }),
      ruleX([0], { stroke: colours.muted }),
      text(rows, { y: "y", text: "name", frameAnchor: "left", dx: -marginLeft, fill: colours.text }),
      values(1),
      values(-1),
    ],
  });
  return { svg, title: t("places.title"), description: placesDescription(places, "counties", context) };
}
