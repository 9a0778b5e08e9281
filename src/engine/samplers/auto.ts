import type { Problem } from "../problem/problem.js";
import { Random } from "../random.js";
import { Partition } from "../scores/partition.js";
import { ForestWalk } from "./forest/walk.js";
import { Recom } from "./recom.js";
import { Reversible } from "./reversible.js";
import { Rounds, type Sweep } from "./rounds.js";
import type { Sampler } from "./sampler.js";

/** ReCom reaches plans that cycles cannot, and is worth more where districts have few units and a tree is cheap. */
function resplitsFor({ graph, rules }: Problem): number {
  return Math.min(0.5, Math.max(0.01, (2 * rules.districts) / graph.size));
}

/** Kept from block to block for their arrays alone. */
const walks = new WeakMap<Partition, ForestWalk>();

function onForest(plan: Partition, random: Random, resplits: number, leniency: number): Sweep {
  const walk = walks.get(plan) ?? new ForestWalk(plan, resplits);
  walks.set(plan, walk);
  walk.restart(random, leniency);
  return () => walk.sweepToAdmissible();
}

function proposalsOf(plan: Partition, sampler: Sampler): Sweep {
  return () => {
    let moved = false;
    for (let i = plan.problem.rules.districts; i > 0; i--) {
      moved = (sampler.advance(1) > 0 && plan.moving > 0) || moved;
    }
    return moved;
  };
}

/** A random walk takes n² steps to span a line of n units, whose one tree needs no walk at all. */
function hasNoCycle({ graph }: Problem): boolean {
  return graph.pairA.length < graph.size;
}

/**
 * The cycle walk mixed with reversible ReCom, whose target is the spanning-tree distribution. With regions
 * it is region-aware ReCom, and samples what `recom` does.
 */
export class Auto extends Rounds {
  constructor(plan: Partition, random: Random, leniency = 0) {
    const { problem } = plan;
    super(
      plan,
      problem.graph.region
        ? proposalsOf(plan, new Recom(plan, random))
        : hasNoCycle(problem)
          ? proposalsOf(plan, new Reversible(plan, random))
          : onForest(plan, random, resplitsFor(problem), leniency),
    );
  }
}

/** The cycle walk by itself. Where its authors change a district's tree one edge at a time, it draws a new one. */
export class CycleWalk extends Rounds {
  constructor(plan: Partition, random: Random) {
    super(plan, hasNoCycle(plan.problem) ? () => false : onForest(plan, random, 0, 0));
  }
}

/** Sets the streams of trial runs apart from those of chains. */
const STREAM = -3;
/** The mean number of districts below the floor to aim for. About two sweeps in five then end admissible. */
const BELOW_FLOOR = 0.9;
const GAIN = 0.02;

/**
 * A leniency for `auto`, from a short trial run. It changes how fast the chain mixes, never what it samples.
 * The geometric mean is taken by square roots, which unlike logarithms are the same in every engine.
 */
export function tuneLeniency(task: {
  problem: Problem;
  assignment: Uint16Array;
  seed: number;
  chain: number;
}): number {
  const { problem, assignment, seed, chain } = task;
  if (problem.rules.floor === 0 || problem.graph.region || hasNoCycle(problem)) return 0;
  const walk = new ForestWalk(new Partition(problem, assignment), resplitsFor(problem));
  const { forest } = walk;
  walk.restart(new Random(seed, chain, 0, STREAM), 0.5 / problem.rules.districts);
  const sweeps = Math.min(128, Math.max(32, 128_000 / problem.graph.size));
  let mean = 1;
  for (let part = 0; part < 16; part++) {
    for (let i = 0; i < sweeps; i++) {
      walk.sweep();
      const next = forest.leniency * (1 + GAIN * (BELOW_FLOOR - Math.min(3, forest.belowFloor())));
      forest.leniency = Math.min(1, next);
    }
    if (part >= 8) mean *= Math.sqrt(Math.sqrt(Math.sqrt(forest.leniency)));
  }
  return mean;
}
