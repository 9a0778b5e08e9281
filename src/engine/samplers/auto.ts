import type { Random } from "../random.js";
import type { Partition } from "../scores/partition.js";
import { ForestWalk, type Mix } from "./forest/walk.js";
import { Recom } from "./recom.js";
import { Reversible } from "./reversible.js";
import { Rounds, type Visit } from "./rounds.js";
import type { Sampler } from "./sampler.js";

const CYCLE: Mix = { resplit: 0, redraw: 0.02, cycles: 2 };

/** ReCom reaches plans that cycles cannot, and is worth more where districts have few units and a tree is cheap. */
function autoMix({ problem: { graph, rules } }: Partition): Mix {
  return { ...CYCLE, resplit: Math.min(0.5, Math.max(0.01, (2 * rules.districts) / graph.size)) };
}

/** Kept from block to block for their arrays alone. */
const walks = new WeakMap<Partition, ForestWalk>();

function onForest(plan: Partition, random: Random, mix: Mix): Visit {
  const walk = walks.get(plan) ?? new ForestWalk(plan);
  walks.set(plan, walk);
  walk.restart(random);
  return () => walk.visit(mix);
}

function oneStepOf(plan: Partition, sampler: Sampler): Visit {
  return () => sampler.advance(1) > 0 && plan.moving > 0;
}

/** A random walk takes n² steps to span a line of n units, whose one tree needs no walk at all. */
function hasNoCycle({ problem: { graph } }: Partition): boolean {
  return graph.pairA.length < graph.size;
}

/**
 * Reversible ReCom and the cycle walk in turn, whose target is the spanning-tree distribution. With regions
 * it is region-aware ReCom, and samples what `recom` does.
 */
export class Auto extends Rounds {
  constructor(plan: Partition, random: Random) {
    super(
      plan,
      plan.problem.graph.region
        ? oneStepOf(plan, new Recom(plan, random))
        : hasNoCycle(plan)
          ? oneStepOf(plan, new Reversible(plan, random))
          : onForest(plan, random, autoMix(plan)),
    );
  }
}

/** The cycle walk by itself. Where its authors change a district's tree one edge at a time, it draws a new one. */
export class CycleWalk extends Rounds {
  constructor(plan: Partition, random: Random) {
    super(plan, hasNoCycle(plan) ? () => false : onForest(plan, random, CYCLE));
  }
}
