/** Starting a run, and showing how far it has come. */
import { html, nothing, type TemplateResult } from "lit";
import { isInterrupted } from "../../engine/report/verdict.js";
import type { RunState } from "../../engine/study/runs/job.js";
import type { RunKind } from "../../engine/study/runs/kinds.js";
import type { Study } from "../../engine/study/study.js";
import type { Translate } from "../words/strings.js";
import type { Wording } from "../words/wording.js";
import "./strings.js";

/** Starts, resumes or continues a run. Its failure is in `study.runs`, which the elements show. */
export function start(study: Study, kind: RunKind): void {
  (kind === "sample" ? study.sample({ continue: canContinue(study) }) : study[kind]()).catch(() => {});
}

/** Whether sampling was cut short, by a request or a time limit. In the burn-in that leaves no report. */
export function canContinue({ runs, results: { sample } }: Study): boolean {
  return runs.sample.status === "done" && (!sample || isInterrupted(sample));
}

/** The way back to the results that a study was saved with. Its failure is in `study.error`. */
function restore(study: Study): void {
  study.restore().catch(() => {});
}

/** An empty state's message and button, for an element that has no samples to draw yet. */
export function offerToRun(
  study: Study,
  t: Translate,
  message: string,
): [string, { label: string; run(): void }?] {
  const { status } = study.runs.sample;
  const run = () => start(study, "sample");
  if (status === "running") return [t("chart.starting")];
  if (canContinue(study)) return [t("chart.stoppedEarly"), { label: t("chart.continue"), run }];
  if (status === "done") return [message];
  if (status !== "paused" && study.restorable)
    return [t("chart.setAside"), { label: t("chart.restore"), run: () => restore(study) }];
  return [message, { label: t(status === "paused" ? "chart.resume" : "chart.start"), run }];
}

/** One button that runs, pauses, resumes and continues, so that it keeps the focus. After the end it runs afresh. */
export function runButton(study: Study, kind: RunKind, t: Translate, label: string): TemplateResult {
  const { status } = study.runs[kind];
  const carriesOn = () => kind === "sample" && canContinue(study);
  const done = t(carriesOn() ? "chart.continue" : "chart.again");
  const words = { idle: label, error: label, running: t("chart.pause"), paused: t("chart.resume"), done };
  const press = () => {
    const now = study.runs[kind].status;
    if (now === "running") return study.pause(kind);
    if ((now === "done" && !carriesOn()) || now === "error") study.reset(kind);
    start(study, kind);
  };
  return html`<button
    class=${kind === "sample" ? "run primary" : "run"}
    part="${kind}-button"
    @click=${press}
  >
    ${words[status]}
  </button>`;
}

/** Such as "about 40 sec left", rounded so that it does not flicker. */
function timeLeft(seconds: number, { t, locale }: Pick<Wording, "t" | "locale">): string {
  const [amount, unit] =
    seconds < 55
      ? [5 * Math.max(1, Math.ceil(seconds / 5)), "second"]
      : seconds < 5400
        ? [Math.round(seconds / 60), "minute"]
        : [Math.round(seconds / 3600), "hour"];
  return t("chart.left", {
    time: amount.toLocaleString(locale, { style: "unit", unit, unitDisplay: "long" }),
  });
}

export function renderProgress(run: RunState, wording: Wording, isCutShort = false): TemplateResult {
  const { status, progress, steps, secondsLeft } = run;
  const { t } = wording;
  const left = status === "running" && secondsLeft !== null ? timeLeft(secondsLeft, wording) : nothing;
  return html`<div class="progress" part="progress">
    <span class="note">
      <span>${t(isCutShort ? "chart.cutShort" : `chart.${status}`, { count: steps })}</span>
      <span>${left}</span>
    </span>
    <progress max="1" value=${isCutShort ? 0 : progress} aria-label=${t("chart.progress")}></progress>
  </div>`;
}

/** The buttons and the progress of sampling. `more` are further buttons. */
export function renderRunControls(
  study: Study,
  wording: Wording,
  label: string,
  more: unknown = nothing,
): TemplateResult {
  const { t } = wording;
  const run = study.runs.sample;
  // These two buttons go once they are pressed, so they hand the focus on.
  const press = (act: () => void) => (event: Event) => {
    (event.target as Element).parentElement!.querySelector("button")!.focus({ preventScroll: true });
    act();
  };
  const isGoing = run.status === "running" || run.status === "paused";
  return html`<div class="controls">
    ${runButton(study, "sample", t, label)}
    ${isGoing ? html`<button part="stop-button" @click=${press(() => study.stop("sample"))}>${t("chart.stop")}</button>` : nothing}
    ${more}
    ${study.restorable ? html`<button part="restore-button" @click=${press(() => restore(study))}>${t("chart.restore")}</button>` : nothing}
    ${renderProgress(run, wording, canContinue(study))}
  </div>`;
}
