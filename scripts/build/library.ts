import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";
import { EXAMPLE, lazyName } from "./bundle.js";
import { PACKAGE, recordInputs, ROOT, sources } from "./sources.js";

export const ENTRIES = {
  index: "src/components/index.ts",
  engine: "src/engine/index.ts",
  notebook: "src/notebook/index.ts",
  react: "src/react/index.ts",
};

/** For the CommonJS packages that are built into the command. */
const REQUIRE =
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);';

/**
 * The states, the full worker and its stand-in on the main thread import nothing,
 * so the library shares the bundle's copies of them.
 */
const sharedData = (out: string): Plugin => ({
  name: "shared-data",
  setup(build) {
    build.onResolve(
      { filter: /^\.\/([A-Z]{2}|towns-[A-Z]{2}|in-thread)\.js$|\?source$/ },
      ({ kind, path }) => {
        const file = `./lazy/${lazyName(path)}`;
        return kind === "dynamic-import" && existsSync(join(out, file))
          ? { path: file, external: true }
          : null;
      },
    );
  },
});

/**
 * Makes a file import the others by the package's name. Observable Framework bundles each name into one file, so
 * it would lose what a relative path imports on demand, and give each entry an engine of its own.
 */
function importByName(code: string): string {
  return code.replace(/(^import |^(?:import .*|\}) from |\bimport\()"\.\//gm, `$1"${PACKAGE.name}/internal/`);
}

async function buildModules(
  out: string,
  entryPoints: Record<string, string>,
  { builtIn = [], banner = "" }: { builtIn?: string[]; banner?: string } = {},
): Promise<void> {
  const { metafile, outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir: out,
    chunkNames: "shared-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    mainFields: ["module", "main"],
    banner: { js: banner },
    // linkedom does without canvas.
    external: [
      "node:*",
      "canvas",
      ...Object.keys(PACKAGE.dependencies).filter((name) => !builtIn.includes(name)),
    ],
    metafile: true,
    write: false,
    plugins: [sharedData(out), sources],
    logLevel: "warning",
  });
  recordInputs(metafile);
  for (const { path, text } of outputFiles) writeFileSync(path, importByName(text));
}

/** The entries for bundlers and Node, with one engine among them. A package that is no dependency is built in. */
export async function buildLibrary(out: string): Promise<void> {
  for (const file of readdirSync(out)) if (file.startsWith("shared-")) rmSync(join(out, file));
  // The page's bundle has the example built in, so that it stands alone. The library and the command share this copy.
  await build({
    entryPoints: [EXAMPLE],
    outfile: join(out, "lazy", lazyName(EXAMPLE)),
    minify: true,
    charset: "utf8",
  });
  await buildModules(out, ENTRIES);
  // Loading Arrow's many files would be most of the command's start-up.
  await buildModules(out, { cli: "src/cli/main.ts" }, { builtIn: ["apache-arrow"], banner: REQUIRE });
  const rasteriser = readFileSync(join(ROOT, "node_modules/@resvg/resvg-wasm/index_bg.wasm"));
  writeFileSync(join(out, "resvg.wasm.gz"), gzipSync(rasteriser));
  // A build outside the package has to answer to the name itself.
  if (out !== join(ROOT, "dist")) {
    const self = { name: PACKAGE.name, type: "module", exports: { "./internal/*": "./*" } };
    writeFileSync(join(out, "package.json"), JSON.stringify(self));
  }
  const cli = join(out, "cli.js");
  writeFileSync(cli, readFileSync(cli, "utf8").replace(/^(#!.*\n)?/, "#!/usr/bin/env node\n"));
  chmodSync(cli, 0o755);
}
