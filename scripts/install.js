// Installs the dependencies of a fresh clone, or of one whose lock file has changed. It needs none itself.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), "utf8"));

const { dependencies, devDependencies } = read("package.json");
const { packages } = read("package-lock.json");
const installed = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
  const folder = `node_modules/${name}`;
  return (
    existsSync(new URL(`${folder}/package.json`, root)) &&
    read(`${folder}/package.json`).version === packages[folder]?.version
  );
});

if (!installed) {
  // Without scripts, or `prepare` would build everything before the caller builds what it needs.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] }).status ?? 1;
}
