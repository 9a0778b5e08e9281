import { dot, gridX, rect, ruleY, text } from "@observablehq/plot";
import { extent, groups, sort } from "d3-array";
import { InputError } from "../../engine/errors.js";
import type { Study } from "../../engine/study/study.js";
import { onlyTooClose, writeRange } from "../chart/firmness.js";
import { append, AXIS_HEIGHT, chart, horizontalAxis, shorten } from "../chart/plot.js";
import { faded, shareTicks, tails, tailsKey } from "../chart/share-marks.js";
import type { Drawn, FigureContext, LegendItem } from "../figure/figure.js";
import { rangeDescription, rangeTitle, variantsName, whyNoRange } from "./words.js";

/** In pixels: a row with its label, the margins that the outer ticks need, and a mark's radius. */
const ROW = 46;
const MARGIN = 18;
const RADIUS = 4.5;

/** How far down its row the marks are, and their lanes where they would cover each other, in rows. */
const LINE = 0.68;
const LANES = [0, -0.11, 0.11];

/** One axis from 0 to 100%, with a row for each kind of variant and a mark for each variant. */
export function rangeFigure(study: Study, context: FigureContext): Drawn {
  const { t, colours, width } = context;
  const why = whyNoRange(study);
  if (why) throw new InputError(t(why));
  const report = study.results.sample!;
  const range = report.range!;
  const room = width - 2 * MARGIN;

  const kinds = groups(range.variants, ({ kind }) => kind).map(([, variants]) => variants);
  const rows = [
    { name: t("spread.own"), shares: [report.shareBelow!] },
    ...kinds.map((variants) => ({
      name: variantsName(variants, report, context),
      shares: variants.map(({ shareBelow }) => shareBelow),
    })),
  ].map(({ name, shares }, row) => {
    const ends = extent(shares) as [number, number];
    const value = writeRange(context, ends);
    return { row, ends, value, name: shorten(name, width - 12 - 6.6 * value.length) };
  });
  const marks = kinds.flatMap((variants, i) => {
    const taken = LANES.map(() => -Infinity);
    return sort(variants, ({ shareBelow }) => shareBelow).map(({ shareBelow, standing }) => {
      const free = taken.findIndex((last) => (shareBelow - last) * room > 1.5 * RADIUS);
      const lane = free < 0 ? taken.indexOf(Math.min(...taken)) : free;
      taken[lane] = shareBelow;
      return { shareBelow, y: i + 1 + LINE + LANES[lane], agrees: standing === report.standing };
    });
  });
  const [agreeing, differing] = [true, false].map((side) => marks.filter(({ agrees }) => agrees === side));

  const band = faded(context, colours.accent, 0.16);
  const track = {
    y1: ({ row }: { row: number }) => row + LINE - 0.22,
    y2: ({ row }: { row: number }) => row + LINE + 0.22,
  };
  const above = { y: ({ row }: { row: number }) => row + 0.24, fill: colours.text };
  const line = ({ row }: { row: number }) => row + LINE;
  const point = { x: "shareBelow", y: "y", stroke: colours.background, strokeWidth: 1 };
  const ticks = shareTicks(context, room);
  const [title, description] = [rangeTitle(range, context), rangeDescription(report, context)];
  const alt = rows.map(({ name, value }) => t("chart.labelled", { label: name, value })).join(". ");
  const { svg, x, y } = chart(context, `${t("chart.shareBelow")}. ${alt}.`, {
    height: rows.length * ROW + AXIS_HEIGHT,
    marginTop: 0,
    marginBottom: AXIS_HEIGHT,
    marginLeft: MARGIN,
    marginRight: MARGIN,
    x: { domain: [0, 1] },
    y: { domain: [rows.length, 0] },
    marks: [
      rect(rows, { ...track, fill: colours.surface }),
      rect(rows, { ...track, x1: range.shareBelow[0], x2: range.shareBelow[1], fill: band }),
      rows.map((row) => tails(context, track.y1(row), track.y2(row))),
      rows.map((row) =>
        gridX(ticks.values.slice(1, -1), {
          y1: track.y1(row),
          y2: track.y2(row),
          stroke: colours.background,
          strokeOpacity: 1,
        }),
      ),
      horizontalAxis(context, ticks, t("chart.shareBelow"), rows.length),
      text(rows, { ...above, text: "name", frameAnchor: "left", dx: -MARGIN }),
      text(rows, { ...above, text: "value", frameAnchor: "right", dx: MARGIN, fontWeight: 600 }),
      ruleY(rows, { y: line, x1: ({ ends }) => ends[0], x2: ({ ends }) => ends[1], stroke: colours.accent }),
      dot(agreeing, { ...point, r: RADIUS, fill: colours.accent }),
      dot([{ shareBelow: report.shareBelow, y: LINE }], { ...point, r: RADIUS + 2, fill: colours.reference }),
    ],
  });
  // The page's build of Plot draws no symbol but the circle.
  const diamonds = append(svg, "g", { stroke: colours.background, fill: colours.warning });
  for (const mark of differing)
    append(diamonds, "path", {
      transform: `translate(${x.apply(mark.shareBelow)},${y.apply(mark.y)})`,
      d: "M0,-7l5.5,7l-5.5,7l-5.5,-7z",
    });
  const legend: LegendItem[] = [
    ...(agreeing.length ? [{ label: t("spread.agrees"), colour: colours.accent, mark: "dot" as const }] : []),
    ...(differing.length
      ? [
          {
            label: t(onlyTooClose(range, report.standing) ? "spread.close" : "spread.differs"),
            colour: colours.warning,
            mark: "diamond" as const,
          },
        ]
      : []),
    { label: t("spread.band"), colour: band, mark: "box" },
    tailsKey(context),
  ];
  return { svg, title, description, legend };
}
