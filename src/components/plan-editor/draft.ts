import type { Plan } from "../../engine/model.js";

const MOST_UNDONE = 200;

/** A plan being edited, with its history. Each change makes a new plan, since others hold the old one. */
export class Draft {
  plan: Plan;
  private readonly past: Plan[] = [];
  private future: Plan[] = [];
  isInStroke = false;

  constructor(readonly start: Plan) {
    this.plan = start;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  get isEdited(): boolean {
    return !isSamePlan(this.plan, this.start);
  }

  /** Moves units into a district. All that is painted before `endStroke` is undone as one. */
  paint(units: readonly number[], district: number): void {
    const { districts, assignment } = this.plan;
    if (units.every((unit) => assignment[unit] === district)) return;
    const plan = { name: "edited", districts, assignment: assignment.slice() };
    for (const unit of units) plan.assignment[unit] = district;
    if (this.isInStroke) this.plan = plan;
    else this.replace(plan);
    this.isInStroke = true;
  }

  endStroke(): void {
    this.isInStroke = false;
  }

  /** Takes back the stroke under way, as though it had not begun. */
  dropStroke(): void {
    if (this.isInStroke) this.plan = this.past.pop()!;
    this.endStroke();
  }

  replace(plan: Plan): void {
    this.endStroke();
    if (!isSamePlan(plan, this.plan)) {
      if (this.past.push(this.plan) > MOST_UNDONE) this.past.shift();
      this.future = [];
    }
    this.plan = plan;
  }

  undo(): void {
    this.shift(this.past, this.future);
  }

  redo(): void {
    this.shift(this.future, this.past);
  }

  private shift(from: Plan[], to: Plan[]): void {
    this.endStroke();
    if (from.length === 0) return;
    to.push(this.plan);
    this.plan = from.pop()!;
  }
}

function isSamePlan(a: Plan, b: Plan): boolean {
  if (a === b) return true;
  const [one, other] = [a.assignment, b.assignment];
  for (let u = 0; u < one.length; u++) if (one[u] !== other[u]) return false;
  return a.districts.length === b.districts.length;
}

/** Whether something that code handed over is a plan of so many units. */
export function isPlanOf(value: Partial<Plan>, units: number): value is Plan {
  const { districts, assignment } = value;
  return (
    Array.isArray(districts) &&
    ArrayBuffer.isView(assignment) &&
    assignment.length === units &&
    assignment.every((district) => district in districts)
  );
}

export function numberedDistricts(count: number): string[] {
  return Array.from({ length: count }, (_, d) => String(d + 1));
}
