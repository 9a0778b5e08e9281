import polylabel from "polylabel";
import type { Plan } from "../../engine/model.js";
import { outlinesOf } from "./districts.js";
import { boxOf, type Geography, type Paths } from "./geography.js";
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
  spare?(): number[];
}

/** Each district's label, at the place farthest inside it. The roomiest come first. */
export function districtLabels(geography: Geography, plan: Plan): Label[] {
  const outlines = outlinesOf(geography, plan);
  const { centroids } = geography;
  let members: number[][] | undefined;
  const membersOf = (district: number): number[] => {
    if (!members) {
      members = plan.districts.map(() => []);
      plan.assignment.forEach((d, u) => members![d].push(centroids[2 * u], centroids[2 * u + 1]));
    }
    return members[district];
  };
  return plan.districts
    .flatMap((text, district) => {
      const outline = outlines?.[district];
      const spare = (): number[] => membersOf(district);
      if (outline?.xy.length) return { text, district, spare, ...poleOf(outline) };
      return spare().length > 0 ? { text, district, spare, ...middle(spare()) } : [];
    })
    .sort((a, b) => b.room - a.room);
}

type Spot = Pick<Label, "x" | "y" | "room">;

const poles = new WeakMap<Paths, Spot>();

function poleOf(outline: Paths): Spot {
  if (!poles.has(outline)) poles.set(outline, deepest(outline));
  return poles.get(outline)!;
}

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

/** The one of some places that is nearest to their middle. */
export function middle(places: number[]): Spot {
  const [left, top, right, bottom] = boxOf(places);
  const i = 2 * nearestDot(Float64Array.from(places), (left + right) / 2, (top + bottom) / 2, Infinity);
  return { x: places[i], y: places[i + 1], room: Math.min(right - left, bottom - top) / 2 };
}
