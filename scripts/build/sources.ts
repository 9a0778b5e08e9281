import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Metafile, Plugin } from "esbuild";
import { minifySync } from "rolldown/utils";
import { bundleWorker, SOURCE_SUFFIX } from "../worker-source.js";

export const ROOT = resolve(import.meta.dirname, "../..");
export const STATES = join(ROOT, "generated/states");
export const PACKAGE = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** Every file that went into something we ship, for the licence notices. */
export const bundledInputs = new Set<string>();

/** Notes and gives the files that went into a build. */
export function recordInputs({ outputs }: Metafile): string[] {
  const inputs = Object.values(outputs).flatMap((output) => Object.keys(output.inputs));
  for (const input of inputs) bundledInputs.add(input);
  return inputs;
}

const workers = new Map<string, Promise<string>>();

export function workerText(entry: string): Promise<string> {
  if (!workers.has(entry)) {
    const text = bundleWorker(entry).then(({ text, inputs }) => {
      for (const input of inputs) bundledInputs.add(input);
      // Rolldown drops dead code that esbuild keeps.
      const { code, errors } = minifySync(basename(entry, ".ts") + ".js", text, {
        compress: { target: "es2022" },
      });
      if (errors.length > 0) throw new Error(`${basename(entry)} cannot be minified: ${errors[0].message}`);
      return code;
    });
    workers.set(entry, text);
  }
  return workers.get(entry)!;
}

/** Resolves the project's two special imports: `#states`, and a worker's text. */
export const sources: Plugin = {
  name: "sources",
  setup(build) {
    build.onResolve({ filter: /^#states$/ }, () => ({ path: join(STATES, "index.js") }));
    build.onResolve({ filter: /\?source$/ }, ({ path, resolveDir }) => {
      const entry = resolve(resolveDir, path.slice(0, -SOURCE_SUFFIX.length));
      return { path: basename(entry), namespace: "worker", pluginData: entry };
    });
    build.onLoad({ filter: /./, namespace: "worker" }, async ({ pluginData }) => ({
      contents: await workerText(pluginData),
      loader: "text",
    }));
  },
};
