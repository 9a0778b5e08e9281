import { PAPER_STEPS, type Schedule } from "../../ensemble/schedule.js";
import { InputError } from "../../errors.js";
import type { Problem } from "../../problem/problem.js";
import { PACES, isGuarded } from "../../samplers/pace.js";
import { stuckUnits } from "../../samplers/stuck.js";
import type { Settings } from "../../settings.js";
import { whole } from "../../text.js";

export function scheduleOf(
  { method, steps, burnIn, precision }: Settings,
  problem: Problem,
  budgetBlocks: number,
): Schedule {
  const blockSteps = PACES[method].blockSteps(problem);
  const usual = PACES[method].burnIn(problem);
  if (steps !== null) {
    if (burnIn !== null && burnIn >= steps) {
      throw new InputError(
        `A burn-in of ${whole(burnIn)} leaves none of the ${whole(steps)} steps to sample.`,
        "Give more --steps, which count the burn-in, or a shorter --burn-in.",
      );
    }
    return {
      blockSteps,
      burnIn: burnIn ?? Math.min(usual, Math.floor(steps / 10)),
      budget: steps,
      precision: null,
    };
  }
  burnIn ??= usual;
  return method === "flip" && stuckUnits(problem).length > 0
    ? { blockSteps, burnIn, budget: Math.max(PAPER_STEPS, 2 * burnIn), precision: null }
    : {
        blockSteps,
        burnIn,
        budget: blockSteps * (Math.ceil(burnIn / blockSteps) + budgetBlocks),
        precision,
        close: isGuarded(method),
      };
}
