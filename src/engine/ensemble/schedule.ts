import type { Ranking, SampleReport } from "../results.js";
import { FEWEST_EFFECTIVE_SAMPLES, margin } from "../statistics/standing.js";

/** When a run checks itself and when it ends. It is all in steps, so no clock can change a result. */
export interface Schedule {
  blockSteps: number;
  burnIn: number;
  /** The most steps of each chain. */
  budget: number;
  /** The margin on the share at which to stop early, or null to take every step. */
  precision: number | null;
  /** Whether checks follow one another closely, so that a run overshoots its goal by little. */
  close?: boolean;
}

/** The budget, in blocks of each chain: up to about a minute of one core. */
export const BUDGET_BLOCKS = 4096;
/** The paper's run. A flip chain with stuck units cannot converge, so it goes no further by itself. */
export const PAPER_STEPS = 1_000_000;

/** With no reference plan there is no share to pin down. This many put the mean within 0.045 sd. */
const EFFECTIVE_WITHOUT_REFERENCE = 2_000;
/** Chains that have not moved after this many blocks will not. */
const STILL_BLOCKS = 64;
/** How many times as many samples the next check has: at most, and at least while the chains disagree. */
const GROWTH = { most: 4, unconverged: 2 };
const CLOSE_GROWTH = { most: 2, unconverged: 1.25 };

function wholeBlocks({ blockSteps, budget }: Schedule, steps: number): number {
  return Math.min(budget, blockSteps * Math.ceil(steps / blockSteps));
}

export function firstCheck(schedule: Schedule): number {
  return wholeBlocks(schedule, schedule.burnIn + 1.5 * schedule.blockSteps);
}

/** How many times as many samples the goal needs. It is met at 1 or less. */
function shortfall(ranking: Ranking, precision: number, unconverged: number): number {
  const { shareBelow, shareInterval, effectiveSamples, converged } = ranking;
  const forGoal =
    shareBelow === null || shareInterval === null
      ? EFFECTIVE_WITHOUT_REFERENCE / effectiveSamples
      : (margin(shareBelow, shareInterval) / precision) ** 2;
  return converged ? forGoal : Math.max(unconverged, forGoal, FEWEST_EFFECTIVE_SAMPLES / effectiveSamples);
}

export interface Decision {
  stopped: SampleReport["stopped"];
  /** The step of the next check, and a guess at the last. */
  next: number;
  expected: number;
}

export function decide(schedule: Schedule, step: number, ranking: Ranking | null, moved: boolean): Decision {
  const { burnIn, budget, precision, blockSteps } = schedule;
  const growth = schedule.close ? CLOSE_GROWTH : GROWTH;
  const times = (factor: number): number => wholeBlocks(schedule, burnIn + (step - burnIn) * factor);
  if (precision === null) {
    return { stopped: step >= budget ? "steps" : null, next: times(growth.most), expected: budget };
  }
  const needed = ranking && moved ? shortfall(ranking, precision, growth.unconverged) : Infinity;
  const hopeless = step >= budget || (!moved && step - burnIn >= STILL_BLOCKS * blockSteps);
  // A tenth more than the estimate, so that the next check is likely to be the last.
  const factor = 1.1 * Math.max(needed, 1.1);
  return {
    stopped: needed <= 1 ? "precision" : hopeless ? "budget" : null,
    next: times(Math.min(growth.most, factor)),
    expected: times(factor),
  };
}
