/** Has a worker find the edges of a study's network. */

import { InputError } from "../../errors.js";
import type { Candidates, NetworkKind } from "../../model.js";
import { epsilonAt } from "../../network/epsilon.js";
import { runTask } from "../../worker/pool.js";
import { Analysis, type Stages } from "./analysis.js";

/** Edges are found up to this multiple of the longest bar or of ε, which is as far as a control moves it. */
const HEADROOM = 1.6;

/** @param most For edges that are needed at this ε alone, the most that are worth finding. */
export function findEdges(
  stages: Stages,
  kind: NetworkKind,
  signal: AbortSignal,
  most?: number,
): Promise<Candidates> {
  const { dataset, bars } = stages;
  const { shapes } = dataset.units;
  const points = { coordinates: dataset.points!.coordinates, unit: dataset.points!.unit };
  const epsilon = stages.epsilon!;
  const baked = !shapes && stages.saved?.candidates;
  if (!baked || !baked.crossing) {
    const wanted = most
      ? epsilon
      : HEADROOM * Math.max(epsilon, bars!.death.length ? epsilonAt(bars!, 100) : 0);
    return runTask("candidates", { kind, points, shapes, epsilon, wanted, most }, signal);
  }
  if (epsilon > baked.reach) {
    throw new InputError(
      `This study was baked with links of up to ${Math.floor(baked.reach)} m, and without exact shapes.`,
      "Choose a smaller ε, or open the study that it was baked from.",
    );
  }
  if (kind === "local") return runTask("localAmong", { points, paper: baked }, signal);
  throw new InputError(
    "This study was baked with the links of the local network alone, and without exact shapes.",
    "Keep the local network, or open the study that it was baked from.",
  );
}

/** The same study on a kind of network, which is refused if it has more than `most` links. */
export async function onNetwork(
  { settings, stages }: Analysis,
  network: NetworkKind,
  most: number,
  signal: AbortSignal,
): Promise<Analysis> {
  const candidates = await findEdges(stages, network, signal, most);
  return new Analysis({ ...settings, network }, { ...stages, candidates });
}
