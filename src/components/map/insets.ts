/** Chooses the parts of a map to show again, larger, where its districts are too small to label. */
import type { Plan } from "../../engine/model.js";
import { boxOf, fit, holds, type Box, type Geography } from "./geography.js";
import { districtLabels, type Label } from "./labels.js";
import { ROOM } from "./lettering.js";
import type { Town } from "./towns.js";

export interface Insets {
  /** Squares of the plane, from west to east, or on a tall map from north to south. */
  windows: Box[];
  /** The side of each on the screen. */
  side: number;
  columns: number;
  /** True where they fit beside the map, and false where they go below it. */
  areBeside: boolean;
}

/** Pixels between insets, and above each for its name. */
export const GAP = 10;
export const CAPTION = 20;

const MOST = 4;
const LONGEST_NAME = 19;
const SMALLEST = 140;
const LARGEST = 280;
/** An inset that enlarges less than this is not worth its room. */
const LEAST_GAIN = 2;

/** The room that a district wants in an inset, as a share of its side. */
const COMFORT = 1 / 13;

/** Each time, the square that gives room to the most districts that still lack it. */
function windowsFor(labels: Label[], k: number, side: number, least: number): Box[] {
  const windows: Box[] = [];
  let small = labels.filter(({ room }) => room > 0 && room * k < least);
  while (small.length > 0 && windows.length < MOST) {
    let best = { gain: 0, near: [] as Label[], box: [0, 0, 0, 0] as Box };
    for (let span = side / k / LEAST_GAIN; span > side / k / 40; span /= 1.2) {
      for (const { x, y } of small) {
        const near = small.filter(
          (other) => Math.max(Math.abs(other.x - x), Math.abs(other.y - y)) < 0.55 * span,
        );
        const [left, top, right, bottom] = boxOf(near.flatMap(({ x, y }) => [x, y]));
        const square = (half: number): Box => {
          const [x, y] = [(left + right) / 2, (top + bottom) / 2];
          return [x - half, y - half, x + half, y + half];
        };
        // Room counts up to a comfortable size. Of equal squares the widest wins, as it shows the most around.
        const gain = near
          .filter(({ x, y }) => holds(square(0.42 * span), x, y))
          .reduce((sum, { room }) => sum + Math.min(1, room / span / COMFORT), 0);
        if (gain > best.gain) best = { gain, near, box: square(span / 2) };
      }
    }
    // A lone district makes do with a line to its label, unless there is a place to fill.
    const isTiny = best.near.some(({ room }) => room * k < least / 2);
    const isWelcome = best.gain > 0 && (windows.length < 2 || (windows.length === MOST - 1 && isTiny));
    if (best.near.length < 2 && !isWelcome) break;
    windows.push(best.box);
    small = small.filter(({ x, y }) => !holds(best.box, x, y));
  }
  return windows;
}

/** The insets for a whole map of some height, within some width. They take at most a quarter from the map. */
export function insetsFor(geography: Geography, plan: Plan | null, width: number, height: number): Insets {
  const { k } = fit(geography.box, width, height, GAP);
  const across = k * geography.box[2];
  const spare = Math.max(width - across - 2 * GAP, width / 4);
  const sideIn = (room: number, count: number, extra = 0): number =>
    Math.floor(Math.min(LARGEST, (room + GAP) / count - GAP - extra));
  const arrange = (count: number): Omit<Insets, "windows"> => {
    const [beside] = [1, 2]
      .map((columns) => {
        const side = Math.min(
          sideIn(spare - GAP, columns),
          sideIn(height, Math.ceil(count / columns), CAPTION),
        );
        return { side, columns, areBeside: true };
      })
      .sort((a, b) => b.side - a.side);
    if (beside.side >= SMALLEST) return beside;
    const columns = Math.min(count, width < MOST * (SMALLEST + GAP) ? 2 : MOST);
    return { side: sideIn(width, Math.max(1.6, columns)), columns, areBeside: false };
  };
  // With hundreds of districts no four insets would do, and the reader zooms.
  const labels =
    plan && geography.borders && plan.districts.length <= 250 ? districtLabels(geography, plan) : [];
  // On a large map a label fits long before the links around it can be read.
  const windows = windowsFor(labels, k, Math.max(1, arrange(MOST).side), Math.max(ROOM, across / 70));
  const along = +(geography.box[3] > geography.box[2]);
  windows.sort((a, b) => a[along] - b[along]);
  return { windows, ...arrange(Math.max(1, windows.length)) };
}

/** An inset's largest town, with the next where that is nearly as large. Empty without towns. */
export function insetName([left, top, right, bottom]: Box, towns: Town[]): string {
  const rim = (right - left) / 12;
  const [first, second] = towns.filter(({ x, y }) =>
    holds([left + rim, top + rim, right - rim, bottom - rim], x, y),
  );
  const both = second?.population > 0.6 * first?.population ? `${first.text}–${second.text}` : "";
  return both && both.length <= LONGEST_NAME ? both : (first?.text ?? "");
}
