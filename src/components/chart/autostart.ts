import type { ReactiveController, ReactiveElement } from "lit";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { RunKind } from "../../engine/study/runs/kinds.js";
import type { Study } from "../../engine/study/study.js";
import { start } from "./run.js";

/** Milliseconds for which the settings must rest before a run starts again, so that a drag starts only one. */
const REST = 400;

/** Starts a run once for each choice of settings. A run that the reader has reset stays reset. */
export class Autostart implements ReactiveController {
  /** The settings under which a run was last started or seen. */
  private served: Snapshot | null = null;
  private awaited: Snapshot | null = null;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: ReactiveElement & { autostart?: boolean },
    private readonly kind: RunKind,
    private readonly isWanted = (): boolean => Boolean(host.autostart),
  ) {
    host.addController(this);
  }

  /** Whether a run is about to start. To be called whenever the element draws. */
  follow(study: Study, snapshot: Snapshot): boolean {
    const idle = () => study.runs[this.kind].status === "idle" && !study.results[this.kind];
    if (!idle()) this.served = snapshot;
    const due = this.isWanted() && this.host.isConnected && snapshot !== this.served;
    if (!due || study.status !== "ready") this.hostDisconnected();
    else if (snapshot !== this.awaited) {
      clearTimeout(this.timer);
      this.awaited = snapshot;
      const begin = () => {
        if (this.awaited !== snapshot) return;
        this.awaited = null;
        if (study.snapshot !== snapshot || study.status !== "ready") return;
        this.served = snapshot;
        if (idle()) start(study, this.kind);
      };
      // The first run begins before the page has drawn, so that the workers need not wait for that.
      if (this.served) this.timer = setTimeout(begin, REST);
      else queueMicrotask(begin);
    }
    return due;
  }

  hostDisconnected(): void {
    clearTimeout(this.timer);
    this.awaited = null;
  }
}
