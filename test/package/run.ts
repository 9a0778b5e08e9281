import { execFile } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

export const ROOT = resolve(import.meta.dirname, "../..");

// A user's shell has nothing of this checkout's npm, git or test runner.
const OURS =
  /^(npm_(package|lifecycle)_|npm_config_(local_)?prefix$|GIT_(DIR|INDEX_FILE|WORK_TREE)$|VITEST|NODE_(ENV|PATH)$)/i;

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  OBSERVABLE_TELEMETRY_DISABLE: "true",
  NODE_OPTIONS: `--import=${pathToFileURL(resolve(import.meta.dirname, "offline.js"))}`,
};

/** Runs a program in a folder and gives its standard output. A failure carries all that it printed. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((done, fail) => {
    execFile(program, args, { cwd, env, maxBuffer: 2 ** 26, timeout: 540_000 }, (error, stdout) =>
      error ? fail(new Error(`${error.message}\n${stdout}`)) : done(stdout),
    );
  });
}
