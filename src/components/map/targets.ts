/** The things on a map that a reader can point at. */
import type { Colours } from "../appearance/theme.js";
import { outlinesOf } from "./districts.js";
import type { Geography, View } from "./geography.js";
import type { Label } from "./labels.js";
import type { Placed } from "./lettering.js";
import { rowsWhere, type Layer, type Mark } from "./marks.js";
import { nearestDot, nearestSegment, ringsOf, unitAt } from "./pick.js";
import type { Region } from "./region.js";
import type { Subject } from "./subject.js";

export interface Target {
  kind: "unit" | "point" | "link" | "district";
  index: number;
}

/** What a map draws, and what of it answers the pointer. */
export interface Picture {
  subject: Subject;
  geography: Geography;
  /** Bottom first. Each is painted again only when it is replaced. */
  layers: Layer[];
  labels: Label[];
  showsPoints: boolean;
  showsTowns: boolean;
  showsInsets: boolean;
  /** The links that stand out, and those that can be pointed at only once they are far enough apart. */
  boldRows: Uint32Array;
  faintRows: Uint32Array;
  /** True where the faint links are what the map is about, so that they always answer. */
  picksAnyLink?: boolean;
}

export const NO_ROWS = new Uint32Array();

/** Pixels of a typical link at which the faint ones can be told apart. */
const SPARSE = 70;

/** What is at a place of the screen, within `reach` pixels. Small things come before large ones. */
export function targetAt(
  picture: Picture,
  labels: Placed[],
  view: View,
  [px, py]: number[],
  reach: number,
): Target | null {
  const { geography, subject, boldRows, faintRows } = picture;
  const [x, y, near] = [(px - view.x) / view.k, (py - view.y) / view.k, reach / view.k];
  const pixels = subject.web.typicalLength * view.k;
  const found = (kind: Target["kind"], index = -1): Target | null => (index < 0 ? null : { kind, index });
  const label = labels.find(({ box }) => px >= box[0] && py >= box[1] && px <= box[2] && py <= box[3]);
  // Where points crowd, they must leave some of the map to the links and units.
  const dotReach = Math.min(
    near,
    Math.sqrt((geography.box[2] * geography.box[3]) / subject.web.names.length) / 4,
  );
  return (
    found("district", label?.district) ??
    (picture.showsPoints ? found("point", nearestDot(geography.points!, x, y, dotReach)) : null) ??
    found("link", nearestSegment(subject.web, boldRows, x, y, near / 2)) ??
    (picture.picksAnyLink || pixels > SPARSE
      ? found("link", nearestSegment(subject.web, faintRows, x, y, near / 3))
      : null) ??
    found("unit", unitAt(geography, x, y))
  );
}

/** A unit and then all that the keyboard can reach from it: its district, its points and its bold links. */
export function targetsIn({ subject, showsPoints, boldRows }: Picture, unit: number): Target[] {
  const { web, plan } = subject;
  const points = showsPoints ? rowsWhere(web.names.length, (point) => web.unitOf(point) === unit) : [];
  const links = boldRows.filter(
    (row) => web.unitOf(web.source[row]) === unit || web.unitOf(web.target[row]) === unit,
  );
  const all = (kind: Target["kind"], rows: Iterable<number>): Target[] =>
    Array.from(rows, (index) => ({ kind, index }));
  return [
    ...all("unit", [unit]),
    ...all("district", plan ? [plan.assignment[unit]] : []),
    ...all("point", points),
    ...all("link", links),
  ];
}

/** Where a target is on the plane. */
export function anchorOf(
  { geography, subject: { web }, labels }: Picture,
  { kind, index }: Target,
): [number, number] {
  const at = (xy: Float64Array, i: number): [number, number] => [xy[2 * i], xy[2 * i + 1]];
  if (kind === "unit") return at(geography.centroids, index);
  if (kind === "point") return at(web.xy, index);
  if (kind === "district") {
    const label = labels.find(({ district }) => district === index);
    return label ? [label.x, label.y] : [geography.box[2] / 2, geography.box[3] / 2];
  }
  const [from, to] = [at(web.xy, web.source[index]), at(web.xy, web.target[index])];
  return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
}

/** An outline around a target, on a casing that parts it from whatever is beneath. */
export function highlight(
  picture: Picture,
  target: Target,
  colours: Colours,
  width: number,
  stroke = colours.text,
): Mark[] {
  const mark = outline(picture, target);
  if (!mark) return [];
  return [
    { ...mark, stroke: colours.background, width: width + 2.5, opacity: 0.85 },
    { ...mark, stroke, width },
  ];
}

/** The links and places that a region picks out. */
export function regionMarks(picture: Picture, { links = [], dots }: Region, colours: Colours): Mark[] {
  const { cut } = picture.subject;
  return [
    ...links.flatMap((index) =>
      highlight(picture, { kind: "link", index }, colours, 3, cut[index] ? colours.cut : colours.text),
    ),
    ...(dots ? [{ ...dots, fill: colours.text, stroke: colours.background, width: 1.5 }] : []),
  ];
}

function outline({ geography, subject: { web, plan } }: Picture, { kind, index }: Target): Mark | null {
  const { shapes, centroids } = geography;
  if (kind === "link") return { segments: web, rows: [index] };
  if (kind === "point") return { dots: web.xy, rows: [index], radius: 5 };
  if (kind === "unit") {
    if (!shapes) return { dots: centroids, rows: [index], radius: 7 };
    return { paths: { xy: shapes.coordinates, start: shapes.ringStart }, rows: ringsOf(shapes, index) };
  }
  const paths = plan && outlinesOf(geography, plan)?.[index];
  return paths ? { paths, rows: rowsWhere(paths.start.length - 1) } : null;
}
