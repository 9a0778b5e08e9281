import type { Study } from "../../engine/study/study.js";
import type { Words } from "./details.js";

/** Why the ensemble's figures should not be quoted yet. Empty once a run has converged. */
export function ensembleCaveat({ results: { sample }, runs }: Study, { t }: Words): string {
  if (sample?.converged) return "";
  return t(
    runs.sample.status === "running" || runs.sample.status === "paused"
      ? "map.provisional"
      : "map.notConverged",
  );
}

/** The button that starts or resumes sampling, unless it is under way. */
export function samplingAction(study: Study, { t }: Words): { label: string; run(): void } | undefined {
  const { status } = study.runs.sample;
  if (status === "running") return undefined;
  // A failure is in `study.runs`, which the element shows.
  return {
    label: t(status === "paused" ? "map.resume" : "map.sample"),
    run: () => void study.sample().catch(() => {}),
  };
}
