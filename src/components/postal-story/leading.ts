import { bothNetworks } from "../../engine/range/findings.js";
import type { Study } from "../../engine/study/study.js";

/** Whether the finished study is on the paper's network where a story should lead with the local one. */
export function shouldTurn({ results: { sample }, runs, settings }: Study): boolean {
  const finished = sample && runs.sample.status === "done";
  return Boolean(finished && settings.network === "paper" && bothNetworks(sample).leading === "local");
}

/** Puts a finished study on the network that leads its story. The ensemble is kept. */
export async function turnToLeading(study: Study): Promise<void> {
  if (shouldTurn(study)) await study.update({ network: "local" });
}
