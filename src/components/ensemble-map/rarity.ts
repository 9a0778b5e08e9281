import type { Study } from "../../engine/study/study.js";
import type { Subject } from "../map/subject.js";

export const DEFAULT_THRESHOLD = 0.1;

/** A plan's cuts against an ensemble's. */
export interface Rarity {
  subject: Subject;
  /** For each link, the share of the ensemble that cuts it. */
  shares: ArrayLike<number>;
  threshold: number;
  /** The plan's cuts whose share is below the threshold. */
  rareRows: Uint32Array;
  /** The mean number of such cuts in a sampled plan, since every plan makes some. */
  usual: number;
}

/** Null until there are samples. */
export function sharesOf(study: Study): ArrayLike<number> | null {
  if (!study.results.sample?.samples) return null;
  return (
    (study.snapshot!.edges
      ? study.tables.cutShares?.getChild("share")!.toArray()
      : study.tables.neighbourShares?.getChild("share")!.toArray()) ?? null
  );
}

export function rarityOf(subject: Subject, shares: ArrayLike<number>, threshold: number): Rarity {
  const rareRows = subject.cutRows.filter((row) => shares[row] < threshold);
  const usual = subject.web.rows.reduce((sum, row) => sum + (shares[row] < threshold ? shares[row] : 0), 0);
  return { subject, shares, threshold, rareRows, usual };
}
