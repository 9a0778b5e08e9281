import { build } from "esbuild";
import { withoutDescriptions } from "./build/descriptions.js";

/** An import that ends like this gives the text of a self-contained worker script. */
export const SOURCE_SUFFIX = "?source";

/** Bundles a worker's entry module into one script that imports nothing, and lists what went into it. */
export async function bundleWorker(entry: string): Promise<{ text: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    minify: true,
    format: "iife",
    platform: "browser",
    target: "es2022",
    external: ["node:*"],
    legalComments: "none",
    plugins: [withoutDescriptions],
  });
  return { text: outputFiles[0].text, inputs: Object.keys(Object.values(metafile.outputs)[0].inputs) };
}

export async function workerSource(entry: string): Promise<string> {
  return (await bundleWorker(entry)).text;
}
