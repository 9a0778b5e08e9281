import type { NetworkReport } from "./network.js";
import type { Ranking, Standing } from "./ranking.js";

/** Why no plan can be ranked: the network has too few links, or the sampled plans too few different counts. */
export type TooFew = "links" | "counts";

/** Points moved, points dropped, another ε, the other kind of network, or another file of points. */
export type VariantKind = "moved" | "dropped" | "scale" | "network" | "points";

/** Where the reference plan stands when the same sampled plans are scored on one variant of the data. */
export interface Variant {
  kind: VariantKind;
  /** In English, such as "points moved by about 300 m (2)". For `points`, the file's name. */
  label: string;
  /** By kind: the metres moved, the share dropped, the factor on ε. Null for the other two. */
  amount: number | null;
  epsilon: number;
  edges: number;
  /** The reference plan's. */
  cutEdges: number;
  mean: number;
  shareBelow: number;
  shareTied: number;
  shareInterval: [number, number];
  /** Null where the run has not converged. */
  standing: Standing | null;
}

/** How far the share moves with the data. */
export interface ShareRange {
  /** The lowest and the highest share, over the variants and the study's own data. */
  shareBelow: [number, number];
  /** Whether they all agree on whether the plan is unusual, and on which side. Too close to tell agrees with nothing. */
  firm: boolean;
  /** The kinds of variant under which the plan stands otherwise than on the study's own data. */
  movedBy: VariantKind[];
  variants: Variant[];
  /** Variants that could not rank the plan, and so count for nothing. `reason` is in English. */
  skipped: { kind: VariantKind; label: string; reason: string }[];
  /** The number of sampled plans that each variant scored. */
  plans: number;
}

/** A link that the reference plan treats as few sampled plans do. */
export interface Split {
  /** The names of its ends. */
  from: string;
  to: string;
  /** The share of the sampled plans that cut it. */
  shareCut: number;
  /** Its ends, as rows of the points. */
  source: number;
  target: number;
  /** Whether its ends lie in different districts. A link is also cut by a district that comes between them. */
  apart: boolean;
}

/** The rare links that have an end in one town. */
export interface TownSplits {
  town: string;
  county: string;
  /** A row of the points that lies in the town. */
  point: number;
  links: number;
  /** Of the rarest of them. */
  shareCut: number;
  /**
   * The towns at their other ends, rarest first, and the town itself where a link lies within it. `apart` says
   * whether any of the links between the two has its ends in different districts. A report lists the first 12.
   */
  others: { town: string; shareCut: number; apart: boolean }[];
}

/** How many rare links the reference plan has, and how many a sampled plan has by chance. */
export interface RareCount {
  count: number;
  /** The median over the sampled plans, with the ends of their middle 95%. Null where no plans were kept. */
  typical: number | null;
  typicalInterval: [number, number] | null;
}

/** A county's part in the count of cut links. A link counts half for the county of each end. */
export interface CountyGap {
  county: string;
  cutEdges: number;
  mean: number;
  /** `cutEdges` less `mean`. Over all counties it sums to the plan's count less the ensemble's mean. */
  gap: number;
}

/** The places behind a verdict. Lists of links and towns hold the first 500; the tables hold all. */
export interface Places {
  /** A link is rare when at most this share of the sampled plans treat it as the reference plan does. */
  seldom: number;
  /** Links that the plan cuts and the ensemble seldom does. The report's `splits` lists them. */
  split: RareCount;
  /** The reverse: links that the plan keeps whole and the ensemble seldom does. */
  joined: RareCount;
  joins: Split[];
  /** Those with the most rare links first. */
  splitTowns: TownSplits[];
  joinedTowns: TownSplits[];
  /** The largest gap first, whatever its sign. */
  counties: CountyGap[];
  /** What `counties` are: units stand in where their counties are not known. */
  areas: "counties" | "units";
}

/** What the ensemble shows on one network beyond the share. It is all null or empty until sampling has ended. */
export interface NetworkDetail {
  /** Null also with no variants, no points, no reference plan, or too few links to rank one. */
  range: ShareRange | null;
  /** Rarest first. */
  splits: Split[];
  places: Places | null;
}

/** Where the plan stands in an ensemble that was sampled without the compactness floor. */
export interface FloorlessShare extends Pick<
  Ranking,
  "mean" | "shareBelow" | "shareInterval" | "standing" | "converged"
> {
  /** The share of the otherwise admissible proposals that the floor turned away in the study's own ensemble. */
  refused: number;
}

/** The whole finding on one network. */
export interface NetworkFinding extends NetworkDetail {
  network: NetworkReport;
  /** The reference plan's. */
  cutEdges: number;
  mean: number;
  sd: number;
  shareBelow: number;
  shareTied: number;
  shareInterval: [number, number];
  /** Null where the run has not converged, or there is too little to rank. */
  standing: Standing | null;
  tooFew: TooFew | null;
  histogram: { cutEdges: number; count: number }[];
  /** Only where the floor turned away most proposals. */
  withoutFloor: FloorlessShare | null;
}

export interface RangeFindings extends NetworkDetail {
  /** The same sampled plans on the other kind of network. Null with no variants, points or reference plan. */
  otherNetwork: NetworkFinding | null;
}
