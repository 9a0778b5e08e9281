/** How a map takes part in a study's selection. */
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { Plan } from "../../engine/model.js";
import type { Study } from "../../engine/study/study.js";
import { planName, type Words } from "./details.js";
import type { Subject } from "./subject.js";
import type { Target } from "./targets.js";

export function selectedTargets({ selection }: Study, { snapshot, plan }: Subject): Target[] {
  const { unit, district } = selection;
  const targets: Target[] = [
    { kind: "district", index: plan && district !== null ? plan.districts.indexOf(district) : -1 },
    { kind: "unit", index: unit === null ? -1 : snapshot.dataset.units.ids.indexOf(unit) },
  ];
  return targets.filter(({ index }) => index >= 0);
}

/** Selects a district, or a unit with its district. Choosing the same again, or nothing, clears the selection. */
export function selectTarget(
  study: Study,
  { snapshot, plan }: Subject,
  target: Target | null,
  at: number,
): void {
  const isDistrict = target?.kind === "district";
  const unit = isDistrict || at < 0 ? null : snapshot.dataset.units.ids[at];
  const district = plan?.districts[isDistrict ? target.index : plan.assignment[at]] ?? null;
  const isSame = unit === study.selection.unit && district === study.selection.district;
  study.select(isSame ? { unit: null, district: null } : { unit, district });
}

/** The sampled plan whose count of cuts is the median. */
async function typicalPlan(study: Study): Promise<Plan> {
  const samples = study.tables.samples!;
  const [cuts, chains, steps] = (["cutEdges", "chain", "step"] as const).map((name) =>
    samples.getChild(name)!,
  );
  const counts = cuts.toArray() as Float64Array;
  const row = counts.indexOf(counts.toSorted()[counts.length >> 1]);
  return { ...(await study.plan({ chain: chains.get(row)!, step: steps.get(row)! })), name: "typical" };
}

/** Finds the plan that a `plan` attribute names, and finds it again when a run may have changed it. */
export class NamedPlan {
  /** Why the name gives no plan. */
  error: unknown = null;
  /** True until the first answer for these units. */
  isPending = false;
  /** True until the answer for this name. */
  isBusy = false;
  private plan: Plan | null = null;
  private key: unknown[] = [];

  constructor(private readonly host: ReactiveControllerHost) {}

  /** The named plan. The last one stays until the next is found; without either it is the reference plan. */
  find(study: Study, name: string | null): Plan | null {
    return this.look(study, name?.trim() || "reference") ?? study.snapshot!.dataset.reference;
  }

  /** The named plan, and no other in its place. */
  findExactly(study: Study, name: string): Plan | null {
    const plan = this.look(study, name);
    return this.isBusy ? null : plan;
  }

  private look(study: Study, name: string): Plan | null {
    const { units, reference } = study.snapshot!.dataset;
    const { selection, results } = study;
    const atHand = new Map([
      ["reference", reference],
      ["edited", selection.edited],
      ["selected", selection.plan],
    ]);
    if (atHand.has(name)) {
      [this.key, this.error, this.isPending, this.isBusy] = [[], null, false, false];
      return (this.plan = atHand.get(name)!);
    }

    const isTypical = name === "typical" && !Object.hasOwn(units.columns, name);
    const ended = results.sample?.stopped && results.sample.samples ? results.sample : null;
    const run = isTypical
      ? ended
      : name === "best"
        ? results.sample
        : name === "optimized"
          ? results.optimize
          : undefined;
    const key = [units, study, name, run?.best.cutEdges, isTypical && ended?.mean];
    if (key.every((part, i) => part === this.key[i])) return this.plan;
    if (units !== this.key[0] && this.plan !== reference) this.plan = null;
    this.isPending = units !== this.key[0];
    this.isBusy ||= this.isPending || name !== this.key[2] || !this.plan;
    if (name !== this.key[2]) this.error = null;
    this.key = key;
    const settle = (plan: Plan | null, error: unknown): void => {
      if (this.key !== key) return;
      [this.plan, this.error, this.isPending, this.isBusy] = [plan, error, false, false];
      this.host.requestUpdate();
    };
    // A run that has not begun is no fault of the attribute's.
    if (run === null) settle(null, null);
    else {
      (isTypical ? typicalPlan(study) : study.plan(name)).then(
        (plan) => settle(plan, null),
        (error) => settle(null, error),
      );
    }
    return this.plan;
  }
}

/** Says that the map shows the selected plan in place of its own, with a way back. */
export function renderChosen(study: Study, own: Plan | null, words: Words): TemplateResult | typeof nothing {
  const { plan } = study.selection;
  if (!plan || plan === own) return nothing;
  const { t } = words;
  return html`<p class="notice chosen" part="chosen">
    <span>${t("map.showing", { plan: planName(study.snapshot!, plan, words) })}</span>
    <button class="quiet" @click=${() => study.select({ plan: null })}>
      ${own ? t("map.back", { plan: planName(study.snapshot!, own, words) }) : t("map.clear")}
    </button>
  </p>`;
}
