/** `npm run bench`: prints the table of docs/performance.md, which describes its options. */

import { availableParallelism, cpus } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "../scripts/build/sources.js";
import { chains, effective, workers } from "./chains.js";
import { buildCases, type Bench } from "./harness.js";
import { hasReferenceData } from "./inputs.js";
import { inChromium } from "./pages/chromium.js";
import { editor, epsilon, map } from "./pages/gestures.js";
import { heap, tasks, verdict } from "./pages/sampling.js";
import { persistence } from "./persistence.js";
import { HEADER, line, type Row } from "./rows.js";
import { command, scaling } from "./scaling.js";
import { frcw, mixing, scoring, states } from "./states.js";

const SECTIONS: Record<string, (bench: Bench) => Iterable<Row> | AsyncIterable<Row>> = {
  chains,
  effective,
  workers,
  mixing,
  scoring,
  frcw,
  persistence,
  scaling,
  command,
  page: inChromium(verdict, tasks, heap),
  gestures: inChromium(epsilon, editor, map),
};

/** The states have a table of their own. */
const ALL = [...Object.keys(SECTIONS), "states"];

const text = { type: "string" } as const;
const { values } = parseArgs({
  options: {
    only: text,
    runs: text,
    data: text,
    gerrychain: text,
    packs: text,
    frcw: text,
    ripser: text,
    gudhi: text,
  },
});
const names = values.only?.split(",") ?? ALL;
const bench = {
  ...values,
  runs: Number(values.runs ?? 5),
  data: resolve(values.data ?? join(ROOT, "../shared/data")),
};
if (!names.every((name) => ALL.includes(name)) || !Number.isInteger(bench.runs) || bench.runs < 1) {
  console.error(`--only takes any of ${ALL.join(",")}, and --runs a whole number from 1.`);
  process.exit(2);
}

await buildCases();
console.log(
  `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}, ${bench.runs} runs.`,
);
if (!hasReferenceData(bench.data)) {
  console.log(
    "There is no reference data, so Iowa is the bundled example and Arkansas is left out. Give --data DIR.",
  );
}
for (const name of names) {
  console.log(`\n${name}\n`);
  if (name === "states") {
    for (const text of states(bench)) console.log(text);
    continue;
  }
  console.log(HEADER);
  for await (const row of SECTIONS[name](bench)) console.log(line(row));
}
