import type { Drawn, FigureContext, LegendItem } from "../figure/figure.js";
import { capitalised, namesIn, planName, roughShare, type Words } from "../map/details.js";
import { mapSvg } from "../map/figure.js";
import type { Subject } from "../map/subject.js";
import { svgElement } from "../map/svg.js";
import type { Comparison } from "./comparison.js";
import { comparisonPictures, type View } from "./picture.js";
import "./strings.js";

export function nameOf({ snapshot, plan }: Subject, words: Words): string {
  return planName(snapshot, plan!, words);
}

export function headline({ from, to, moved, movedPeople, people }: Comparison, words: Words): string {
  const plans = { from: nameOf(from, words), to: nameOf(to, words) };
  const units = moved.reduce((sum, isMoved) => sum + isMoved, 0);
  const key = units === 0 ? "same" : from.snapshot.lacking ? "titleUnits" : "title";
  const share = roughShare(movedPeople / people, words);
  return capitalised(words.t(`compare.${key}`, { ...plans, share, count: units }));
}

/** The people moved, the links, and the districts that each party leads in. */
export function explanation({ from, to, movedPeople, mended, newlyCut }: Comparison, words: Words): string {
  const { t } = words;
  const { snapshot } = from;
  const [before, after] = [from.score?.seats ?? null, to.score?.seats ?? null];
  const links = {
    mended: mended.length,
    cut: newlyCut.length,
    before: from.cutRows.length,
    after: to.cutRows.length,
  };
  return [
    snapshot.lacking ? "" : t("compare.people", { count: Math.round(movedPeople) }),
    t(snapshot.edges || words.reader ? "compare.links" : "compare.pairs", links),
    before === null || after === null
      ? ""
      : t("compare.seats", { party: namesIn(snapshot, words).parties![0], before, after }),
  ]
    .join(" ")
    .trim();
}

export function legend(
  { mended, newlyCut }: Comparison,
  view: View,
  { t, colours }: FigureContext,
): LegendItem[] {
  return [
    { label: t("compare.legendMended", { count: mended.length }), colour: colours.accent, mark: "dash" },
    { label: t("compare.legendCut", { count: newlyCut.length }), colour: colours.cut, mark: "line" },
    ...(view === "sides"
      ? []
      : [{ label: t("compare.legendMoved"), colour: colours.districts[0], mark: "box" } as const]),
  ];
}

/** Pixels between two maps, and above each for its name. */
const GAP = 24;

export function comparisonFigure(comparison: Comparison, view: View, context: FigureContext): Drawn {
  const { document, width, colours, t } = context;
  const { web } = comparison.from;
  const pictures = comparisonPictures(comparison, view, colours);
  const words = {
    title: headline(comparison, context),
    description:
      `${explanation(comparison, context)} ${web.drawn === web.rows ? "" : t("map.thinned")}`.trim(),
    legend: legend(comparison, view, context),
  };
  if (pictures.length < 2) return { svg: mapSvg(pictures[0] ?? null, context), ...words };
  const half = (width - GAP) / 2;
  const maps = pictures.map((picture) => mapSvg(picture, { ...context, width: half }));
  const height = Number(maps[0].getAttribute("height")) + GAP;
  const svg = svgElement(document, "svg", {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
  }) as SVGSVGElement;
  maps.forEach((map, i) => {
    const x = i * (half + GAP);
    const name = svgElement(document, "text", {
      x,
      y: 14,
      "font-size": 14,
      "font-weight": 700,
      fill: colours.text,
    });
    name.textContent = capitalised(nameOf(pictures[i].subject, context));
    map.setAttribute("x", String(x));
    map.setAttribute("y", String(GAP));
    svg.append(name, map);
  });
  return { svg, ...words };
}
