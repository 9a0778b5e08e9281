/** Time and peak memory as units, points and steps grow tenfold, and the command as a whole. */

import { join } from "node:path";
import { ROOT } from "../scripts/build/sources.js";
import { dashed, type StudyOptions } from "../src/engine/settings.js";
import { repeat, runCase, scratchFile, shell, type Bench } from "./harness.js";
import { optionsFor, syntheticFiles } from "./inputs.js";
import { figure, median, ratio, type Row } from "./rows.js";

function synthetic(units: number, points: number): StudyOptions {
  const texts = syntheticFiles(units, points);
  return {
    units: scratchFile("units.geojson", texts.units),
    points: scratchFile("points.csv", texts.points),
    plan: "district",
    compactnessSlack: 1,
  };
}

function timeAndMemory(work: string, runs: { seconds: number; megabytes: number }[]): Row {
  const note = `${figure(median(runs.map((run) => run.megabytes)))} MB`;
  return { work, unit: "s", values: runs.map((run) => run.seconds), note };
}

export function* scaling(bench: Bench): Generator<Row> {
  for (const [units, points] of [
    [1000, 2000],
    [10_000, 2000],
    [10_000, 20_000],
  ]) {
    const options = synthetic(units, points);
    const work = `files to a compiled problem, ${figure(units)} units and ${figure(points)} points`;
    yield timeAndMemory(
      work,
      repeat(bench, () => runCase("load", options)),
    );
  }
  for (const method of ["recom", "auto"] as const) {
    const [small, large] = [1000, 10_000].map((units) => {
      const options = synthetic(units, 2000);
      const runs = repeat(bench, () => runCase("chain", options, method, 1));
      return { values: runs.map((run) => 1e6 / run.proposals), megabytes: runs.map((run) => run.megabytes) };
    });
    const note = `${ratio(large.values, small.values)} the time, ${ratio(large.megabytes, small.megabytes)} the memory`;
    yield { work: `a step of \`${method}\`, 1,000 units`, unit: "µs", values: small.values };
    yield { work: "… 10,000 units", unit: "µs", values: large.values, note };
  }
  for (const steps of [1e6, 1e7, 1e8, 1e9]) {
    const options = {
      ...optionsFor("iowa", bench.data),
      method: "flip",
      start: "reference",
      steps: steps / 4,
      variants: 0,
    };
    const runs = repeat(steps < 1e9 ? bench : { ...bench, runs: 1 }, () => runCase("sample", options, 2));
    yield timeAndMemory(`${figure(steps)} flip steps, two workers`, runs);
  }
}

export function* command(bench: Bench): Generator<Row> {
  const inputs = Object.entries(optionsFor("iowa", bench.data)).flatMap(([key, value]) => [
    `--${dashed(key)}`,
    `${value}`,
  ]);
  for (const words of [
    "sample --method flip --start reference --steps 1000000 --burn-in 10000 --chains 1",
    "sample",
    "optimize",
  ]) {
    const program = `"${process.execPath}" "${join(ROOT, "dist/cli.js")}" ${words}`;
    yield {
      work: `\`${words}\`, Iowa`,
      unit: "s",
      values: repeat(bench, () => shell(program, ...inputs).seconds),
    };
  }
}
