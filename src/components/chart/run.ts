/** Starting a run, and showing how far it has come. */
import { html, type TemplateResult } from "lit";
import type { RunState } from "../../engine/study/runs/job.js";
import type { RunKind } from "../../engine/study/runs/kinds.js";
import type { Study } from "../../engine/study/study.js";
import type { Translate } from "../words/strings.js";
import "./strings.js";

/** Starts or resumes a run. Its failure is in `study.runs`, which the elements show. */
export function start(study: Study, kind: RunKind): void {
  study[kind]().catch(() => {});
}

/** An empty state's message and button, for an element that has no samples to draw yet. */
export function offerToRun(
  study: Study,
  t: Translate,
  message: string,
): [string, { label: string; run(): void }?] {
  const { status } = study.runs.sample;
  if (status === "running") return [t("chart.starting")];
  if (status === "done") return [t("chart.nothingKept")];
  const label = t(status === "paused" ? "chart.resume" : "chart.start");
  return [message, { label, run: () => start(study, "sample") }];
}

/** One button that runs, pauses and resumes, so that it keeps the focus. After the end it runs afresh. */
export function runButton(study: Study, kind: RunKind, t: Translate, label: string): TemplateResult {
  const { status } = study.runs[kind];
  const words = { idle: label, error: label, running: t("chart.pause"), paused: t("chart.resume") };
  const press = () => {
    const now = study.runs[kind].status;
    if (now === "running") return study.pause(kind);
    if (now === "done" || now === "error") study.reset(kind);
    start(study, kind);
  };
  return html`<button
    class=${kind === "sample" ? "run primary" : "run"}
    part="${kind}-button"
    @click=${press}
  >
    ${status === "done" ? t("chart.again") : words[status]}
  </button>`;
}

export function renderProgress({ status, progress, steps }: RunState, t: Translate): TemplateResult {
  return html`<div class="progress" part="progress">
    <span class="note">${t(`chart.${status}`, { count: steps })}</span>
    <progress max="1" value=${progress} aria-label=${t("chart.progress")}></progress>
  </div>`;
}
