import { InputError } from "../errors.js";

/** Visits to nodes and points of the tree: about half a minute's work. */
const MOST_STEPS = 1.5e9;

export function tooIntricate(): InputError {
  return new InputError(
    "The loops among these points would take too long to find: too many pairs face each other across empty space, " +
      "as they do along densely sampled lines or across oceans.",
    "Use fewer points, or a smaller region.",
  );
}

/** Bounds the work of persistence by a count, so that every machine refuses the same points. */
export class Budget {
  constructor(private left = MOST_STEPS) {}

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw tooIntricate();
  }
}
