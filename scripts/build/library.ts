import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { lazyName } from "./bundle.js";
import { PACKAGE, recordInputs, ROOT, sources } from "./sources.js";

const ENTRIES = {
  index: "src/components/index.ts",
  engine: "src/engine/index.ts",
  notebook: "src/notebook/index.ts",
  react: "src/react/index.ts",
};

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
  builtIn: string[] = [],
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
    external: ["node:*", ...Object.keys(PACKAGE.dependencies).filter((name) => !builtIn.includes(name))],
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
  await buildModules(out, ENTRIES);
  // Loading Arrow's many files would be most of the command's start-up.
  await buildModules(out, { cli: "src/cli/main.ts" }, ["apache-arrow"]);
  // A build outside the package has to answer to the name itself.
  if (out !== join(ROOT, "dist")) {
    const self = { name: PACKAGE.name, type: "module", exports: { "./internal/*": "./*" } };
    writeFileSync(join(out, "package.json"), JSON.stringify(self));
  }
  const cli = join(out, "cli.js");
  writeFileSync(cli, readFileSync(cli, "utf8").replace(/^(#!.*\n)?/, "#!/usr/bin/env node\n"));
  chmodSync(cli, 0o755);
}
