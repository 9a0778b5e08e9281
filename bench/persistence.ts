/** Persistence, against Ripser and GUDHI with no limit on length. */

import { fromPeer, peerScript, repeat, runCase, scratchFile, shell, type Bench } from "./harness.js";
import { optionsFor } from "./inputs.js";
import { figure, median, ratio, type Row } from "./rows.js";

const LATER_CALLS = 21;

function rowsOf(values: number[], width: number): string {
  return Array.from({ length: values.length / width }, (_, i) =>
    values.slice(width * i, width * (i + 1)),
  ).join("\n");
}

export function* persistence(bench: Bench): Generator<Row> {
  const { coordinates, earthCentred } = runCase("points", optionsFor("iowa", bench.data));
  const own = repeat(bench, () => runCase("persistence", coordinates, LATER_CALLS));
  const ripser = fromPeer(bench.ripser, "--ripser", (program) => {
    const cloud = scratchFile("cloud.csv", rowsOf(earthCentred, 3));
    return repeat(bench, () => 1000 * shell(program, "--format", "point-cloud", "--dim", 1, cloud).seconds);
  });
  const python = fromPeer(
    bench.gudhi,
    "--gudhi",
    (command): { peer: string; seconds: number[]; h1: number } => {
      const points = scratchFile("points.csv", rowsOf(coordinates, 2));
      return JSON.parse(shell(command, peerScript("persistence.py"), points, bench.runs).output);
    },
  );

  const names = { later: `persistence, ${figure(own[0].points)} points`, first: "… first call in a process" };
  for (const call of ["later", "first"] as const) {
    const values = own.map((run) => 1000 * run[call]);
    const note = typeof ripser === "string" ? "" : `${ratio(ripser, values)} Ripser`;
    yield { work: names[call], unit: "ms", values, note };
  }
  yield {
    work: "… Ripser",
    unit: "ms",
    ...(typeof ripser === "string" ? { values: [], note: ripser } : { values: ripser }),
  };
  yield typeof python === "string"
    ? { work: "… GUDHI", unit: "ms", values: [], note: python }
    : {
        work: `… ${python.peer}`,
        unit: "ms",
        values: python.seconds.map((seconds) => 1000 * seconds),
        note: `${python.h1} loops against our ${own[0].h1}`,
      };

  const zips = repeat(bench, () => runCase("persistence", null, 0));
  yield {
    work: `persistence, all ${zips[0].points.toLocaleString("en-US")} ZIP points of the 48 states`,
    unit: "s",
    values: zips.map((run) => run.first),
    note: `${figure(median(zips.map((run) => run.megabytes)))} MB`,
  };
}
