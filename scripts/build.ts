/** Builds the package. `--out DIR` chooses the folder; `--only bundle` or `--only code` leaves out the slower parts. */
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { analyzeMetafile, build } from "esbuild";
import { reserveSheet } from "../src/components/appearance/room.js";
import { buildStates } from "./build-states.js";
import { buildTowns } from "./build-towns.js";
import { buildBundle, FOR_BROWSERS } from "./build/bundle.js";
import { buildLibrary } from "./build/library.js";
import { notices } from "./build/notices.js";
import { measure } from "./build/sizes.js";
import { bundledInputs, ROOT, workerText } from "./build/sources.js";
import { buildTypes } from "./build/types.js";

const { values } = parseArgs({
  options: { out: { type: "string" }, only: { type: "string" }, analyze: { type: "boolean" } },
});
const { only } = values;
if (only && only !== "bundle" && only !== "code") throw new Error('--only takes "bundle" or "code".');
const out = resolve(values.out ?? join(ROOT, "dist"));
process.chdir(ROOT);
mkdirSync(join(out, "lazy"), { recursive: true });

// esbuild's errors name their places, and its stack adds nothing.
process.on("uncaughtException", (error) => {
  console.error("errors" in error ? error.message : error);
  process.exit(1);
});

await buildStates();
await buildTowns();
const metafile = await buildBundle(out);
writeFileSync(join(out, "worker.js"), await workerText(join(ROOT, "src/engine/worker/full.worker.ts")));
await build({
  ...FOR_BROWSERS,
  entryPoints: ["embed.ts", "embed.css", "frame.ts", "resize.ts", "atlas.ts", "atlas.css"].map(
    (name) => `src/embed/${name}`,
  ),
  outdir: out,
});
copyFileSync("src/embed/embed.html", join(out, "embed.html"));
writeFileSync(join(out, "reserve.css"), reserveSheet());
if (only !== "bundle") await buildLibrary(out);
writeFileSync(join(out, "THIRD-PARTY.txt"), notices(bundledInputs));
if (!only) {
  buildTypes(out);
  // The analyzer is slow to load, and the quicker builds do without it.
  const { manifest } = await import("./build/manifest.js");
  writeFileSync(join(out, "custom-elements.json"), `${JSON.stringify(manifest(), null, 2)}\n`);
}

// On standard error, since `npm pack` builds too and its output is read by programs.
const { report, withinBudget } = measure(out);
if (values.analyze) console.error(await analyzeMetafile(metafile));
console.error(report);
if (!withinBudget) {
  console.error("The bundle is over its budget. --analyze lists what is in it.");
  if (!only) process.exitCode = 1;
}
