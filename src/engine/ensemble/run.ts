import type { Problem } from "../problem/problem.js";
import { Random } from "../random.js";
import { SAMPLERS } from "../samplers/index.js";
import { Partition } from "../scores/partition.js";
import { strideFor, type ChainSpec, type ChainState, type Stretch } from "./chain.js";
import { Recorder } from "./recorder.js";

/** A slice begins and ends with work on every set of the links, so a large network gets longer ones. */
function patience({ links }: Problem): number {
  return Math.max(1, Math.min(5, links.weight.length / 10_000));
}

/**
 * Runs a chain on from the start of a block, up to step `until`.
 * @param task.milliseconds Once this time has passed it stops early, at the end of a block.
 * @param task.stride Keeps every so many samples, in place of as many as `spec.keep` allows.
 */
export function runChain(task: {
  problem: Problem;
  spec: ChainSpec;
  state: ChainState;
  until: number;
  milliseconds: number;
  stride?: number;
}): Stretch {
  const { problem, spec, state, until } = task;
  const deadline = performance.now() + task.milliseconds * patience(problem);
  const certain = spec.acceptedOnly ? 0 : Math.min(until, state.step + spec.blockSteps) - spec.burnIn;
  const stride = task.stride ?? strideFor(Math.max(state.recorded, certain), spec.keep);
  const plan = new Partition(problem, state.assignment);
  const recorder = new Recorder(plan, spec, state, stride);
  while (recorder.step < until) {
    const random = new Random(spec.seed, spec.index, recorder.step / spec.blockSteps);
    recorder.run(
      new SAMPLERS[spec.method](plan, random, spec.leniency),
      Math.min(spec.blockSteps, until - recorder.step),
    );
    if (performance.now() >= deadline) break;
  }
  return recorder.finish();
}
