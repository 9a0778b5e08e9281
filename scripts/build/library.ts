import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { lazyName } from "./bundle.js";
import { ROOT, sources } from "./sources.js";

const ENTRIES = {
  index: "src/components/index.ts",
  engine: "src/engine/index.ts",
  cli: "src/cli/main.ts",
  notebook: "src/notebook/index.ts",
};

/** The states and the full worker import nothing, so the library shares the bundle's copies of them. */
const sharedData = (out: string): Plugin => ({
  name: "shared-data",
  setup(build) {
    build.onResolve({ filter: /^\.\/[A-Z]{2}\.js$|\?source$/ }, ({ kind, path }) => {
      const file = `./lazy/${lazyName(path)}`;
      return kind === "dynamic-import" && existsSync(join(out, file)) ? { path: file, external: true } : null;
    });
  },
});

/** The entries for bundlers and Node, with their dependencies left out and one engine among them. */
export async function buildLibrary(out: string): Promise<void> {
  for (const file of readdirSync(out)) if (file.startsWith("shared-")) rmSync(join(out, file));
  await build({
    absWorkingDir: ROOT,
    entryPoints: Object.fromEntries(
      Object.entries(ENTRIES).filter(([, path]) => existsSync(join(ROOT, path))),
    ),
    outdir: out,
    chunkNames: "shared-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    packages: "external",
    plugins: [sharedData(out), sources],
    logLevel: "warning",
  });
  const cli = join(out, "cli.js");
  if (!existsSync(cli)) return;
  writeFileSync(cli, readFileSync(cli, "utf8").replace(/^(#!.*\n)?/, "#!/usr/bin/env node\n"));
  chmodSync(cli, 0o755);
}

export function buildTypes(out: string): void {
  const types = join(out, "types");
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  rmSync(types, { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json", "--outDir", types], {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
  });
}
