export interface Normal {
  mean: number;
  variance: number;
}

export interface MixtureComponent extends Normal {
  weight: number;
}

export interface SkewNormal {
  location: number;
  scale: number;
  shape: number;
}

/** Curves fitted to one score, with the share below the reference plan that each implies. */
export interface Fits {
  normal: Normal & { shareBelow: number | null };
  skewNormal: SkewNormal & { shareBelow: number | null };
  mixture: { components: MixtureComponent[]; shareBelow: number | null };
}

/**
 * Whether a plan lies outside the middle 95% of the ensemble. It is `near` an end where the Monte Carlo
 * interval reaches to both sides of that threshold.
 */
export type Standing = "low" | "nearLow" | "ordinary" | "nearHigh" | "high";

/** Where the reference plan stands on one score. The shares and the standing are null without such a plan. */
export interface Ranking {
  reference: number | null;
  mean: number;
  sd: number;
  /** The share of the ensemble strictly below the reference plan. */
  shareBelow: number | null;
  shareTied: number | null;
  /** A 95% Monte Carlo interval on `shareBelow`. */
  shareInterval: [number, number] | null;
  standing: Standing | null;
  rHat: number;
  effectiveSamples: number;
  converged: boolean;
  /** Null where the score does not vary. */
  fits: Fits | null;
}
