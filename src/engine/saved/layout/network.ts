import type { Bars, Candidates, EdgeSets } from "../../model.js";
import type { NetworkReport } from "../../results.js";
import { added, count, flag, float64s, int32s, nullable, number, oneOf, record, uint8s } from "../codec.js";
import { maybe } from "./score.js";

const kind = added(oneOf("paper", "local"), "paper");

export const edgeSets = record<EdgeSets>({ sets: record({ start: int32s, members: int32s }), set: int32s });

export const bars = record<Bars>({ dimension: uint8s, birth: float64s, death: float64s });

export const candidates = record<Candidates>({
  kind,
  reach: number,
  edges: record({ source: int32s, target: int32s, length: float64s }),
  endpoints: edgeSets,
  crossing: nullable(edgeSets),
  loops: added<Int32Array | null>(int32s, null),
});

export const networkReport = record<NetworkReport>({
  kind,
  points: count,
  epsilon: number,
  percentile: maybe,
  edges: count,
  components: count,
  loops: count,
  bars: record({ h0: count, h1: count }),
  standIn: flag,
});
