/** How one plan differs from another. */
import { munkres } from "munkres";
import type { Plan } from "../../engine/model.js";
import type { Subject } from "../map/subject.js";

/** A district of each plan, or -1 where one plan has more districts than the other. */
export interface Pair {
  from: number;
  to: number;
  /** The people who are in both. */
  kept: number;
}

export interface Comparison {
  from: Subject;
  to: Subject;
  /** In the order of the first plan's districts. */
  pairs: Pair[];
  /** For each unit, 1 where it is in districts that are not a pair. */
  moved: Uint8Array;
  movedPeople: number;
  people: number;
  /** Links that only the first plan cuts, and those that only the second does. */
  mended: Uint32Array;
  newlyCut: Uint32Array;
}

/** Pairs the districts one to one so that the fewest people move. New numbers alone then move nobody. */
export function pairDistricts(from: Plan, to: Plan, population: Float64Array): Pair[] {
  const table = (): Float64Array[] => from.districts.map(() => new Float64Array(to.districts.length));
  const [people, cost] = [table(), table()];
  // Ties go to the pairs that share more units, and then to those with one label. Neither outweighs a person.
  const tie = 0.25 / population.length;
  population.forEach((count, unit) => {
    people[from.assignment[unit]][to.assignment[unit]] += count;
    cost[from.assignment[unit]][to.assignment[unit]] -= (count || 0) + tie;
  });
  from.districts.forEach((label, a) => {
    if (to.districts.includes(label)) cost[a][to.districts.indexOf(label)] -= tie / (2 * cost.length);
  });
  const partner = new Map(munkres(cost));
  const taken = new Set(partner.values());
  return [
    ...from.districts.map((_, a) => ({
      from: a,
      to: partner.get(a) ?? -1,
      kept: people[a][partner.get(a)!] ?? 0,
    })),
    ...to.districts.flatMap((_, b) => (taken.has(b) ? [] : { from: -1, to: b, kept: 0 })),
  ];
}

export function compare(from: Subject, to: Subject): Comparison {
  const { population } = from.snapshot.dataset.units;
  const [a, b] = [from.plan!, to.plan!];
  const pairs = pairDistricts(a, b, population);
  const moved = Uint8Array.from(
    a.assignment,
    (district, unit) => +(pairs[district].to !== b.assignment[unit]),
  );
  return {
    from,
    to,
    pairs,
    moved,
    movedPeople: population.reduce((sum, count, unit) => sum + moved[unit] * count, 0),
    people: population.reduce((sum, count) => sum + count, 0),
    mended: from.cutRows.filter((row) => !to.cut[row]),
    newlyCut: to.cutRows.filter((row) => !from.cut[row]),
  };
}

/** A sampled plan's numbers mean nothing, so each district takes that of its partner in the other plan. */
export function renumbered(plan: Plan, like: Plan, population: Float64Array): Plan {
  if (plan.districts.length !== like.districts.length) return plan;
  const partner: number[] = [];
  for (const { from, to } of pairDistricts(like, plan, population)) partner[to] = from;
  return { name: plan.name, districts: like.districts, assignment: plan.assignment.map((d) => partner[d]) };
}

/** A column summed over each district. Missing values count for nothing. */
export function totals({ districts, assignment }: Plan, values: ArrayLike<number>): Float64Array {
  const sums = new Float64Array(districts.length);
  assignment.forEach((district, unit) => (sums[district] += values[unit] || 0));
  return sums;
}
