/** The links that a plan treats as few sampled plans do. */
import { SELDOM } from "../../engine/places/rare.js";
import type { Study } from "../../engine/study/study.js";
import type { Colours } from "../appearance/theme.js";
import { boldLinks, legible, stack } from "./links.js";
import type { Layer } from "./marks.js";
import type { Subject } from "./subject.js";

export const DEFAULT_THRESHOLD = SELDOM;

/** A plan's cuts against an ensemble's. */
export interface Rarity {
  subject: Subject;
  /** For each link, the share of the ensemble that cuts it. */
  shares: ArrayLike<number>;
  threshold: number;
  /** The plan's cuts that at most the threshold of the ensemble makes. */
  rareRows: Uint32Array;
  /** The reverse: the links that it keeps, and at most the threshold of the ensemble does. */
  joinedRows: Uint32Array;
  /** The mean number of rare cuts in a sampled plan, since every plan makes some. */
  usual: number;
}

/** Null until there are samples. */
export function sharesOf(study: Study): ArrayLike<number> | null {
  if (!study.results.sample?.samples) return null;
  const { tables, snapshot } = study;
  return (snapshot!.edges ? tables.cutShares : tables.neighbourShares)?.getChild("share")!.toArray() ?? null;
}

export function rarityOf(subject: Subject, shares: ArrayLike<number>, threshold: number): Rarity {
  const { cutRows, cut, web, plan } = subject;
  // With a margin, so that a share and its complement round alike.
  const isRare = (share: number): boolean => share <= threshold + 1e-12;
  const rareRows = cutRows.filter((row) => isRare(shares[row]));
  const joinedRows = web.rows.filter((row) => plan && !cut[row] && isRare(1 - shares[row]));
  const usual = web.rows.reduce((sum, row) => sum + (isRare(shares[row]) ? shares[row] : 0), 0);
  return { subject, shares, threshold, rareRows, joinedRows, usual };
}

/** The rare links as they are drawn, and their rows. They differ in their dashes as well as in colour. */
export function rareLinks(
  { subject: { web, geography }, rareRows, joinedRows }: Rarity,
  colours: Colours,
  joinedColour: string,
): { layer: Layer; rows: Uint32Array } {
  const [split, joined] = [legible(web, rareRows), legible(web, joinedRows)];
  return {
    layer: stack(
      boldLinks(web, geography!, joined, colours, 0.75, { stroke: joinedColour, dash: [4, 2] }),
      boldLinks(web, geography!, split, colours, 1.1),
    ),
    rows: Uint32Array.from([...split, ...joined]),
  };
}
