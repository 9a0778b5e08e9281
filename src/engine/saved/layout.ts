/**
 * The saved study, key by key, here and in `layout/`. What a release has stored is frozen: where a type changes in
 * memory, convert to the declared form with `stored`, and declare a new key with `added`, under a new version.
 * Reports are stored as they were worded, so that a published verdict never changes.
 */

import { added, count, dictionary, list, nullable, number, record, scalar, text, uint16s } from "./codec.js";
import { chain } from "./layout/chain.js";
import { dataset } from "./layout/dataset.js";
import { bars, candidates } from "./layout/network.js";
import { optimizeReport, sensitivityReport } from "./layout/other-runs.js";
import { sampleReport } from "./layout/sample.js";
import type { Saved, SavedEnsemble } from "./saved.js";

export const DOCUMENT = "study.json";
export const FORMAT = "traveling-mailman study";
export const FORMAT_VERSION = 2;

export const LAYOUT = record<Saved>({
  settings: dictionary(scalar),
  dataset,
  bars: nullable(bars),
  candidates: nullable(candidates),
  sample: nullable(
    record<SavedEnsemble>({
      samplerRevision: count,
      chains: list(chain),
      warnings: list(text),
      report: sampleReport,
      unfinished: added(nullable(record({ until: count, expected: count })), null),
    }),
  ),
  optimize: nullable(
    record({
      found: list(record({ largestDeviation: number, cutEdges: count, assignment: uint16s })),
      report: optimizeReport,
    }),
  ),
  sensitivity: nullable(sensitivityReport),
});
