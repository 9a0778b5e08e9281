import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Study } from "../../engine/study/study.js";
import type { Subject } from "../map/subject.js";

/** Milliseconds that the plan and ε must stay the same, since each count is a task for a worker. */
const SETTLE = 250;

/** Counts the loops that a plan loses, once it has stopped changing. */
export class LostLoops implements ReactiveController {
  error: unknown = null;
  private subject: Subject | null = null;
  private count: number | null = null;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    clearTimeout(this.timer);
    this.subject = null;
  }

  /** Null until it is known. */
  of(study: Study, subject: Subject): number | null {
    if (subject === this.subject) return this.count;
    const delay = this.subject ? SETTLE : 0;
    this.subject = subject;
    this.count = this.error = null;
    clearTimeout(this.timer);
    if (!subject.score || !subject.snapshot.network?.loops) return null;
    const settle = (count: number | null, error: unknown): void => {
      if (subject !== this.subject) return;
      [this.count, this.error] = [count, error];
      this.host.requestUpdate();
    };
    this.timer = setTimeout(() => {
      study.score(subject.plan!).then(
        ({ lostLoops }) => settle(lostLoops, null),
        (error: Error) => settle(null, error.name === "AbortError" ? null : error),
      );
    }, delay);
    return null;
  }
}
