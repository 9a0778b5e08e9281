import { build } from "esbuild";

/** An import that ends like this gives the text of a self-contained worker script. */
export const SOURCE_SUFFIX = "?source";

/** Bundles a worker's entry module into one script that imports nothing. */
export async function workerSource(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    minify: true,
    format: "iife",
    platform: "browser",
    target: "es2022",
    legalComments: "none",
  });
  return outputFiles[0].text;
}
