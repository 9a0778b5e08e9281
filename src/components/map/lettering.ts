/** Sets a map's labels so that none covers another. */
import { holds, type Box, type View } from "./geography.js";
import { middle, type Label } from "./labels.js";
import type { Town } from "./towns.js";

/** A label on the screen. */
export interface Placed {
  text: string;
  district: number;
  box: Box;
  size: number;
  weight: number;
  /** A place's dot, or where the line from a district's label ends when the label lies outside it. */
  anchor?: [number, number];
  isTown?: boolean;
}

export interface Surroundings {
  towns?: Town[];
  /** Parts of the plane that insets show. Districts that are too small there are left to them. */
  windows?: Box[];
  /** Parts of the screen to keep clear. */
  reserved?: Box[];
}

/** Pixels from its border at which a label fits inside its district. */
export const ROOM = 6;
/** Square pixels of map for each town's name, and the least pixels between two named towns. */
const AREA_PER_TOWN = 40_000;
const TOWN_GAP = 34;

/** Right, left, above, below, and the corners. */
// prettier-ignore
const SIDES = [[1, 0], [-1, 0], [0, -1], [0, 1], [1, -1], [-1, -1], [1, 1], [-1, 1]];

function overlaps(a: Box, b: Box): boolean {
  return a[0] <= b[2] && a[2] >= b[0] && a[1] <= b[3] && a[3] >= b[1];
}

function boxAt(x: number, y: number, across: number, up = across): Box {
  return [x - across, y - up, x + across, y + up];
}

/** The districts' labels, the names of given places, and as many of the largest towns as can be read. */
export function placeLabels(
  labels: Label[],
  view: View,
  width: number,
  height: number,
  { towns = [], windows = [], reserved = [] }: Surroundings = {},
): Placed[] {
  const placed: Placed[] = [];
  const taken = [...reserved];
  const onScreen = ({ x, y }: Pick<Label, "x" | "y">): [number, number] => [
    view.k * x + view.x,
    view.k * y + view.y,
  ];
  const inFrame = (x: number, y: number, margin = 0): boolean =>
    holds([margin, margin, width - margin, height - margin], x, y);
  const put = (label: Omit<Placed, "box">, boxes: Box[]): boolean => {
    const box = boxes.find(
      (box) =>
        inFrame(box[0], box[1]) && inFrame(box[2], box[3]) && !taken.some((other) => overlaps(box, other)),
    );
    if (box) {
      placed.push({ ...label, box });
      taken.push(box, ...(label.anchor ? [boxAt(...label.anchor, 2.5)] : []));
    }
    return !!box;
  };
  const name = (
    text: string,
    at: [number, number],
    size: number,
    weight: number,
    gap: number,
    isTown = false,
  ) => {
    const [across, up] = [
      size * (weight > 500 ? 0.31 : 0.28) * (text.length + 0.3 * text.replace(/[^A-Z]/g, "").length),
      0.55 * size,
    ];
    const boxes = (gap ? SIDES : [[0, 0], ...SIDES]).map(([dx, dy]) => {
      const reach = dx && dy ? 0.7 * gap : gap;
      return boxAt(at[0] + dx * (across + reach), at[1] + dy * (up + reach), across, up);
    });
    return put({ text, district: -1, size, weight, anchor: isTown ? at : undefined, isTown }, boxes);
  };

  // The places that were asked for come first, and then the largest towns, which readers steer by.
  const places = labels.filter(({ district, ...at }) => district < 0 && inFrame(...onScreen(at)));
  for (const place of places) if (place.room === 0) taken.push(boxAt(...onScreen(place), 4.5));
  for (const place of places) name(place.text, onScreen(place), 12, 600, place.room ? 0 : 8);

  const districts = labels.flatMap((label) => {
    if (label.district < 0) return [];
    // A district whose middle is out of sight is labelled amid what can be seen of it.
    const seen = inFrame(...onScreen(label), 9)
      ? []
      : (label.spare?.() ?? []).filter((_, i, xy) =>
          inFrame(...onScreen({ x: xy[i & ~1], y: xy[i | 1] }), 14),
        );
    const [x, y] = onScreen(seen.length > 0 ? middle(seen) : label);
    const room = seen.length > 0 ? ROOM : label.room * view.k;
    const size = room > 36 ? 14 : room > 14 ? 12 : 10;
    const up = size * (size > 12 ? 0.8 : 0.7);
    const across = Math.max(up, size * (0.3 * label.text.length + 0.22));
    const hasInset = windows.some((box) => holds(box, label.x, label.y));
    const style = { text: label.text, district: label.district, size, weight: 700 };
    const around = (reach: number): Box[] =>
      SIDES.map(([dx, dy]) => {
        const step = dx && dy ? reach / Math.SQRT2 : reach;
        return boxAt(x + dx * step, y + dy * step, across, up);
      });
    return inFrame(x, y) && !(hasInset && room < 2 * ROOM) ? { style, x, y, room, hasInset, around } : [];
  });

  const most = Math.round(2.5 + (width * height) / AREA_PER_TOWN);
  const named: [number, number][] = [];
  const candidates = towns.filter((town) => inFrame(...onScreen(town), 4)).slice(0, 12 * most);
  const nameTowns = (some: Town[]): void => {
    for (const town of some) {
      // Villages are named only where no city is in sight.
      if (town.population === 0 && candidates[0].population > 20_000) return;
      const at = onScreen(town);
      const isLarge = town.population >= Math.max(50_000, candidates[0].population / 6);
      // Near a larger town, it is a suburb.
      const gap = isLarge ? TOWN_GAP / 2 : Math.max(TOWN_GAP, width / 18);
      if (named.length >= most || named.some(([x, y]) => Math.hypot(x - at[0], y - at[1]) < gap)) continue;
      if (
        taken.some((box) => overlaps(box, boxAt(...at, 2))) ||
        places.some(({ text }) => text.toLowerCase() === town.text.toLowerCase())
      )
        continue;
      const size = (isLarge ? 12 : 11) + +(width > 560);
      if (name(town.text, at, size, isLarge ? 600 : 400, 5, true)) named.push(at);
    }
  };
  // A label with little room has nowhere else to go, so it keeps its place from the towns.
  const isTight = ({ room }: { room: number }): boolean => room >= ROOM && room < 3 * ROOM;
  const inside = ({ style, room, around }: (typeof districts)[number]): boolean =>
    room >= ROOM &&
    put(
      style,
      [0, 0.4, 0.8].flatMap((share) => around(Math.min(40, share * room))),
    );
  const early = Math.ceil(most / 2);
  for (const town of candidates.slice(0, 2)) nameTowns([town]);
  const outside = districts.filter((district) => isTight(district) && !inside(district));
  nameTowns(candidates.slice(2, early));
  outside.push(...districts.filter((district) => !isTight(district) && !inside(district)));
  for (const { style, x, y, hasInset, around } of outside) {
    if (!hasInset) put({ ...style, anchor: [x, y] }, [15, 22, 30, 40, 52, 66].flatMap(around));
  }
  nameTowns(candidates.slice(early));
  // In a steady order, so that few elements change from one drawing to the next.
  return placed.sort((a, b) => a.district - b.district);
}
