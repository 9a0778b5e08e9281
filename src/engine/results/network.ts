import type { NetworkKind } from "../model.js";

export interface NetworkReport {
  kind: NetworkKind;
  points: number;
  epsilon: number;
  /** The percentile that was asked for, or null where ε was given. */
  percentile: number | null;
  edges: number;
  components: number;
  /** Rank of H1 of the flag complex at ε. */
  loops: number;
  /** Counts of finite bars of positive length. */
  bars: { h0: number; h1: number };
  /** True where the points are the bundled ZIP code locations and not post offices. */
  standIn: boolean;
}
