/** A Markov chain on admissible plans. */
export interface Sampler {
  /**
   * Makes up to `limit` proposals and stops at the first that it accepts. That move is left shifted, for the
   * caller to settle. The random numbers that it draws must not depend on `limit`.
   * @returns The accepted proposal's number, from 1, or 0 where all were rejected.
   */
  advance(limit: number): number;
}
