import { InputError } from "../errors.js";

/** Visits to nodes and points of the tree: about half a minute's work. */
const MOST_STEPS = 1e9;

export function tooIntricate(): InputError {
  return new InputError(
    "The loops among these points would take too long to find: too many pairs face each other across empty space, " +
      "as they do along densely sampled lines or across oceans, or lie a hair apart.",
    "Use fewer points or a smaller region, or round the coordinates.",
  );
}

/** Bounds the work of persistence by a count, so that a refusal does not depend on a machine's speed. */
export class Budget {
  private left = MOST_STEPS;

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw tooIntricate();
  }
}
