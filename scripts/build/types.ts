import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "./sources.js";

export function buildTypes(out: string): void {
  const types = join(out, "types");
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  rmSync(types, { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json", "--outDir", types], {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
  });
}
