import { readFile } from "node:fs/promises";
import type { Plugin } from "esbuild";

/**
 * What `plot()` reaches only by an option's name, such as `scheme: "viridis"`, and no chart asks for.
 * A bundler cannot tell, so it would keep all of them.
 */
const UNUSED_D3 =
  /^(scheme|geo(?!Transform$)|axis|scale(Diverging|Symlog|Quantile|Time|Utc)|(time|utc)Format|curve(?!Linear$|Step)|symbol(?!Circle$)[A-Z]|interpolate(?!Number$|Rgb$|Round$))/;

/** The same for Plot's own functions: legends, tips, projections and time axes. */
const UNUSED_PLOT = [
  "legendRamp",
  "legendSwatches",
  "legendSymbols",
  "tip",
  "pointerK",
  "namedProjection",
  "inferTimeFormat",
];

/** Values that Plot computes as it loads, which keep its `auto` mark and its dodge transform alive. */
const UNUSED_VALUES = ["implNames", "intervalTreeExports"];

/** Arrow's main entry wires up its streams and builders, which no bundler can then drop. */
const ARROW_PARTS = [
  "table",
  "recordbatch",
  "vector",
  "data",
  "schema",
  "type",
  "enum",
  "factories",
  "ipc/serialization",
];

/** d3-zoom only ever interrupts transitions here: a map's camera glides by itself, and starts none. */
const NO_TRANSITIONS = `import { selection } from "d3-selection";
selection.prototype.interrupt = function () { return this; };
export function interrupt() {}`;

/** Indentation in Lit's templates is text to a minifier. */
export function unindent(source: string): string {
  return source.replace(/\n +/g, "\n");
}

function trimPlot(source: string): string {
  const stubs: string[] = [];
  const stub = (name: string) => stubs.push(`var ${name} = leftOut;`);
  let trimmed = source.replace(/^import \{(.*)\} from 'd3';$/m, (_, names: string) => {
    const kept = names
      .split(",")
      .filter((name) => !(UNUSED_D3.test(name.trim()) && stub(name.trim().split(" ").at(-1)!)));
    return `import {${kept.join()}} from "d3";`;
  });
  if (stubs.length === 0) throw new Error("Plot imports d3 in a new way. Update scripts/build/trim.ts.");
  for (const name of UNUSED_PLOT) {
    if (!trimmed.includes(`\nfunction ${name}(`))
      throw new Error(`Plot has no ${name}(). Update scripts/build/trim.ts.`);
    trimmed = trimmed.replace(`\nfunction ${name}(`, `\nfunction ${name}$unused(`);
    stub(name);
  }
  for (const name of UNUSED_VALUES)
    trimmed = trimmed.replace(new RegExp(`^(const|var) ${name} = .*;$`, "m"), `var ${name};`);
  const leftOut = `function leftOut() { throw new Error("This feature of Plot is not in the bundle. See scripts/build/trim.ts."); }`;
  return `${leftOut}${stubs.join("")}\n${trimmed}`;
}

/** Keeps the bundle within its budget. The library entries use Plot and Arrow whole. */
export const trim: Plugin = {
  name: "trim",
  setup(build) {
    build.onLoad({ filter: /@observablehq[\\/]plot[\\/]dist[\\/]plot\.js$/ }, async ({ path }) => ({
      contents: trimPlot(await readFile(path, "utf8")),
    }));
    build.onLoad({ filter: /apache-arrow[\\/]Arrow\.dom\.mjs$/ }, () => ({
      contents: ARROW_PARTS.map((part) => `export * from "./${part}.mjs";`).join(""),
    }));
    build.onLoad({ filter: /d3-transition[\\/]dist[\\/]d3-transition\.mjs$/ }, () => ({
      contents: NO_TRANSITIONS,
    }));
    build.onLoad({ filter: /src[\\/]components[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: unindent(await readFile(path, "utf8")),
      loader: "ts",
    }));
  },
};
