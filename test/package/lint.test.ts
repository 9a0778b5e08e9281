import { expect, test } from "vitest";
import { tarball } from "./projects.js";
import { ROOT, run } from "./run.js";

test("publint finds nothing", async () => {
  expect(await run(ROOT, "npx", "--no", "--", "publint", "run", "--strict", tarball)).toContain("All good");
});

// The package is ES modules only, and the worker and the style sheet are no modules.
test("attw finds nothing", async () => {
  const options = [
    "--profile",
    "esm-only",
    "--exclude-entrypoints",
    "worker.js",
    "reserve.css",
    "--no-definitely-typed",
  ];
  expect(await run(ROOT, "npx", "--no", "--", "attw", tarball, ...options)).toContain(
    '"traveling-mailman/engine"',
  );
});
