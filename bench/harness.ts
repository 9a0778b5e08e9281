import { execFileSync, execSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT, sources } from "../scripts/build/sources.js";
import type { Cases } from "./cases.js";

/** Inside the checkout, so that the built cases find its packages. */
const SCRATCH = join(ROOT, "generated/bench");
const CASES = join(SCRATCH, "cases.mjs");
const OUTPUT = { encoding: "utf8", maxBuffer: 2 ** 28 } as const;

export interface Bench {
  runs: number;
  /** The folder of the reference data. */
  data: string;
  /** A folder of packs, each named by its state's code. */
  packs?: string;
  /** The program of frcw.rs. */
  frcw?: string;
  /** Shell commands: a Python that has GerryChain, one that has GUDHI or Ripser.py, and Ripser's own program. */
  gerrychain?: string;
  gudhi?: string;
  ripser?: string;
}

export async function buildCases(): Promise<void> {
  mkdirSync(SCRATCH, { recursive: true });
  await build({
    entryPoints: [join(ROOT, "bench/cases.ts")],
    outfile: CASES,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: [sources],
  });
}

export function scratchFile(name: string, text: string): string {
  writeFileSync(join(SCRATCH, name), text);
  return join(SCRATCH, name);
}

/** Runs a case in a new process. */
export function runCase<N extends keyof Cases>(
  name: N,
  ...given: Parameters<Cases[N]>
): Awaited<ReturnType<Cases[N]>> {
  return JSON.parse(
    execFileSync(process.execPath, [CASES, name], { ...OUTPUT, input: JSON.stringify(given) }),
  );
}

export function repeat<T>({ runs }: Bench, work: () => T): T[] {
  return Array.from({ length: runs }, work);
}

/** Runs a shell command with arguments, and gives what it printed and how long the process took. */
export function shell(command: string, ...given: (string | number)[]): { output: string; seconds: number } {
  const began = performance.now();
  const output = execSync(`${command} ${given.map((word) => `"${word}"`).join(" ")}`, {
    ...OUTPUT,
    stdio: "pipe",
  });
  return { output, seconds: (performance.now() - began) / 1000 };
}

/** A peer's measurements, or a sentence on why there are none. */
export function fromPeer<T>(
  command: string | undefined,
  flag: string,
  measure: (command: string) => T,
): T | string {
  if (!command) return `not measured: give the command of an installed one with ${flag}`;
  try {
    return measure(command);
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    return `not measured: ${(stderr || message).trim().split("\n").at(-1)}`;
  }
}

export const peerScript = (name: string): string => join(ROOT, "bench/peers", name);
