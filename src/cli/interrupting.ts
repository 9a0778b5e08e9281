import { constants } from "node:os";
import type { Study } from "../engine/study/study.js";

/** Ctrl-C, and what a job scheduler sends when a job's time is up. */
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** While `work` goes on, a first signal stops the study's runs with what they have, and a second ends the process. */
export async function stoppable<T>(study: Study, work: () => Promise<T>): Promise<T> {
  const release = (): void => SIGNALS.forEach((signal) => process.off(signal, stop));
  function stop(signal: (typeof SIGNALS)[number]): void {
    release();
    process.exitCode = 128 + constants.signals[signal];
    process.stderr.write("\nStopping, to report what there is. Press Ctrl-C again to quit at once.\n");
    study.stop();
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    return await work();
  } finally {
    release();
  }
}
