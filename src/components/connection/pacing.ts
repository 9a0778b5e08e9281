/** Milliseconds of drawing after which the page's other elements wait for the next frame. */
const BUDGET = 4;
/** Milliseconds between drawings of a run's progress. Time spent on them is taken from the workers. */
const PROGRESS_EVERY = 250;

let current = { frame: -1, began: 0 };

/** Spreads an element's redraws, and those of all elements, so that no frame is long. */
export class Pacer {
  private frame = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private drawnAt = -Infinity;

  constructor(private readonly draw: () => void) {}

  /** Draws in the next frame that has time left. */
  soon(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.frame ||= requestAnimationFrame((frame) => {
      this.frame = 0;
      const now = performance.now();
      if (frame !== current.frame) current = { frame, began: now };
      if (now - current.began > BUDGET) return this.soon();
      this.drawnAt = now;
      this.draw();
    });
  }

  /** Draws once the last drawing has been seen for a while. */
  later(): void {
    if (!this.frame)
      this.timer ??= setTimeout(() => this.afterFrame(), this.drawnAt + PROGRESS_EVERY - performance.now());
  }

  /** Draws in a task of its own, after the next frame and the tasks that wait for it. A hidden page has no frames. */
  afterFrame(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.frame ||= requestAnimationFrame(() =>
      setTimeout(() => {
        this.frame = 0;
        this.drawnAt = performance.now();
        this.draw();
      }, 1),
    );
  }
}
