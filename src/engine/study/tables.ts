import type { Chain } from "../ensemble/chain.js";
import {
  cutSharesTable,
  histogramTable,
  neighbourSharesTable,
  samplesTable,
  traceTable,
} from "../tables/ensemble.js";
import { barsTable, districtsTable, edgesTable, pointsTable, unitsTable } from "../tables/inputs.js";
import type { Tables } from "../tables/schemas.js";
import type { Analysis } from "./analysis/analysis.js";
import { findingsTable } from "./ensemble/finding-tables.js";
import type { Runs } from "./runs/runs.js";

/** A study's tables, each built when it is first read and kept until what it shows has changed. */
export function studyTables(study: { analysis: Analysis | null; jobs: Runs }): Tables {
  const cache = new Map<string, { source: object; revision: number; table: unknown }>();

  function cached<S extends object, T>(
    name: string,
    source: S | null | undefined,
    make: (source: S) => T,
    revision = 0,
  ): T | null {
    if (!source) {
      cache.delete(name);
      return null;
    }
    const known = cache.get(name);
    if (known?.source !== source || known.revision !== revision)
      cache.set(name, { source, revision, table: make(source) });
    return cache.get(name)!.table as T;
  }

  function sampled<T>(name: string, make: (chains: Chain[]) => T): T | null {
    const sampling = study.jobs.of("sample");
    return cached(name, sampling?.hasSamples ? sampling.chains : null, make, sampling?.revision);
  }

  return {
    get units() {
      return cached("units", study.analysis?.dataset.units, unitsTable);
    },
    get points() {
      return cached("points", study.analysis?.dataset.points, pointsTable);
    },
    get bars() {
      return cached("bars", study.analysis?.stages.bars, barsTable);
    },
    get edges() {
      return cached("edges", study.analysis?.edges, (edges) => {
        const { reference } = study.analysis!.dataset;
        return edgesTable(edges, reference ? study.analysis!.cuts(reference) : new Uint8Array(edges.count));
      });
    },
    get districts() {
      return cached("districts", study.analysis?.referenceScore, districtsTable);
    },
    get samples() {
      return sampled("samples", samplesTable);
    },
    get trace() {
      return sampled("trace", traceTable);
    },
    get cutShares() {
      const edges = study.analysis?.edges;
      return edges ? sampled("cutShares", (chains) => cutSharesTable(chains, edges)) : null;
    },
    get neighbourShares() {
      return study.analysis?.edges ? null : sampled("neighbourShares", neighbourSharesTable);
    },
    get variants() {
      return findingsTable("variants", study.jobs.of("sample"));
    },
    get splits() {
      return findingsTable("splits", study.jobs.of("sample"));
    },
    get joins() {
      return findingsTable("joins", study.jobs.of("sample"));
    },
    get towns() {
      return findingsTable("towns", study.jobs.of("sample"));
    },
    get counties() {
      return findingsTable("counties", study.jobs.of("sample"));
    },
    histogram(score = "cutEdges") {
      return sampled(score, (chains) =>
        Object.hasOwn(chains[0].draws.scores, score) ? histogramTable(chains, score) : null,
      );
    },
  };
}
