import type { Study } from "../engine/study/study.js";
import { whole } from "../engine/text.js";
import { bar, printable } from "./terminal.js";

const BAR_WIDTH = 24;
/** A log is not a terminal, and gets a line for each quarter of a run. */
const LOGGED_STEP = 0.25;

export interface Progress {
  /** Prints each warning once. */
  warn(warnings: readonly string[]): void;
  end(): void;
}

function timeLeft(seconds: number | null): string {
  if (seconds === null) return "";
  const [count, unit] =
    seconds < 90 ? [seconds, "s"] : seconds < 5400 ? [seconds / 60, "min"] : [seconds / 3600, "h"];
  return `, about ${Math.max(1, Math.round(count))} ${unit} left`;
}

/** Shows a study's progress and warnings on standard error. */
export function showProgress(study: Study): Progress {
  const { stderr } = process;
  const told = new Set<string>();
  let logged = -1;
  const clear = (): boolean => stderr.isTTY && stderr.write("\r\x1b[K");

  function warn(warnings: readonly string[]): void {
    for (const warning of warnings) {
      if (told.has(warning)) continue;
      told.add(warning);
      clear();
      stderr.write(`warning: ${printable(warning)}\n`);
    }
  }

  function update(): void {
    warn(study.jobs.of("sample")?.warnings ?? []);
    const [kind, run] = Object.entries(study.runs).find(([, { status }]) => status === "running") ?? [];
    if (!run) return;
    const line = `${kind} [${bar(run.progress, BAR_WIDTH).padEnd(BAR_WIDTH, "░")}] ${Math.floor(100 * run.progress)}%  ${whole(run.steps)} steps${timeLeft(run.secondsLeft)}`;
    if (stderr.isTTY) {
      stderr.write(`\r${line}\x1b[K`);
    } else if (run.steps > 0 && Math.floor(run.progress / LOGGED_STEP) > logged) {
      logged = Math.floor(run.progress / LOGGED_STEP);
      stderr.write(`${line}\n`);
    }
  }

  study.addEventListener("change", update);
  return {
    warn,
    end() {
      study.removeEventListener("change", update);
      clear();
    },
  };
}
