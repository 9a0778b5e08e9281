import type { Methods, SampleReport, WithoutFloor } from "../../results.js";
import {
  added,
  count,
  demand,
  dictionary,
  flag,
  list,
  nullable,
  number,
  oneOf,
  record,
  stored,
  text,
} from "../codec.js";
import { method } from "./chain.js";
import { recognised } from "./inputs.js";
import { networkReport } from "./network.js";
import { rangeFindings } from "./range.js";
import { mixture, place, ranking } from "./ranking.js";
import { maybe, score, scoreName } from "./score.js";

const methods = record<Methods>({
  version: text,
  place: nullable(text),
  sources: record({ units: text, table: nullable(text), points: nullable(text), plan: nullable(text) }),
  read: added(list(recognised), []),
  census: added(flag, false),
  units: count,
  network: nullable(networkReport),
  cutRule: oneOf("crossing", "endpoints", "adjacency"),
  districts: count,
  tolerance: number,
  compactnessSlack: maybe,
  compactnessFloor: maybe,
  regions: nullable(text),
  method,
  acceptedOnly: flag,
  burnIn: count,
});

export const sampleReport = record<SampleReport>({
  reference: nullable(score),
  best: score,
  samples: count,
  acceptanceRate: number,
  mean: number,
  sd: number,
  ...place,
  histogram: list(record({ cutEdges: count, count })),
  mixture,
  rHat: number,
  effectiveSamples: number,
  converged: flag,
  obstacle: nullable(oneOf("stuck", "still", "disagree", "short")),
  tooFew: added(nullable(oneOf("links", "counts")), null),
  stuckUnits: list(text),
  stopped: nullable(oneOf("steps", "precision", "budget", "time", "request")),
  chains: list(
    record({ seed: count, start: text, steps: count, samples: count, mean: number, shareBelow: maybe }),
  ),
  scores: stored(
    dictionary(ranking, scoreName),
    (scores: SampleReport["scores"]) => scores,
    (scores, path) => (demand("cutEdges" in scores, path), scores as SampleReport["scores"]),
  ),
  ...rangeFindings,
  withoutFloor: added(
    nullable(
      record<WithoutFloor>({
        refused: number,
        mean: number,
        shareBelow: maybe,
        shareInterval: place.shareInterval,
        standing: place.standing,
        converged: flag,
      }),
    ),
    null,
  ),
  methods,
  verdict: text,
  methodsNote: text,
  warnings: list(text),
});
