import type { NetworkDetail, RareCount } from "../results.js";
import { areasOf } from "./areas.js";
import { byCounty, byTown, rareEdges, splitAt, type Compared, type Side } from "./places.js";
import { SELDOM } from "./rare.js";

/** The most rows in each list of a report. */
const LISTED = 500;
const OTHER_TOWNS = 12;

/** How many rare links a sampled plan has. */
export type Chance = Record<Side, Omit<RareCount, "count">>;

const UNKNOWN = { typical: null, typicalInterval: null };

/** The places as a report holds them. */
export function findPlaces(compared: Compared, chance: Chance | null): Omit<NetworkDetail, "range"> {
  const [split, joined] = (["split", "joined"] as const).map((side) => {
    const rows = rareEdges(compared, side);
    return {
      count: { count: rows.length, ...(chance?.[side] ?? UNKNOWN) },
      links: rows.slice(0, LISTED).map((e) => splitAt(compared, e)),
      towns: byTown(compared, rows)
        .slice(0, LISTED)
        .map((town) => ({ ...town, others: town.others.slice(0, OTHER_TOWNS) })),
    };
  });
  return {
    splits: split.links,
    places: {
      seldom: SELDOM,
      split: split.count,
      joined: joined.count,
      joins: joined.links,
      splitTowns: split.towns,
      joinedTowns: joined.towns,
      counties: byCounty(compared).slice(0, LISTED),
      areas: areasOf(compared.dataset).kind,
    },
  };
}
