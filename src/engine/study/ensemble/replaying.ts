/** Runs chains again, and tells whether those of a saved study can be. Other random numbers would give other plans. */

import { stateAt, type Chain, type ChainSpec, type Checkpoint } from "../../ensemble/chain.js";
import { InputError } from "../../errors.js";
import type { Problem } from "../../problem/problem.js";
import type { SampleReport } from "../../results.js";
import { SAMPLER_REVISION, type SavedEnsemble } from "../../saved/saved.js";
import { runTask, sliceMilliseconds } from "../../worker/pool.js";
import type { Analysis } from "../analysis/analysis.js";

/** What replaying needs of a run. */
interface Sampling {
  analysis: Analysis;
  chains: Chain[];
  report: SampleReport | null;
}

const trials = new WeakMap<Chain, Promise<boolean>>();

function origin({ analysis, chains }: Sampling): SavedEnsemble | null {
  const sample = analysis.stages.saved?.sample;
  return sample?.chains === chains ? sample : null;
}

export function samplerRevisionOf(sampling: Sampling): number {
  return origin(sampling)?.samplerRevision ?? SAMPLER_REVISION;
}

/** The plan at step `until`, by running a chain on from a checkpoint. */
export async function runOn(
  problem: Problem,
  spec: ChainSpec,
  from: Checkpoint,
  until: number,
): Promise<Uint16Array> {
  // Nothing is recorded during a burn-in.
  const task = { problem, spec: { ...spec, burnIn: Infinity }, until };
  let state = stateAt(from);
  while (state.step < until) {
    ({ state } = await runTask("runChain", { ...task, state, milliseconds: sliceMilliseconds() }));
  }
  return state.assignment;
}

/** Runs the chain from its start to the first stored plan that differs from that, and compares the two. */
async function retraces(problem: Problem, { spec, checkpoints, state: last }: Chain): Promise<boolean> {
  const [first] = checkpoints;
  const same = (a: Uint16Array, b: Uint16Array): boolean => a.every((district, u) => district === b[u]);
  const next = checkpoints.findIndex(({ assignment }) => !same(assignment, first.assignment));
  const goal = checkpoints[next] ?? last;
  const from = checkpoints.at(next < 0 ? -1 : next - 1)!;
  return same(await runOn(problem, spec, from, goal.step), goal.assignment);
}

/** The revision must be ours, and in case a change to a sampler has left that as it was, a trial must agree. */
export async function canReplay(sampling: Sampling, chain: Chain): Promise<boolean> {
  if (!origin(sampling)) return true;
  if (samplerRevisionOf(sampling) !== SAMPLER_REVISION) return false;
  if (!trials.has(chain)) trials.set(chain, retraces(sampling.analysis.problem(), chain));
  return trials.get(chain)!.catch((error: unknown) => {
    trials.delete(chain);
    throw error;
  });
}

export async function checkReplay(sampling: Sampling, chain: Chain): Promise<void> {
  if (await canReplay(sampling, chain)) return;
  const { version } = sampling.report!.methods;
  throw new InputError(
    `This study was sampled by traveling-mailman ${version}, whose sampler took other steps, so that plan cannot be recovered here.`,
    `Its results and its best plan stand. Use version ${version} for the other plans, or sample again.`,
  );
}
