/** The engine's side of the benchmark. Each run of a case has a process of its own: `cases NAME < ARGUMENTS`. */

import { readFileSync } from "node:fs";
import { configure, createStudy, type StudyOptions } from "../src/engine/index.js";
import { persistence } from "../src/engine/network/persistence.js";
import { earthCentred } from "../src/engine/network/space.js";
import { CHAIN_CASES, cpuSeconds, started } from "./chain-cases.js";
import { zipPoints } from "./zip-points.js";

async function timed<T>(work: () => T): Promise<{ seconds: number; result: Awaited<T> }> {
  const began = performance.now();
  const result = await work();
  return { seconds: (performance.now() - began) / 1000, result };
}

const peakMegabytes = (): number => process.resourceUsage().maxRSS / 1024;

async function pointsOf(options: StudyOptions | null): Promise<Float64Array> {
  return options ? (await createStudy(options).loaded()).dataset.points!.coordinates : zipPoints();
}

const CASES = {
  ...CHAIN_CASES,

  /** The problem and its start, for a peer to read. */
  async problem(options: StudyOptions) {
    const { problem, assignment } = await started(options);
    const { population, area, perimeter, start, neighbour, border } = problem.graph;
    const pairs = Array.from(population, (_, u) =>
      Array.from(neighbour.subarray(start[u], start[u + 1]), (v, i) => [u, v, border[start[u] + i]]),
    );
    return {
      rules: problem.rules,
      start: [...assignment],
      population: [...population],
      area: [...area],
      perimeter: [...perimeter],
      pairs: pairs.flat().filter(([u, v]) => u < v),
    };
  },

  async points(options: StudyOptions) {
    const coordinates = await pointsOf(options);
    return { coordinates: [...coordinates], earthCentred: [...earthCentred(coordinates)] };
  },

  /** The first call in a new process, then the median of later ones. */
  async persistence(coordinates: number[] | null, repeats: number) {
    const points = coordinates ? Float64Array.from(coordinates) : await pointsOf(null);
    const { seconds: first, result } = await timed(() => persistence(points));
    const later: number[] = [];
    while (later.length < repeats) later.push((await timed(() => persistence(points))).seconds);
    return {
      first,
      later: later.sort((a, b) => a - b)[repeats >> 1] ?? first,
      points: points.length / 2,
      h1: result.dimension.reduce((total, dimension) => total + dimension, 0),
      megabytes: peakMegabytes(),
    };
  },

  async load(options: StudyOptions) {
    const { seconds, result } = await timed(() => createStudy(options).loaded());
    return { seconds, edges: result.network!.edges, megabytes: peakMegabytes() };
  },

  /** A whole run through the workers, from the search for starts to the final report. */
  async sample(options: StudyOptions, workers: number) {
    configure({ workers });
    const study = await createStudy(options).ready();
    const { seconds, result } = await timed(() => study.sample());
    const effective = result.effectiveSamples / seconds;
    return { seconds, effective, converged: +result.converged, megabytes: peakMegabytes() };
  },

  /** From the file to the verdict, and then on through its range and any run without the floor. */
  async state(options: StudyOptions) {
    configure({ workers: null });
    const began = performance.now();
    const elapsed = (): number => (performance.now() - began) / 1000;
    const study = createStudy(options);
    let verdict: number | undefined;
    const watch = setInterval(() => void (study.results.sample?.stopped && (verdict ??= elapsed())), 20);
    const report = await study.sample().finally(() => clearInterval(watch));
    const { methods, shareBelow: share, effectiveSamples: effective, converged, stopped } = report;
    const { units, districts } = methods;
    const seconds = elapsed();
    const cost = { verdict: verdict ?? seconds, seconds, cpu: cpuSeconds(), megabytes: peakMegabytes() };
    return { units, districts, share, effective, converged, stopped, ...cost };
  },
};

export type Cases = typeof CASES;

configure({ workers: 0 });
const run = CASES[process.argv[2] as keyof Cases] as (...given: unknown[]) => Promise<unknown>;
console.log(JSON.stringify(await run(...JSON.parse(readFileSync(0, "utf8")))));
