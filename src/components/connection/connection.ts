import type { ReactiveController, ReactiveElement } from "lit";
import type { Study } from "../../engine/study/study.js";
import { hold, release } from "./holding.js";
import { findStudy, isStudy, lookupWatchers } from "./lookup.js";
import { Pacer } from "./pacing.js";
import type { Translate } from "../words/strings.js";

/** What an element's `study` takes. */
export type StudyReference = string | Study | PromiseLike<Study> | null | undefined;

/** How close to the screen an element wakes. */
const NEAR = "600px";

/** Keeps an element tied to its study: finds it, loads it once the element is near, and asks for redraws. */
export class Connection implements ReactiveController {
  study: Study | null = null;
  /** Why there is no study. */
  problem: ((t: Translate) => string) | null = null;
  /** Whether the element has ever been near the screen. */
  awake = false;

  /** A part of another element is near for as long as it is there, since that one decides when to draw it. */
  isPart = false;

  private near = false;
  private stale = false;
  private selection?: Study["selection"];
  private readonly pacer = new Pacer(() => this.host.requestUpdate());
  private milestone: unknown[] = [];
  private reference: StudyReference;
  private nearness?: IntersectionObserver;

  constructor(private readonly host: ReactiveElement & { study: StudyReference }) {
    host.addController(this);
  }

  hostConnected(): void {
    const document = this.host.ownerDocument;
    const view = document.defaultView ?? window;
    lookupWatchers.add(this.lookSoon);
    document.addEventListener("readystatechange", this.lookSoon);
    view.addEventListener("beforeprint", this.wake);
    this.nearness = new view.IntersectionObserver(
      (entries) => {
        this.near = entries.at(-1)!.isIntersecting;
        if (this.near) this.wake();
      },
      // The second margin reaches into scrolling panels, where browsers know it.
      { rootMargin: NEAR, scrollMargin: NEAR } as IntersectionObserverInit,
    );
    this.near = this.isPart;
    if (this.isPart) this.wake();
    else this.nearness.observe(this.host);
    this.lookSoon();
  }

  hostDisconnected(): void {
    const document = this.host.ownerDocument;
    lookupWatchers.delete(this.lookSoon);
    document.removeEventListener("readystatechange", this.lookSoon);
    (document.defaultView ?? window).removeEventListener("beforeprint", this.wake);
    this.nearness?.disconnect();
    this.near = false;
    this.listen(null);
  }

  /** Follows a change of the element's `study` before it is drawn. */
  follow(): void {
    if (this.host.study !== this.reference) this.look();
  }

  private listening: Study | null = null;

  private listen(study: Study | null): void {
    const previous = this.listening;
    if (study === previous) return;
    this.listening = study;
    previous?.removeEventListener("change", this.changed);
    if (previous) release(previous);
    study?.addEventListener("change", this.changed);
    if (study) hold(study);
    this.host.requestUpdate();
  }

  /** After the script that is adding or moving elements has finished. */
  private readonly lookSoon = (): void => queueMicrotask(() => this.look());

  private look(): void {
    if (!this.host.isConnected) return;
    const reference = this.host.study;
    const fresh = reference !== this.reference;
    this.reference = reference;
    if (reference == null || typeof reference === "string") {
      const id = reference?.trim().replace(/^#/, "") ?? "";
      const found = findStudy(this.host, id);
      if (found === "missing") this.use(null, (t) => t("core.noStudy", { id }));
      else this.use(found === "pending" ? null : found);
    } else if (isStudy(reference)) {
      this.use(reference);
    } else {
      if (fresh) this.use(null);
      const current = () => this.host.isConnected && this.host.study === reference;
      Promise.resolve(reference).then(
        (study) =>
          current() && (isStudy(study) ? this.use(study) : this.use(null, (t) => t("core.notStudy"))),
        (error) => current() && this.use(null, () => messageOf(error)),
      );
    }
  }

  private use(study: Study | null, problem: Connection["problem"] = null): void {
    if (study !== this.study || problem !== this.problem) this.host.requestUpdate();
    this.study = study;
    this.problem = problem;
    this.listen(study);
    if (this.near) this.load();
  }

  private load(): void {
    // A failure is in `study.error`, which the element shows.
    if (this.study?.status === "idle") this.study.ready().catch(() => {});
  }

  private readonly wake = (): void => {
    if (!this.awake || this.stale) this.host.requestUpdate();
    this.awake = true;
    this.stale = false;
    this.load();
  };

  private readonly changed = (): void => {
    // Far from the screen, only a new snapshot or the end of a run is drawn, which keeps `value` true.
    const { snapshot, error, runs, selection, status } = this.study!;
    const milestone = [snapshot, error, ...Object.values(runs).map((run) => run.status)];
    const reached = milestone.some((part, i) => part !== this.milestone[i]);
    const isProgress = !reached && selection === this.selection && status === "ready";
    // The editor has drawn its stroke already, and the reader waits for that frame.
    const isStroke = !reached && selection.edited !== this.selection?.edited;
    [this.milestone, this.selection] = [milestone, selection];
    if (reached && (!this.near || this.host.ownerDocument.hidden)) this.host.requestUpdate();
    else if (!this.near) this.stale = true;
    else if (isProgress) this.pacer.later();
    else if (isStroke) this.pacer.afterFrame();
    else this.pacer.soon();
  };
}

export function messageOf(error: unknown): string {
  return (error as Error | null)?.message ?? String(error);
}
