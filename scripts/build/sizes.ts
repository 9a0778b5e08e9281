import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { ALL_ELEMENTS, BUNDLE, EXAMPLE } from "./bundle.js";

/** Gzipped bytes of the three main elements with their worker, data apart. */
const BUDGET = 250_000;

const gzipped = (content: string | Uint8Array) => gzipSync(content, { level: 9 }).length;
const kB = (bytes: number) => `${(bytes / 1000).toFixed(1)} kB`;

/** A table of gzipped sizes, and whether the bundle is within its budget. */
export function measure(out: string): { report: string; withinBudget: boolean } {
  const size = (file: string) => gzipped(readFileSync(join(out, file)));
  const data = gzipped(transformSync(readFileSync(EXAMPLE, "utf8"), { minify: true }).code);
  const code = size(BUNDLE) - data;
  const lazy = readdirSync(join(out, "lazy")).map((file) => `lazy/${file}`);
  const ofEachState = /^lazy\/(state|towns)-[A-Z]{2}/;
  const largest = (kind: string) => {
    const sizes = lazy.filter((file) => file.match(ofEachState)?.[1] === kind).map(size);
    return [`lazy/${kind}-XX.js`, kB(Math.max(0, ...sizes)), `the largest of ${sizes.length}, on demand`];
  };
  const rows = [
    [BUNDLE, kB(size(BUNDLE))],
    ["  three elements and worker", kB(code), `of a budget of ${kB(BUDGET)}`],
    ["  Iowa data", kB(data)],
    [ALL_ELEMENTS, kB(size(ALL_ELEMENTS)), "on demand"],
    ...lazy.filter((file) => !ofEachState.test(file)).map((file) => [file, kB(size(file)), "on demand"]),
    largest("state"),
    largest("towns"),
    ["worker.js", kB(size("worker.js")), "only with worker-url"],
  ];
  const lines = rows.map(([name, bytes, note = ""]) =>
    `${name.padEnd(28)}${bytes.padStart(9)}  ${note}`.trimEnd(),
  );
  return { report: ["Gzipped sizes", ...lines].join("\n"), withinBudget: code <= BUDGET };
}
