import { tmpdir } from "node:os";
import { dirname, resolve } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";
import { SOURCE_SUFFIX, workerSource } from "./scripts/worker-source.js";

// No test, nor any program that it starts, downloads from the Census Bureau or touches the user's cache.
process.env.TRAVELING_MAILMAN_SOURCE = resolve(import.meta.dirname, "test/fixtures");
process.env.TRAVELING_MAILMAN_CACHE = resolve(tmpdir(), `traveling-mailman-cache-${process.pid}`);

const PREFIX = "\0worker:";

const workers: Plugin = {
  name: "worker-source",
  enforce: "pre",
  resolveId(id, importer) {
    if (!importer || !id.endsWith(SOURCE_SUFFIX)) return null;
    return PREFIX + resolve(dirname(importer), id.slice(0, -SOURCE_SUFFIX.length));
  },
  async load(id) {
    if (!id.startsWith(PREFIX)) return null;
    return `export default ${JSON.stringify(await workerSource(id.slice(PREFIX.length)))}`;
  },
};

const project = (name: string, timeout: number, globalSetup: string[] = []) => ({
  extends: true as const,
  test: {
    name,
    include: [`test/${name}/**/*.test.ts`],
    testTimeout: timeout,
    hookTimeout: timeout,
    globalSetup,
    setupFiles: ["test/support/setup.ts"],
  },
});

export default defineConfig({
  plugins: [workers],
  resolve: { alias: { "#states": resolve(import.meta.dirname, "generated/states/index.js") } },
  test: {
    // Polled checks wait for workers and browsers, however slow the machine.
    expect: { poll: { timeout: 60_000 } },
    // Loading the engine or Playwright anew would take longer than most files' tests. A test puts back what it changes.
    isolate: false,

    // A browser test spends much of its time waiting, so no core is kept free.
    maxWorkers: "100%",
    projects: [
      // npm test
      project("unit", 180_000),
      project("browser", 180_000),
      // npm run test:hosts
      project("hosts", 300_000),
      project("package", 600_000, ["test/package/pack.ts"]),
      // npm run test:reference
      project("reference", 300_000),
    ],
  },
});
