/** Cases that run chains on the calling thread, and are timed by the processor's clock. */

import { emptyChain, extendChain, type Chain } from "../src/engine/ensemble/chain.js";
import { seriesOf } from "../src/engine/ensemble/pooled.js";
import { runChain } from "../src/engine/ensemble/run.js";
import { createStudy, type Method, type StudyOptions } from "../src/engine/index.js";
import { adjacencyLinks, NO_LINKS } from "../src/engine/problem/links.js";
import type { Problem } from "../src/engine/problem/problem.js";
import { tuneLeniency } from "../src/engine/samplers/auto.js";
import { PACES } from "../src/engine/samplers/pace.js";
import { diagnose } from "../src/engine/statistics/diagnostics.js";
import { seek } from "../src/engine/study/ensemble/starts.js";
import { UNWATCHED } from "../src/engine/study/runs/job.js";

/** What a chain is scored on: the study's network, pairs of neighbours as without points, or nothing. */
export type Scored = "network" | "adjacency" | "nothing";

export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export async function started(options: StudyOptions): Promise<{ problem: Problem; assignment: Uint16Array }> {
  const analysis = await createStudy(options).loaded();
  const problem = analysis.problem();
  const origin = analysis.dataset.reference?.assignment ?? "random";
  return { problem, assignment: (await seek(problem, origin, 1, 0, UNWATCHED)).assignment };
}

function scoredOn(problem: Problem, scored: Scored): Problem {
  if (scored === "network") return problem;
  return { ...problem, links: scored === "nothing" ? NO_LINKS : adjacencyLinks(problem.graph) };
}

/** Runs a chain on in slices, as a worker does, and gives the CPU seconds that it took. */
function runOn(problem: Problem, chain: Chain, until: number, seconds = Infinity): number {
  const began = cpuSeconds();
  while (chain.state.step < until && cpuSeconds() - began < seconds) {
    extendChain(chain, runChain({ problem, spec: chain.spec, state: chain.state, until, milliseconds: 30 }));
  }
  return cpuSeconds() - began;
}

function newChain(
  problem: Problem,
  assignment: Uint16Array,
  method: Method,
  seed: number,
  burnIn: number,
): Chain {
  const blockSteps = PACES[method].blockSteps(problem);
  const leniency = method === "auto" ? tuneLeniency({ problem, assignment, seed, chain: 0 }) : 0;
  const spec = { method, seed, index: 0, blockSteps, burnIn, acceptedOnly: false, keep: 2 ** 14, leniency };
  return emptyChain(problem, spec, "reference", assignment);
}

export const CHAIN_CASES = {
  /** One chain with every score and the record, after as long a warm-up. */
  async chain(options: StudyOptions, method: Method, seconds: number, scored: Scored = "network") {
    const { problem: whole, assignment } = await started(options);
    const problem = scoredOn(whole, scored);
    const chain = newChain(problem, assignment, method, 1, 0);
    runOn(problem, chain, Infinity, seconds);
    const before = chain.state;
    const taken = runOn(problem, chain, Infinity, seconds);
    return {
      proposals: (chain.state.step - before.step) / taken,
      accepted: (chain.state.accepted - before.accepted) / taken,
      megabytes: process.resourceUsage().maxRSS / 1024,
    };
  },

  /** Effective samples of the cut edges in a CPU second, over one chain after its burn-in. */
  async effective(options: StudyOptions, method: Method, seconds: number, scored: Scored, seed: number) {
    const { problem: whole, assignment } = await started(options);
    const problem = scoredOn(whole, scored);
    const blockSteps = PACES[method].blockSteps(problem);
    const burnIn = blockSteps * Math.ceil(PACES[method].burnIn(problem) / blockSteps);
    const chain = newChain(problem, assignment, method, seed, burnIn);
    runOn(problem, chain, burnIn);
    const taken = runOn(problem, chain, Infinity, seconds);
    return diagnose(seriesOf([chain], "cutEdges").map(({ values }) => values)).effectiveSamples / taken;
  },

  /** The CPU time of the same steps with the network, over that with nothing to score. They take turns. */
  async scoring(options: StudyOptions, method: Method, seconds: number) {
    const { problem, assignment } = await started(options);
    const bare = scoredOn(problem, "nothing");
    const [scored, unscored] = [problem, bare].map((each) => newChain(each, assignment, method, 1, 0));
    const turns = Array.from({ length: 5 }, () => [
      runOn(problem, scored, Infinity, seconds / 4),
      runOn(bare, unscored, scored.state.step),
    ]).slice(1);
    const [withLinks, without] = [0, 1].map((i) => turns.reduce((total, turn) => total + turn[i], 0));
    return withLinks / without;
  },
};
