import polylabel from "polylabel";
import type { Plan } from "../../engine/model.js";
import { outlinesOf } from "./districts.js";
import { boxOf, type Box, type Geography, type Paths, type View } from "./geography.js";
import { nearestDot } from "./pick.js";

export interface Label {
  text: string;
  x: number;
  y: number;
  /** The district that it names, or -1 for the name of a place. */
  district: number;
  /** How far it is from its district's border, on the plane. With none, a place's name is set beside its dot. */
  room: number;
  /** Other places in its district, for when its own is out of sight. */
  spare?: number[];
}

/** A label on the screen: its box, and the size of its type. */
export interface Placed extends Label {
  box: Box;
  size: number;
}

/** Each district's label, at the place farthest inside it. The roomiest come first. */
export function districtLabels(geography: Geography, plan: Plan): Label[] {
  const outlines = outlinesOf(geography, plan);
  const members = plan.districts.map((): number[] => []);
  plan.assignment.forEach((d, u) =>
    members[d].push(geography.centroids[2 * u], geography.centroids[2 * u + 1]),
  );
  return plan.districts
    .flatMap((text, district) => {
      if (members[district].length === 0) return [];
      const outline = outlines?.[district];
      return {
        text,
        district,
        spare: members[district],
        ...(outline?.xy.length ? deepest(outline) : middle(members[district])),
      };
    })
    .sort((a, b) => b.room - a.room);
}

type Spot = Pick<Label, "x" | "y" | "room">;

function deepest({ xy, start }: Paths): Spot {
  const [left, top, right, bottom] = boxOf(xy);
  const precision = Math.max(right - left, bottom - top) / 60;
  const rings = Array.from(start.subarray(1), (end, r) => {
    const ring: [number, number][] = [];
    for (let i = 2 * start[r]; i < 2 * end; i += 2) {
      const last = ring.at(-1);
      if (!last || Math.abs(xy[i] - last[0]) + Math.abs(xy[i + 1] - last[1]) > precision) {
        ring.push([xy[i], xy[i + 1]]);
      }
    }
    return ring;
  }).filter((ring) => ring.length > 2);
  // polylabel searches the box of the first ring, and takes the others by the even-odd rule.
  const pole = polylabel(
    rings.sort((a, b) => b.length - a.length).concat(rings.length ? [] : [[[xy[0], xy[1]]]]),
    precision,
  );
  return { x: pole[0], y: pole[1], room: pole.distance };
}

function middle(places: number[]): Spot {
  const [left, top, right, bottom] = boxOf(places);
  const i = 2 * nearestDot(Float64Array.from(places), (left + right) / 2, (top + bottom) / 2, Infinity);
  return { x: places[i], y: places[i + 1], room: Math.min(right - left, bottom - top) / 2 };
}

/** The labels that fit in the frame without covering an earlier one or a named place, or hiding their own district. */
export function placeLabels(labels: Label[], view: View, width: number, height: number): Placed[] {
  const placed: Placed[] = [];
  const taken = labels.flatMap(({ district, room, x, y }): Box[] => {
    const [left, top] = [view.k * x + view.x - 5, view.k * y + view.y - 5];
    return district < 0 && room === 0 ? [[left, top, left + 10, top + 10]] : [];
  });
  for (const label of labels) {
    const [x, y] = inSight(label, view, width, height);
    const isPlace = label.district < 0;
    const room = label.room * view.k;
    if (!isPlace && room < 4) continue;
    const size = isPlace ? 12 : room > 36 ? 15 : room > 16 ? 12 : 10;
    const up = size * (size > 12 ? 0.85 : 0.72);
    const across = Math.max(up, size * (0.3 * label.text.length + 0.3));
    const box = (isPlace && room === 0 ? [across + 9, -across - 9] : [0])
      .map((dx): Box => [x + dx - across, y - up, x + dx + across, y + up])
      .find(
        ([left, top, right, bottom]) =>
          left >= 0 &&
          top >= 0 &&
          right <= width &&
          bottom <= height &&
          (isPlace ? taken : placed.map(({ box }) => box)).every(
            (box) => left > box[2] || right < box[0] || top > box[3] || bottom < box[1],
          ),
      );
    if (!box) continue;
    placed.push({ ...label, box, size });
    taken.push(box);
  }
  return placed;
}

/** Where a label goes on the screen: at its own place, or amid what can be seen of its district. */
function inSight({ x, y, spare = [] }: Label, view: View, width: number, height: number): [number, number] {
  const [across, down] = [(x: number) => view.k * x + view.x, (y: number) => view.k * y + view.y];
  const isInside = (x: number, y: number): boolean => x > 14 && y > 14 && x < width - 14 && y < height - 14;
  if (isInside(across(x), down(y))) return [across(x), down(y)];
  const seen: number[] = [];
  for (let i = 0; i < spare.length; i += 2) {
    if (isInside(across(spare[i]), down(spare[i + 1]))) seen.push(spare[i], spare[i + 1]);
  }
  const spot = seen.length > 0 ? middle(seen) : { x, y };
  return [across(spot.x), down(spot.y)];
}
