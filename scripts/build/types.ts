import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { ENTRIES } from "./library.js";
import { ROOT } from "./sources.js";

export function buildTypes(out: string): void {
  const types = join(out, "types");
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  rmSync(types, { recursive: true, force: true });
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json", "--outDir", types], {
    cwd: ROOT,
    stdio: ["ignore", 2, 2],
  });
  dropUnreached(types);
}

/** The compiler declares every module, and users can reach only those that an entry's declarations import. */
function dropUnreached(types: string): void {
  const reached = new Set(
    Object.values(ENTRIES).map((entry) => join(types, relative("src", entry).replace(/\.ts$/, ".d.ts"))),
  );
  for (const file of reached) {
    for (const [, path] of readFileSync(file, "utf8").matchAll(/(?:from |import[ (])"(\.[^"]*)\.js"/g))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
  for (const name of readdirSync(types, { recursive: true, encoding: "utf8" })) {
    if (name.endsWith(".d.ts") && !reached.has(join(types, name))) rmSync(join(types, name));
  }
}
