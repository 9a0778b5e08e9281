import type { Random } from "../random.js";
import type { Partition } from "../scores/partition.js";
import type { Method } from "../settings.js";
import { Auto, CycleWalk } from "./auto.js";
import { Flip } from "./flip.js";
import { Recom } from "./recom.js";
import { Reversible } from "./reversible.js";
import type { Sampler } from "./sampler.js";
import { Smc } from "./smc.js";

/** A sampler moves its plan in place. */
export const SAMPLERS: Record<Method, new (plan: Partition, random: Random, leniency?: number) => Sampler> = {
  recom: Recom,
  reversible: Reversible,
  flip: Flip,
  auto: Auto,
  cycle: CycleWalk,
  smc: Smc,
};
