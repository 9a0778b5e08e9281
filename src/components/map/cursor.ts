import type { Camera } from "./camera.js";
import { nearestDot, unitToward } from "./pick.js";
import { anchorOf, targetsIn, type Picture, type Target } from "./targets.js";

/** What the keyboard acts on. */
export interface Stage {
  picture: Picture;
  selected: Target[];
  /** A click, a tap or Enter. `unit` is the unit there, or -1. Escape chooses null. */
  choose(target: Target | null, unit: number, byKey: boolean): void;
  /** True to take away zoom and pan. */
  isStill?: boolean;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** What the reader points at on a map, with a pointer or with keys. */
export class Cursor {
  /** What the details are of. `at` is where the pointer is, or null for the keyboard. */
  pointed: { target: Target; at: number[] | null } | null = null;
  /** The unit that the arrows move from, or -1. */
  unit = -1;

  constructor(private readonly changed: () => void) {}

  point(target: Target | null, at: number[] | null = null): void {
    this.pointed = target && { target, at };
    this.changed();
  }

  /** Answers a key, and tells whether it was one of the map's. */
  press(
    { key, shiftKey }: KeyboardEvent,
    camera: Camera,
    { picture, choose, isStill, selected }: Stage,
  ): boolean {
    const { centroids } = picture.geography;
    const arrow = ARROWS[key];
    const target = this.pointed?.target;
    const visit = (unit: number): void => {
      this.unit = unit;
      const target: Target = { kind: "unit", index: unit };
      if (!isStill) camera.reveal(onScreen(camera, picture, target));
      this.point(target);
    };
    if (!camera.frame) return false;
    if (key === "Escape") {
      if (target) this.point(null);
      else choose(null, -1, true);
    } else if (!isStill && (key === "+" || key === "=" || key === "-")) {
      camera.zoomBy(key === "-" ? 0.5 : 2, target && onScreen(camera, picture, target));
    } else if (!isStill && key === "Home") camera.goTo(null);
    else if (!isStill && arrow && shiftKey) camera.panBy(-60 * arrow[0], -60 * arrow[1]);
    else if (!arrow && !["Enter", " ", "n", "p"].includes(key.length > 1 ? key : key.toLowerCase()))
      return false;
    else if (this.unit < 0) {
      const chosen = selected.find(({ kind }) => kind === "unit");
      // A map that has been sent somewhere is entered there.
      const [left, top, right, bottom] = camera.magnification > 1 ? camera.visible() : picture.geography.box;
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      visit(chosen?.index ?? nearestDot(centroids, x, y, Infinity));
    } else if (arrow) visit(unitToward(picture.geography, this.unit, ...arrow));
    else if (key === "Enter" || key === " ") {
      if (!target || this.pointed?.at) visit(this.unit);
      choose(this.pointed!.target, this.unit, true);
    } else {
      const all = targetsIn(picture, this.unit);
      const now = all.findIndex(({ kind, index }) => kind === target?.kind && index === target.index);
      this.point(all.at((Math.max(0, now) + (key.toLowerCase() === "n" ? 1 : -1)) % all.length)!);
    }
    return true;
  }
}

export function onScreen(camera: Camera, picture: Picture, target: Target): [number, number] {
  const { k, x, y } = camera.frame!.view;
  const anchor = anchorOf(picture, target);
  return [k * anchor[0] + x, k * anchor[1] + y];
}
