import type { Neighbours, Plan } from "../../engine/model.js";

/** A plan with a place in the palette for each district. */
export interface Colouring {
  plan: Plan;
  slots: number[];
}

/** For each colour of the default palettes, those of a like hue. */
const ALIKE = [[3], [4, 6], [5], [0, 7], [1, 6], [2, 7], [1, 4], [3, 5]];

const DULLEST = 6;

/**
 * Gives each district a colour of its own while the palette lasts, and otherwise one that no neighbour has.
 * @param wishes The slot that each district keeps if it can, or -1. Without one it takes a hue unlike its neighbours'.
 * @param pinned A district that keeps its wish, whoever else has to give way.
 */
export function colourPlan(
  neighbours: Neighbours,
  plan: Plan,
  paletteSize: number,
  wishes: number[] = plan.districts.map((_, d) => (plan.districts.length > paletteSize ? -1 : d)),
  pinned = -1,
): Colouring {
  const count = plan.districts.length;
  const all = plan.districts.map((_, d) => d);
  const rivals = all.map((d) => new Set(count <= paletteSize ? all.filter((other) => other !== d) : []));
  const { a, b } = neighbours;
  for (let i = 0; i < a.length; i++) {
    const one = plan.assignment[a[i]];
    const other = plan.assignment[b[i]];
    if (one === other) continue;
    rivals[one].add(other);
    rivals[other].add(one);
  }

  const slots = all.map(() => -1);
  if (pinned in wishes) slots[pinned] = wishes[pinned];
  const uses = Array.from({ length: paletteSize }, () => 0);
  for (const d of smallestLast(rivals)) {
    if (slots[d] >= 0) continue;
    // A rival's colour costs most; one that a rival is yet to claim costs less.
    const cost = uses.map((used, slot) =>
      slot === wishes[d] ? -2 * count : used / (2 * count) + (slot === DULLEST ? 0.3 : 0),
    );
    for (const rival of rivals[d]) {
      if (slots[rival] >= 0) cost[slots[rival]] += 5 * count;
      else if (wishes[rival] in cost) cost[wishes[rival]] += 1;
      for (const slot of ALIKE[slots[rival]] ?? []) if (slot in cost) cost[slot] += 0.5;
    }
    slots[d] = cost.indexOf(Math.min(...cost));
    uses[slots[d]]++;
  }
  return { plan, slots };
}

/** The slots of an earlier plan's districts, matched one to one, largest overlap first; -1 without a match. */
export function inherit(plan: Plan, previous: Colouring): number[] {
  const before = previous.slots.length;
  const overlap = new Map<number, number>();
  plan.assignment.forEach((district, unit) => {
    const pair = district * before + previous.plan.assignment[unit];
    overlap.set(pair, (overlap.get(pair) ?? 0) + 1);
  });
  const wishes = plan.districts.map(() => -1);
  const taken = new Set<number>();
  for (const [pair] of [...overlap].sort((p, q) => q[1] - p[1])) {
    const [district, match] = [Math.floor(pair / before), pair % before];
    if (wishes[district] >= 0 || taken.has(match)) continue;
    wishes[district] = previous.slots[match];
    taken.add(match);
  }
  return wishes;
}

/** In this order a district of a planar map follows at most five of its neighbours, so six colours suffice. */
function smallestLast(rivals: Set<number>[]): number[] {
  const degree = rivals.map((set) => set.size);
  const order = rivals.map(() => {
    const d = degree.indexOf(Math.min(...degree));
    degree[d] = Infinity;
    for (const rival of rivals[d]) degree[rival]--;
    return d;
  });
  return order.reverse();
}
