/** Progress is too uneven before this many seconds to tell the time left by. */
const SETTLING = 1;

/** Times a run, leaving out its pauses. No result depends on it, but for where a time limit stops the run. */
export class Stopwatch {
  private before = 0;
  private since: number | null = performance.now();
  private first: { seconds: number; progress: number } | null = null;

  /** @param limit In seconds. */
  constructor(private readonly limit: number) {}

  get seconds(): number {
    return this.before + (this.since === null ? 0 : (performance.now() - this.since) / 1000);
  }

  get expired(): boolean {
    return this.seconds >= this.limit;
  }

  pause(): void {
    this.before = this.seconds;
    this.since = null;
  }

  resume(): void {
    this.since = performance.now();
  }

  /** At the pace since progress was first told, which for a continued run was not at 0. */
  secondsLeft(progress: number): number | null {
    const { seconds } = this;
    const first = (this.first ??= { seconds, progress });
    if (progress < first.progress) this.first = { seconds, progress };
    if (seconds - first.seconds < SETTLING || progress <= first.progress) return null;
    const pace = (seconds - first.seconds) / (progress - first.progress);
    return Math.max(0, Math.min(pace * (1 - progress), this.limit - seconds));
  }
}
