import type { ReactiveController, ReactiveElement } from "lit";
import type { Plan } from "../../engine/model.js";
import type { ScoreReport } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { PlanChoice } from "../../engine/study/plans.js";
import type { Study } from "../../engine/study/study.js";
import type { Translate } from "../words/strings.js";

export interface Entry {
  name: string;
  plan: Plan;
  score: ScoreReport;
}

/** The plans that come and go as the study changes. */
const LIVE = new Map<PlanChoice, (study: Study) => Plan | null | undefined>([
  ["reference", (study) => study.snapshot!.dataset.reference],
  ["best", (study) => study.plans.best?.plan],
  ["optimized", (study) => study.plans.tradeOff.at(-1)],
  ["edited", (study) => study.selection.edited],
  ["selected", (study) => study.selection.plan],
]);

/** Milliseconds for which the plans must rest before a worker counts their lost loops. */
const REST = 250;

/** Names parted by spaces or commas. Quotes keep a name with spaces whole, and an address keeps its commas. */
export function parsePlans(plans: string | readonly PlanChoice[] | null): readonly PlanChoice[] {
  if (typeof plans !== "string") return [plans ?? []].flat();
  return Array.from(
    plans.matchAll(/"([^"]+)"|'([^']+)'|(\w+:\S*[^\s,]|[^\s,]+)/g),
    (m) => m[1] ?? m[2] ?? m[3],
  );
}

export function samePlan(a: Plan | null, b: Plan): boolean {
  if (!a || a === b) return a === b;
  return a.assignment.every((district, unit) => a.districts[district] === b.districts[b.assignment[unit]]);
}

/** Finds and scores the plans that a scorecard lists, each only once. */
export class PlanList implements ReactiveController {
  private snapshot: Snapshot | null = null;
  private found = new Map<PlanChoice, { plan?: Plan; error?: unknown }>();
  private scores = new WeakMap<Plan, ScoreReport>();
  private counted = new WeakSet<Plan>();
  private uncounted: Plan[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostDisconnected(): void {
    clearTimeout(this.timer);
    this.uncounted = [];
  }

  /** With no choices, every live plan that exists. `absent` has a line for each plan that is yet to come. */
  read(
    study: Study,
    choices: readonly PlanChoice[],
    t: Translate,
  ): { entries: Entry[]; absent: string[]; error: unknown } {
    const snapshot = this.follow(study.snapshot!, choices);
    const entries: Entry[] = [];
    const absent: string[] = [];
    let error: unknown = null;
    for (const choice of new Set(choices.length ? choices : LIVE.keys())) {
      const live = LIVE.get(choice);
      const found = live ? { plan: live(study) } : this.find(study, choice);
      const { plan } = found;
      if ("error" in found) error ??= found.error;
      else if (!plan && choices.length) absent.push(t(live ? `scorecard.no.${choice}` : "scorecard.reading"));
      if (!plan) continue;
      // The editor starts from the reference plan, and the selected plan is often one of the others.
      const repeats = choice === "edited" ? entries.slice(0, 1) : choice === "selected" ? entries : [];
      if (!choices.length && repeats.some((entry) => samePlan(entry.plan, plan))) continue;
      if (!this.scores.has(plan)) this.scores.set(plan, snapshot.score(plan));
      entries.push({
        name: live || choice === "srkmeans" ? t(`scorecard.${choice}`) : plan.name,
        plan,
        score: this.scores.get(plan)!,
      });
    }
    if (snapshot.network) this.countLoops(study, entries);
    return { entries, absent: [...new Set(absent)], error };
  }

  /** Forgets what a change of the study has outdated, and what is no longer asked for. */
  private follow(snapshot: Snapshot, choices: readonly PlanChoice[]): Snapshot {
    const changed = snapshot !== this.snapshot;
    for (const [choice, { error }] of this.found) {
      const outdated = snapshot.dataset !== this.snapshot?.dataset || choice === "srkmeans" || error;
      if (!choices.includes(choice) || (changed && outdated)) this.found.delete(choice);
    }
    if (changed) {
      [this.snapshot, this.scores, this.counted] = [snapshot, new WeakMap(), new WeakSet()];
      this.hostDisconnected();
    }
    return snapshot;
  }

  private find(study: Study, choice: PlanChoice): { plan?: Plan; error?: unknown } {
    if (!this.found.has(choice)) {
      const slot = {};
      this.found.set(choice, slot);
      study
        .plan(choice)
        .then(
          (plan) => Object.assign(slot, { plan }),
          (error) => Object.assign(slot, { error }),
        )
        .then(() => this.host.requestUpdate());
    }
    return this.found.get(choice)!;
  }

  private countLoops(study: Study, entries: Entry[]): void {
    const { scores, counted } = this;
    const plans = entries.map(({ plan }) => plan).filter((plan) => !counted.has(plan));
    if (plans.every((plan) => this.uncounted.includes(plan))) return;
    this.uncounted = plans;
    clearTimeout(this.timer);
    this.timer = setTimeout(async () => {
      for (const plan of plans) {
        if (this.uncounted !== plans) return;
        // On a failure the cell stays blank, and the other scores stand.
        const score = await study.score(plan).catch(() => null);
        counted.add(plan);
        if (score) scores.set(plan, score);
        this.host.requestUpdate();
      }
    }, REST);
  }
}
