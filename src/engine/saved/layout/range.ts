import type {
  FloorlessShare,
  NetworkFinding,
  Places,
  RangeFindings,
  RareCount,
  ShareRange,
  Split,
  TownSplits,
  Variant,
} from "../../results/range.js";
import {
  added,
  count,
  flag,
  list,
  nullable,
  number,
  oneOf,
  pair,
  record,
  text,
  type Codec,
} from "../codec.js";
import { networkReport } from "./network.js";
import { place } from "./ranking.js";

const kind = oneOf("moved", "dropped", "scale", "network", "points");

const standing = {
  cutEdges: count,
  mean: number,
  shareBelow: number,
  shareTied: number,
  shareInterval: pair(number),
  standing: place.standing,
};

const range = record<ShareRange>({
  shareBelow: pair(number),
  firm: flag,
  movedBy: list(kind),
  variants: list(
    record<Variant>({
      kind,
      label: text,
      amount: nullable(number),
      epsilon: number,
      edges: count,
      ...standing,
    }),
  ),
  skipped: list(record({ kind, label: text, reason: text })),
  plans: count,
});

const splits = list(
  record<Split>({ from: text, to: text, shareCut: number, source: count, target: count, apart: flag }),
);

const towns = list(
  record<TownSplits>({
    town: text,
    county: text,
    point: count,
    links: count,
    shareCut: number,
    others: list(record({ town: text, shareCut: number, apart: flag })),
  }),
);

const rare = record<RareCount>({ count, typical: nullable(number), typicalInterval: nullable(pair(number)) });

const places = record<Places>({
  seldom: number,
  split: rare,
  joined: rare,
  joins: splits,
  splitTowns: towns,
  joinedTowns: towns,
  counties: list(record({ county: text, cutEdges: number, mean: number, gap: number })),
  areas: oneOf("counties", "units"),
});

const floorless = record<FloorlessShare>({
  refused: number,
  mean: number,
  shareBelow: place.shareBelow,
  shareInterval: place.shareInterval,
  standing: place.standing,
  converged: flag,
});

const finding = record<NetworkFinding>({
  network: networkReport,
  ...standing,
  sd: number,
  tooFew: nullable(oneOf("links", "counts")),
  histogram: list(record({ cutEdges: count, count })),
  withoutFloor: added<FloorlessShare | null>(floorless, null),
  range: nullable(range),
  splits,
  places: nullable(places),
});

/** The keys that a sample's report has for the range and the places. */
export const rangeFindings: { [K in keyof RangeFindings]: Codec<RangeFindings[K]> } = {
  range: added<ShareRange | null>(range, null),
  splits: added(splits, []),
  places: added<Places | null>(places, null),
  otherNetwork: added<NetworkFinding | null>(finding, null),
};
