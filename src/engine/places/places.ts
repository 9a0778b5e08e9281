/** The places behind a verdict: rare links, their towns, and each county's part in the gap. */

import type { Dataset, Edges, Plan, Points } from "../model.js";
import type { CountyGap, Split, TownSplits } from "../results.js";
import { areasOf } from "./areas.js";
import { isSeldom } from "./rare.js";

/** A network with what the reference plan and the ensemble do to each of its edges. */
export interface Compared {
  dataset: Pick<Dataset, "units" | "points" | "census">;
  plan: Plan;
  edges: Edges;
  /** For each edge of the network, 1 where the plan cuts it. */
  cut: Uint8Array;
  /** For each, the share of the ensemble that cuts it. */
  share: Float64Array;
}

/** Links that the plan cuts and the ensemble seldom does, or the reverse. */
export type Side = "split" | "joined";

/** The rows of the rare edges: the rarest first, and of those the shortest. */
export function rareEdges({ cut, share }: Pick<Compared, "cut" | "share">, side: Side): number[] {
  const sign = side === "split" ? 1 : -1;
  const rows: number[] = [];
  for (let e = 0; e < cut.length; e++) {
    if (side === "split" ? cut[e] && isSeldom(share[e]) : !cut[e] && isSeldom(1 - share[e])) rows.push(e);
  }
  return rows.sort((a, b) => sign * (share[a] - share[b]) || a - b);
}

export function splitAt({ dataset, plan, edges, share }: Compared, e: number): Split {
  const { names, unit } = dataset.points!;
  const [source, target] = [edges.source[e], edges.target[e]];
  const apart = plan.assignment[unit[source]] !== plan.assignment[unit[target]];
  return { from: names[source], to: names[target], shareCut: share[e], source, target, apart };
}

/** Points of one town's name that are farther apart than this, in degrees, are in two towns of that name. */
const ONE_TOWN = 0.6;

/** For each point, the first point of its town. */
function townOfPoints({ names, towns, coordinates }: Points): Int32Array {
  const firsts = new Map<string, number[]>();
  return Int32Array.from(towns ?? names, (name, i) => {
    const known = firsts.get(name) ?? firsts.set(name, []).get(name)!;
    const isNear = (j: number): boolean =>
      Math.hypot(coordinates[2 * i] - coordinates[2 * j], coordinates[2 * i + 1] - coordinates[2 * j + 1]) <
      ONE_TOWN;
    return known.find(isNear) ?? known[known.push(i) - 1];
  });
}

/** Groups rare edges, given rarest first, under the town at each end. */
export function byTown(compared: Compared, rows: readonly number[]): TownSplits[] {
  const points = compared.dataset.points!;
  const names = points.towns ?? points.names;
  const townOf = townOfPoints(points);
  const counties = areasOf(compared.dataset).names;
  const groups = new Map<number, TownSplits>();
  const pairs = new Map<number, TownSplits["others"][number]>();
  const note = (point: number, other: number, { shareCut, apart }: Split): void => {
    const [own, pair] = [townOf[point], townOf[point] * names.length + townOf[other]];
    const county = counties[points.unit[point]];
    if (!groups.has(own))
      groups.set(own, { town: names[point], county, point, links: 0, shareCut, others: [] });
    const group = groups.get(own)!;
    group.links++;
    if (!pairs.has(pair))
      group.others.push(pairs.set(pair, { town: names[other], shareCut, apart }).get(pair)!);
    pairs.get(pair)!.apart ||= apart;
  };
  for (const e of rows) {
    const split = splitAt(compared, e);
    note(split.source, split.target, split);
    if (townOf[split.source] !== townOf[split.target]) note(split.target, split.source, split);
  }
  return [...groups.values()].sort((a, b) => b.links - a.links);
}

/** Gives half of each link to the county of each end, so that the parts sum to the whole. */
export function byCounty({ dataset, edges, cut, share }: Compared): CountyGap[] {
  const { keys, names } = areasOf(dataset);
  const { unit } = dataset.points!;
  const parts = new Map<string, CountyGap>();
  const partOf = Array.from(unit, (u) => {
    const key = keys[u];
    return parts.get(key) ?? parts.set(key, { county: names[u], cutEdges: 0, mean: 0, gap: 0 }).get(key)!;
  });
  for (let e = 0; e < cut.length; e++) {
    for (const part of [partOf[edges.source[e]], partOf[edges.target[e]]]) {
      part.cutEdges += cut[e] / 2;
      part.mean += share[e] / 2;
    }
  }
  return [...parts.values()]
    .filter(({ cutEdges, mean }) => cutEdges + mean > 0)
    .map((part) => ({ ...part, gap: part.cutEdges - part.mean }))
    .sort((a, b) => Math.abs(b.gap) - Math.abs(a.gap));
}
