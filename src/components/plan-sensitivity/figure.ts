import { gridX, rect, text } from "@observablehq/plot";
import { group } from "d3-array";
import { InputError } from "../../engine/errors.js";
import { sensitivitySentence } from "../../engine/report/verdict.js";
import type { SensitivityRow } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { AXIS_HEIGHT, chart, horizontalAxis, label, textWidth } from "../chart/plot.js";
import { writeShare } from "../chart/scores.js";
import { estimates, shareTicks, tails, tailsKey, tiesKey, type Estimate } from "../chart/share-marks.js";
import type { Drawn, FigureContext } from "../figure/figure.js";
import "../chart/phrases.js";
import { rowStanding, rowValue } from "./words.js";

/** Pixels for each row. */
const ROW = 23;

type Placed = SensitivityRow & { row: number };

/** A forest plot: the reference plan's place in the ensemble under each setting, with its interval. */
export function sensitivityFigure(study: Study, context: FigureContext): Drawn {
  const { t, format, colours, width, locale } = context;
  const report = study.results.sensitivity;
  if (!report?.rows.length) throw new InputError(t("sensitivity.empty"));

  const headings: { row: number; words: string }[] = [];
  const rows: Placed[] = [];
  let next = 0.6;
  for (const [setting, members] of group(report.rows, (row) => row.setting)) {
    headings.push({ row: next++, words: t(`sensitivity.${setting}`) });
    for (const member of members) rows.push({ ...member, row: next++ });
    next += 0.2;
  }
  const bottom = next - 0.5;
  const known = rows.filter((row): row is Placed & { shareBelow: number } => row.shareBelow !== null);
  const colour = (row: Placed) => (row.converged ? colours.accent : colours.warning);
  const name = (row: Placed) => `${rowValue(row, context)}${row.admissible === false ? " †" : ""}`;
  const figure = (row: (typeof known)[number]) => {
    const share = writeShare(format, row.shareBelow);
    return row.converged ? share : `(${share})`;
  };

  const [marginLeft, marginRight] = [16 + Math.max(...rows.map((row) => textWidth(name(row)))), 62];
  const ticks = shareTicks(context, width - marginLeft - marginRight);
  const weighted = (current: boolean) => {
    const style = { y: "row", fontWeight: current ? 700 : 400, fill: colours.text };
    const own = (row: Placed) => row.current === current;
    return [
      text(rows.filter(own), { ...style, text: name, frameAnchor: "left", dx: 6 - marginLeft }),
      text(known.filter(own), { ...style, text: figure, frameAnchor: "right", dx: marginRight - 6 }),
    ];
  };
  const band = (some: { row: number }[], half: number, fill: string) =>
    rect(some, {
      y1: ({ row }) => row - half,
      y2: ({ row }) => row + half,
      insetLeft: -marginLeft,
      insetRight: -marginRight,
      fill,
    });

  const [title, description] = [t("sensitivity.title"), sensitivitySentence(report, t, locale)];
  const { svg } = chart(context, `${t("sensitivity.alt")} ${description}`, {
    height: Math.round(bottom * ROW) + AXIS_HEIGHT,
    marginTop: 0,
    marginBottom: AXIS_HEIGHT,
    marginLeft,
    marginRight,
    x: { domain: [0, 1] },
    y: { domain: [bottom, 0] },
    marks: [
      band(
        rows.filter((row) => row.current),
        0.5,
        colours.surface,
      ),
      gridX(ticks.values.slice(1, -1), { stroke: colours.grid, strokeOpacity: 1 }),
      tails(context, 0, bottom),
      band(headings, 0.6, colours.background),
      horizontalAxis(context, ticks, t("chart.shareBelow"), bottom),
      text(headings, {
        y: "row",
        text: "words",
        frameAnchor: "left",
        dx: -marginLeft,
        dy: 2,
        fontWeight: 600,
      }),
      weighted(false),
      weighted(true),
      estimates(
        context,
        known.map((row): Estimate => ({ ...row, colour: colour(row) })),
      ),
      rows
        .filter((row) => row.shareBelow === null)
        .map((row) => {
          const fill = row.error === null ? colours.muted : colours.warning;
          return label(context, rowStanding(row, context), { x: 0.5, y: row.row, fontWeight: 400, fill });
        }),
    ],
  });
  const when = <T>(shown: boolean, item: T) => (shown ? [item] : []);
  return {
    svg,
    title,
    description,
    legend: [
      { label: t("sensitivity.estimate"), colour: colours.accent, mark: "dot" },
      ...when(
        known.some((row) => !row.converged),
        {
          label: t("sensitivity.hollow"),
          colour: colours.warning,
          mark: "line" as const,
        },
      ),
      ...tiesKey(context, known, colours.accent),
      tailsKey(context),
      { label: t("sensitivity.currentRows"), colour: colours.surface, mark: "box" },
      ...when(
        rows.some((row) => row.admissible === false),
        {
          label: t("sensitivity.inadmissible"),
          colour: "none",
          mark: "dot" as const,
        },
      ),
    ],
  };
}
