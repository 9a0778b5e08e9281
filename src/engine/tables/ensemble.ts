import type { Chain, Draws } from "../ensemble/chain.js";
import { histogramOf, setShares } from "../ensemble/pooled.js";
import type { ScoreName } from "../results.js";
import type { Network } from "../scores/integrity.js";
import { numbers, table } from "./columns.js";
import type { CutSharesTable, HistogramTable, SamplesTable, TraceTable } from "./schemas.js";

const TRACE_POINTS = 300;

/** One record batch for each chain's draws. */
export function samplesTable(chains: readonly { draws: Draws }[]): SamplesTable {
  return table(
    ...chains.map(({ draws: { step, stride, length, scores } }, chain) => ({
      chain: numbers(new Int32Array(length).fill(chain)),
      step: numbers(step.slice(0, length)),
      weight: numbers(new Float64Array(length).fill(stride)),
      ...Object.fromEntries(
        Object.entries(scores).map(([name, values]) => [name, numbers(values.slice(0, length))]),
      ),
    })),
  );
}

export function traceTable(chains: readonly Chain[]): TraceTable {
  return table(
    ...chains.map(({ draws }, chain) => {
      const every = Math.ceil(draws.length / TRACE_POINTS) || 1;
      const rows = Math.floor(draws.length / every);
      const values = draws.scores.cutEdges!;
      const [step, cutEdges, runningMean] = [0, 1, 2].map(() => new Float64Array(rows));
      for (let row = 0, i = 0, total = 0; row < rows; row++) {
        for (; i < (row + 1) * every; i++) total += values[i];
        step[row] = draws.step[i - 1];
        cutEdges[row] = values[i - 1];
        runningMean[row] = total / i;
      }
      return {
        chain: numbers(new Int32Array(rows).fill(chain)),
        step: numbers(step),
        cutEdges: numbers(cutEdges),
        runningMean: numbers(runningMean),
      };
    }),
  );
}

export function histogramTable(chains: readonly Chain[], score: ScoreName): HistogramTable {
  const { value, count } = histogramOf(chains, score);
  return table({ value: numbers(value), count: numbers(count) });
}

export function cutSharesTable(chains: readonly Chain[], { set, count }: Network): CutSharesTable {
  const shares = setShares(chains);
  return table({ share: numbers(new Float64Array(count).map((_, e) => (set[e] < 0 ? 0 : shares[set[e]]))) });
}

export function neighbourSharesTable(chains: readonly Chain[]): CutSharesTable {
  return table({ share: numbers(setShares(chains)) });
}
