import type { Interruption } from "../../results.js";
import { Stopwatch } from "./stopwatch.js";

/** How far a run has come. */
export interface RunState {
  status: "idle" | "running" | "paused" | "done" | "error";
  /** From 0 to 1. It is an estimate where the run's length depends on what it finds. */
  progress: number;
  /** Proposals so far, over all chains. */
  steps: number;
  /** An estimate, or null where there is none. */
  secondsLeft: number | null;
  error: Error | null;
}

export const IDLE: RunState = Object.freeze({
  status: "idle",
  progress: 0,
  steps: 0,
  secondsLeft: null,
  error: null,
});

/** What the body of a run needs in order to be paused, cancelled and watched. */
export interface Control {
  /** Does one piece of work. Its result is held back during a pause, and dropped on a reset. */
  step<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T>;
  tell(progress: number, steps: number): void;
  /** Has the study fire `change` at once, for news that is more than progress. */
  announce(): void;
  /** Why the run should end with what it has, or null while it may go on. */
  interruption(): Interruption | null;
}

/** For a run within a run. It is paused and stopped with the other, and announces nothing. */
export function partOf(control: Control, tell: Control["tell"] = () => {}): Control {
  return {
    step: (work) => control.step(work),
    interruption: () => control.interruption(),
    tell,
    announce() {},
  };
}

/** For work that belongs to no run, and so is never paused or cancelled. */
export const UNWATCHED: Pick<Control, "step"> = { step: (work) => work(new AbortController().signal) };

/** Milliseconds between announcements of progress. Each makes the elements redraw. */
const ANNOUNCE_EVERY = 100;

/** One run: its state, its pause and its promise. */
export class Job<T> implements Control {
  state: RunState = { ...IDLE, status: "running" };
  readonly result: Promise<T>;
  private readonly abort = new AbortController();
  private gate: { opened: Promise<void>; open: () => void } | null = null;
  private announcedAt = 0;
  private readonly stopwatch: Stopwatch;
  private stopping = false;

  constructor(
    body: (control: Control) => Promise<T>,
    readonly announce: () => void,
    timeLimit: number | null,
  ) {
    this.stopwatch = new Stopwatch(timeLimit ?? Infinity);
    const cancelled = new Promise<never>((_, reject) => {
      this.abort.signal.addEventListener("abort", () => reject(this.abort.signal.reason));
    });
    this.result = Promise.race([Promise.resolve(this).then(body), cancelled]);
    this.result.then(
      () => this.set({ status: "done", progress: 1, secondsLeft: null }),
      (error: Error) => {
        this.set({ status: "error", secondsLeft: null, error });
        this.cancel();
      },
    );
    announce();
  }

  async step<R>(work: (signal: AbortSignal) => Promise<R>): Promise<R> {
    await this.unpaused();
    const result = await work(this.abort.signal);
    await this.unpaused();
    return result;
  }

  tell(progress: number, steps: number): void {
    const secondsLeft = this.stopwatch.secondsLeft(progress);
    this.state = {
      ...this.state,
      progress: Math.min(1, Math.max(this.state.progress, progress)),
      steps,
      secondsLeft,
    };
    if (performance.now() - this.announcedAt < ANNOUNCE_EVERY) return;
    this.announcedAt = performance.now();
    this.announce();
  }

  interruption(): Interruption | null {
    return this.stopping ? "request" : this.stopwatch.expired ? "time" : null;
  }

  stop(): void {
    this.stopping = true;
    this.resume();
  }

  pause(): void {
    if (this.state.status !== "running") return;
    let open!: () => void;
    this.gate = { opened: new Promise((resolve) => (open = resolve)), open };
    this.stopwatch.pause();
    this.set({ status: "paused" });
  }

  resume(): void {
    if (this.state.status !== "paused") return;
    this.openGate();
    this.stopwatch.resume();
    this.set({ status: "running" });
  }

  cancel(): void {
    this.abort.abort(new DOMException("The run was reset.", "AbortError"));
    this.openGate();
  }

  private openGate(): void {
    this.gate?.open();
    this.gate = null;
  }

  private async unpaused(): Promise<void> {
    while (this.gate) await this.gate.opened;
    this.abort.signal.throwIfAborted();
  }

  private set(state: Partial<RunState>): void {
    this.state = { ...this.state, ...state };
    this.announce();
  }
}
