import { countCutEdges } from "../problem/links.js";
import type { Problem } from "../problem/problem.js";
import type { ScoreName } from "../results.js";
import { availableScores } from "../scores/measures.js";
import type { Method } from "../settings.js";
import { everyNth, mostPlans, type KeptPlan } from "./kept-plans.js";

/**
 * A chain runs in blocks. Each block has a random stream of its own, named by seed, chain and block, and
 * starts from nothing but the plan. So it does not matter which worker runs it, and it can be run again.
 */
export interface ChainSpec {
  method: Method;
  seed: number;
  index: number;
  blockSteps: number;
  burnIn: number;
  acceptedOnly: boolean;
  /** The most draws to keep. */
  keep: number;
  /** How freely `auto` passes through plans below the compactness floor, from 0 to 1. */
  leniency?: number;
}

/** The plan after `step` proposals. */
export interface Checkpoint {
  step: number;
  assignment: Uint16Array;
}

export interface ChainState extends Checkpoint {
  /** Samples so far: the steps after the burn-in, or the accepted ones among them. */
  recorded: number;
  accepted: number;
  /** Accepted proposals that changed the plan. */
  moves: number;
  /** Proposals that met every other rule and came to the compactness floor, and those that it turned away. */
  floorTried: number;
  floorRefused: number;
}

/** Every `stride`-th sample, with all its scores. The arrays may be longer than `length`. */
export interface Draws {
  stride: number;
  length: number;
  step: Float64Array;
  scores: Partial<Record<ScoreName, Float64Array>>;
}

export interface Best {
  cutEdges: number;
  assignment: Uint16Array;
}

/** What a run of steps recorded. Only the draws are thinned. */
export interface Stretch {
  state: ChainState;
  /** For each number of cut edges, the samples that have it, and the step of the first. */
  counts: Map<number, number>;
  firstStep: Map<number, number>;
  /** For each set of the links, the samples that cut it. */
  setCuts: Float64Array;
  draws: Draws;
  /** The first plan met with the fewest cuts, the burn-in included. */
  best: Best;
  /** Plans at the starts of blocks, by rising step. */
  checkpoints: Checkpoint[];
  /** Evenly spaced samples, whole. Empty in a study that was baked, or saved in version 1. */
  plans: KeptPlan[];
}

export interface Chain extends Stretch {
  spec: ChainSpec;
  /** "reference", "kmeans", "random", or the name of a plan. */
  start: string;
}

/** Draws kept over all chains. It bounds memory, and with it the effective size that can be shown. */
export const KEPT_DRAWS = 2 ** 16;

/** The power of two that thins this many samples to at most `keep`. */
export function strideFor(samples: number, keep: number): number {
  let stride = 1;
  while (samples > stride * keep) stride *= 2;
  return stride;
}

export function emptyDraws(names: readonly ScoreName[], stride: number, capacity: number): Draws {
  const scores = Object.fromEntries(names.map((name) => [name, new Float64Array(capacity)]));
  return { stride, length: 0, step: new Float64Array(capacity), scores };
}

/** A chain's state with its counts at zero. */
export function stateAt(checkpoint: Checkpoint): ChainState {
  return { ...checkpoint, recorded: 0, accepted: 0, moves: 0, floorTried: 0, floorRefused: 0 };
}

/** A chain that has taken no step. */
export function emptyChain(problem: Problem, spec: ChainSpec, start: string, assignment: Uint16Array): Chain {
  return {
    spec,
    start,
    state: stateAt({ step: 0, assignment }),
    counts: new Map(),
    firstStep: new Map(),
    setCuts: new Float64Array(problem.links.weight.length),
    draws: emptyDraws(availableScores(problem.graph), 1, spec.keep),
    best: { cutEdges: countCutEdges(problem.links, assignment), assignment: assignment.slice() },
    checkpoints: [],
    plans: [],
  };
}

/** Appends those of `from` that fall on the stride of `to`. `before` samples came before the first of them. */
function copyDraws(from: Draws, before: number, to: Draws): void {
  const every = to.stride / from.stride;
  const first = every - 1 - (Math.floor(before / from.stride) % every);
  const count = Math.max(0, Math.ceil((from.length - first) / every));
  const copy = (source: Float64Array, target: Float64Array): void => {
    for (let i = 0; i < count; i++) target[to.length + i] = source[first + i * every];
  };
  copy(from.step, to.step);
  for (const [name, values] of Object.entries(from.scores)) copy(values, to.scores[name as ScoreName]!);
  to.length += count;
}

/** Checkpoints for each chain. Any other plan is replayed from the one before it. */
function mostCheckpoints(units: number): number {
  return Math.max(16, Math.min(256, 2 ** 20 / units));
}

/**
 * Adds the next stretch to a chain, in bounded memory. The outcome is the same however the steps were
 * divided into stretches. Draws already kept are never overwritten, so views of them stay valid.
 */
export function extendChain(chain: Chain, stretch: Stretch): void {
  const { spec, counts, firstStep, setCuts } = chain;
  for (const [cutEdges, count] of stretch.counts) {
    if (!counts.has(cutEdges)) firstStep.set(cutEdges, stretch.firstStep.get(cutEdges)!);
    counts.set(cutEdges, (counts.get(cutEdges) ?? 0) + count);
  }
  for (let s = 0; s < setCuts.length; s++) setCuts[s] += stretch.setCuts[s];
  if (stretch.best.cutEdges < chain.best.cutEdges) chain.best = stretch.best;

  const stride = strideFor(stretch.state.recorded, spec.keep);
  if (stride > chain.draws.stride) {
    const thinner = emptyDraws(Object.keys(chain.draws.scores) as ScoreName[], stride, spec.keep);
    copyDraws(chain.draws, 0, thinner);
    chain.draws = thinner;
  }
  copyDraws(stretch.draws, chain.state.recorded, chain.draws);

  const units = chain.state.assignment.length;
  const planStride = strideFor(stretch.state.recorded, mostPlans(spec.keep, units));
  chain.plans = everyNth([...chain.plans, ...stretch.plans], planStride);

  const blocks = Math.ceil(stretch.state.step / spec.blockSteps);
  const every = spec.blockSteps * strideFor(blocks, mostCheckpoints(units));
  chain.checkpoints = [...chain.checkpoints, ...stretch.checkpoints].filter(({ step }) => step % every === 0);
  chain.state = stretch.state;
}
