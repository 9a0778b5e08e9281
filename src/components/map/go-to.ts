import type { Study } from "../../engine/study/study.js";
import { setFocus } from "./focus.js";
import { boxOf } from "./geography.js";
import type { Label } from "./labels.js";
import type { Region } from "./region.js";
import { subjectOf, type Web } from "./subject.js";

/** The least reach of a region to each side, on the plane. */
const NEAREST = 6;

/** The region around a place, with some links picked out and their far ends named. */
export function regionAround(
  web: Web,
  { name, x, y }: { name: string; x: number; y: number },
  links: { row: number; end: number; name: string }[],
): Region {
  const spots = [
    { name, x, y },
    ...links.map(({ name, end }) => ({ name, x: web.xy[2 * end], y: web.xy[2 * end + 1] })),
  ];
  const dots = Float64Array.from(spots.flatMap(({ x, y }) => [x, y]));
  const [left, top, right, bottom] = boxOf(dots);
  const side = Math.max(right - left, bottom - top);
  const around = Math.max(NEAREST, side > 0 ? side / 4 : web.typicalLength);
  return {
    box: [left - around, top - around, right + around, bottom + around],
    labels: spots.map(({ name, x, y }): Label => ({ text: name, x, y, district: -1, room: 0 })),
    links: links.map(({ row }) => row),
    dots: { dots, rows: spots.map((_, i) => i), radius: 4 },
  };
}

/** Sends a study's maps to one of its points, under a name. */
export function goToPoint(study: Study, point: number, name: string): void {
  const { web } = subjectOf(study.snapshot!, null);
  const region = regionAround(web, { name, x: web.xy[2 * point], y: web.xy[2 * point + 1] }, []);
  setFocus(study, region);
}
