/** A link is rare when at most this share of the sampled plans treat it as the reference plan does. */
export const SELDOM = 0.1;

/** With a margin, so that a share and its complement round alike. */
export function isSeldom(share: number): boolean {
  return share <= SELDOM + 1e-12;
}
