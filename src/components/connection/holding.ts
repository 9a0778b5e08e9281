import type { Study } from "../../engine/study/study.js";
import { onePerPage } from "../element/one-per-page.js";

type RunKind = keyof Study["runs"];

const holders = onePerPage("holders", new WeakMap<Study, number>());
/** The runs that were paused because nothing showed them. */
const suspended = onePerPage("suspended", new WeakMap<Study, RunKind[]>());

/** Counts an element that shows the study, and resumes what the loss of the last one paused. */
export function hold(study: Study): void {
  holders.set(study, (holders.get(study) ?? 0) + 1);
  for (const kind of suspended.get(study) ?? []) {
    // A run's failure is in the study's state, where the elements find it.
    if (study.runs[kind].status === "paused") study[kind]().catch(() => {});
  }
  suspended.delete(study);
}

export function release(study: Study): void {
  holders.set(study, holders.get(study)! - 1);
  suspendIfUnheld(study);
}

/** Pauses a study that no element shows, so that its workers end. It waits a task: a move is no removal. */
export function suspendIfUnheld(study: Study): void {
  setTimeout(async () => {
    // A run that was asked for during the load begins only after it.
    if (study.status === "loading")
      return study.ready().then(
        () => suspendIfUnheld(study),
        () => {},
      );
    if (holders.get(study)) return;
    const running = (Object.keys(study.runs) as RunKind[]).filter(
      (kind) => study.runs[kind].status === "running",
    );
    for (const kind of running) study.pause(kind);
    suspended.set(study, [...(suspended.get(study) ?? []), ...running]);
  });
}
