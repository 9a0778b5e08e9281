import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { DIST } from "./server.js";

export const CLI = join(DIST, "cli.js");

/** A scratch folder for the tests of one file, and the built command to run in it. */
export function useCommand() {
  const folder = mkdtempSync(join(tmpdir(), "mailman-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  /** `line` is split at spaces. `before` goes in front of the command, as flags of Node. */
  function run(line: string, before: string[] = []) {
    const child = spawn(process.execPath, [...before, CLI, ...line.split(" ")], { cwd: folder });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const)
      child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
    return new Promise<{ status: number | string; stdout: string; stderr: string }>((resolve, reject) => {
      child
        .on("error", reject)
        .on("close", (code, signal) => resolve({ status: code ?? signal!, ...output }));
    });
  }

  async function json(line: string) {
    const { status, stdout, stderr } = await run(`${line} --json`);
    if (status !== 0) throw new Error(`${line} ended with ${status}: ${stderr}`);
    return JSON.parse(stdout);
  }

  return { run, json, path: (...names: string[]) => join(folder, ...names) };
}
