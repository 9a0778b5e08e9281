import type { Neighbours, Plan } from "../../engine/model.js";

/** A plan with a place in the palette for each district. */
export interface Colouring {
  plan: Plan;
  slots: number[];
}

/**
 * Gives each district a colour of its own while the palette lasts, and otherwise one that no neighbour has.
 * @param wishes The slot that each district keeps if it can, or -1.
 */
export function colourPlan(
  neighbours: Neighbours,
  plan: Plan,
  paletteSize: number,
  wishes: number[] = plan.districts.map((_, d) => d % paletteSize),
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
  for (const d of smallestLast(rivals)) {
    // A rival's colour costs most; one that a rival is yet to claim costs less.
    const cost = Array.from({ length: paletteSize }, (_, slot): number => (slot === wishes[d] ? -count : 0));
    for (const rival of rivals[d]) {
      if (slots[rival] >= 0) cost[slots[rival]] += 3 * count;
      else if (wishes[rival] in cost) cost[wishes[rival]] += 1;
    }
    slots[d] = cost.indexOf(Math.min(...cost));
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
