/** The samplers: against GerryChain, by effective samples, and over two workers. */

import type { Method } from "../src/engine/settings.js";
import { fromPeer, peerScript, repeat, runCase, scratchFile, shell, type Bench } from "./harness.js";
import { hasReferenceData, optionsFor, type Place } from "./inputs.js";
import { ratio, type Row } from "./rows.js";

const SECONDS = 1;

function* againstGerryChain(bench: Bench, work: string, place: Place, method: Method): Generator<Row> {
  const options = optionsFor(place, bench.data);
  const own = repeat(bench, () => runCase("chain", options, method, SECONDS));
  const accepted = own.map((run) => run.accepted);
  const peer = fromPeer(bench.gerrychain, "--gerrychain", (python): number[] => {
    const problem = scratchFile("problem.json", JSON.stringify(runCase("problem", options)));
    // It makes a handful of large plans a second, so it needs longer for a steady rate.
    const seconds = SECONDS * (place === "arkansas" ? 12 : 3);
    return JSON.parse(shell(python, peerScript("chains.py"), problem, method, seconds, bench.runs).output)
      .accepted;
  });
  const measured = typeof peer !== "string";
  yield { work, unit: "proposals/s", values: own.map((run) => run.proposals) };
  yield {
    work,
    unit: "accepted/s",
    values: accepted,
    note: measured ? `${ratio(accepted, peer)} GerryChain` : "",
  };
  yield {
    work: "… GerryChain",
    unit: "accepted/s",
    values: measured ? peer : [],
    note: measured ? "" : peer,
  };
}

export function* chains(bench: Bench): Generator<Row> {
  yield* againstGerryChain(bench, "flip, Iowa", "iowa", "flip");
  yield* againstGerryChain(bench, "ReCom, Iowa", "iowa", "recom");
  if (hasReferenceData(bench.data))
    yield* againstGerryChain(bench, "ReCom, Arkansas, θ = 1%", "arkansas", "recom");
}

export function* effective(bench: Bench): Generator<Row> {
  const iowa = { ...optionsFor("iowa", bench.data), variants: 0 };
  const runs = {
    "ReCom, Iowa": { ...iowa, steps: 100_000 },
    "auto, Iowa": { ...iowa, method: "auto", steps: 5000 },
    "reversible, Iowa": { ...iowa, method: "reversible", steps: 100_000 },
    "flip, Iowa, one start": { ...iowa, method: "flip", start: "reference", steps: 10_000_000 },
    ...(hasReferenceData(bench.data) && { "ReCom, Arkansas, θ = 1%": optionsFor("arkansas", bench.data) }),
  };
  for (const [work, options] of Object.entries(runs)) {
    const results = repeat(bench, () => runCase("sample", options, 1));
    const note = results[0].converged ? "" : "not converged";
    yield { work, unit: "effective samples/s", values: results.map((run) => run.effective), note };
  }
}

export function* workers(bench: Bench): Generator<Row> {
  const options = { ...optionsFor("iowa", bench.data), steps: 500_000, variants: 0 };
  const pairs = repeat(bench, () => [1, 2].map((count) => runCase("sample", options, count).seconds));
  const [one, two] = [0, 1].map((i) => pairs.map((pair) => pair[i]));
  yield { work: "2 million ReCom steps, one worker", unit: "s", values: one };
  yield { work: "… two workers", unit: "s", values: two, note: `${ratio(one, two)} one` };
}
