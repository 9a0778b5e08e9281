/** Real states from their packs: a whole run of each, and the samplers on the largest. */

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fromPeer, repeat, runCase, scratchFile, shell, type Bench } from "./harness.js";
import { figure, median, ratio, type Row } from "./rows.js";

const NO_PACKS: Row = { work: "real states", unit: "", values: [], note: "not measured: give --packs DIR" };
/** CPU seconds of each chain whose effective size is taken. */
const MIXING_SECONDS = 20;
const FRCW_STEPS = 20_000;

function packsIn(folder: string): Map<string, string> {
  const files = readdirSync(folder).filter((name) => name.endsWith(".pack"));
  return new Map(files.sort().map((name) => [basename(name, ".pack").toUpperCase(), join(folder, name)]));
}

function someOf(folder: string, ...states: string[]): [string, string][] {
  return [...packsIn(folder)].filter(([state]) => states.includes(state));
}

/** A table of its own, with one run of each state under the default settings. */
export function* states({ packs }: Bench): Generator<string> {
  if (!packs) return yield "Not measured: give --packs DIR.";
  yield "| state | units | districts | share below | effective samples | to the verdict, s | in all, s | CPU, s | MB |";
  yield `|${" --- |".repeat(9)}`;
  const runs = [];
  for (const [state, pack] of packsIn(packs)) {
    const run = runCase("state", { pack });
    runs.push({ state, ...run });
    const share = run.share === null ? "none" : `${(100 * run.share).toFixed(1)}%`;
    const cells = [
      state,
      run.units.toLocaleString("en-US"),
      run.districts,
      share + (run.converged ? "" : ", not converged") + (run.stopped === "budget" ? ", budget spent" : ""),
      run.effective.toLocaleString("en-US"),
      ...[run.verdict, run.seconds, run.cpu].map((seconds) => seconds.toFixed(1)),
      Math.round(run.megabytes),
    ];
    yield `| ${cells.join(" | ")} |`;
  }
  const slow = runs.filter(({ verdict }) => verdict >= 60).map(({ state }) => state);
  yield (
    `\n${runs.filter(({ converged }) => converged).length} of ${runs.length} converged. The median is ` +
    `${figure(median(runs.map(({ verdict }) => verdict)))} s to the verdict and ` +
    `${figure(median(runs.map(({ seconds }) => seconds)))} s in all. A minute or more to the verdict: ${slow.join(", ") || "none"}.`
  );
}

export function* mixing(bench: Bench): Generator<Row> {
  if (!bench.packs) return yield NO_PACKS;
  const unit = "effective samples/CPU s";
  for (const [state, pack] of someOf(bench.packs, "TX", "CA")) {
    const pairs = Array.from({ length: bench.runs }, (_, seed) => [
      runCase("effective", { pack }, "recom", MIXING_SECONDS, "adjacency", seed),
      runCase("effective", { pack }, "auto", MIXING_SECONDS, "network", seed),
    ]);
    const [recom, auto] = [0, 1].map((i) => pairs.map((pair) => pair[i]));
    yield { work: `${state}, \`recom\` with no points`, unit, values: recom };
    yield {
      work: "… `auto` with the network",
      unit,
      values: auto,
      note: `${ratio(auto, recom)}; target 3 ×`,
    };
  }
}

export function* scoring(bench: Bench): Generator<Row> {
  if (!bench.packs) return yield NO_PACKS;
  for (const [state, pack] of someOf(bench.packs, "PA", "TX", "CA")) {
    for (const network of ["paper", "local"]) {
      for (const method of ["auto", "recom"] as const) {
        const values = repeat(bench, () => runCase("scoring", { pack, network }, method, 1));
        yield { work: `${state}, \`${method}\`, ${network} network`, unit: "× the bare chain", values };
      }
    }
  }
}

/**
 * Accepted plans and CPU seconds of one run, which the shell's `times` gives on its last line. frcw.rs throws away
 * the rest of a batch once it accepts, so on one thread a batch of one is its quickest.
 */
function runFrcw(command: string, graph: string, tolerance: number, steps: number): [number, number] {
  const output = scratchFile("frcw.jsonl", "");
  const flags =
    `--graph-json "${graph}" --n-steps ${steps} --tol ${tolerance} --pop-col population --assignment-col district ` +
    "--rng-seed 1 --n-threads 1 --batch-size 1 --variant cut-edges-ust";
  const times = shell(`${command} ${flags} > "${output}" && times`).output.trim().split("\n").at(-1)!;
  const seconds = [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + 60 * +m + +s, 0);
  return [readFileSync(output, "utf8").split('{"step"').length - 1, seconds];
}

/** frcw.rs has no compactness rule and no network, so neither side has one. */
export function* frcw(bench: Bench): Generator<Row> {
  if (!bench.packs) return yield NO_PACKS;
  const unit = "accepted/CPU s";
  for (const [state, pack] of someOf(bench.packs, "AR", "PA", "TX")) {
    const options = { pack, compactnessSlack: 1 };
    const own = repeat(bench, () => runCase("chain", options, "recom", 1, "adjacency").accepted);
    const peer = fromPeer(bench.frcw, "--frcw", (command) => {
      const { population, start, pairs, rules } = runCase("problem", options);
      const adjacency = population.map((): { id: number }[] => []);
      for (const [u, v] of pairs) {
        adjacency[u].push({ id: v });
        adjacency[v].push({ id: u });
      }
      const nodes = population.map((people, id) => ({ id, population: people, district: start[id] + 1 }));
      const graph = scratchFile("graph.json", JSON.stringify({ nodes, adjacency }));
      return repeat(bench, () => {
        // A short run gives the time that reading the graph takes.
        const [short, long] = [100, FRCW_STEPS].map((steps) =>
          runFrcw(command, graph, rules.tolerance, steps),
        );
        return (long[0] - short[0]) / (long[1] - short[1]);
      });
    });
    const measured = typeof peer !== "string";
    yield { work: `ReCom, ${state}`, unit, values: own, note: measured ? `${ratio(own, peer)} frcw.rs` : "" };
    yield { work: "… frcw.rs", unit, values: measured ? peer : [], note: measured ? "" : peer };
  }
}
