/** `--continue`: a saved study, opened as it was, whose sampling goes on. */

import { InputError } from "../engine/errors.js";
import { dashed, DATA_SETTINGS } from "../engine/settings.js";
import type { Study } from "../engine/study/study.js";
import type { Output } from "./outputs.js";
import { setsResultsAside, type StudyFlags } from "./session.js";

export function toContinue(file: string, flags: StudyFlags): StudyFlags {
  const other = DATA_SETTINGS.find((name) => name !== "plan" && name !== "start" && flags[name] != null);
  if (!other) return { ...flags, saved: file };
  throw new InputError(
    `${file} has its own inputs, so --${dashed(other)} cannot be given with --continue.`,
    "Leave it out.",
  );
}

export function checkContinuable(file: string, study: Study): void {
  if (setsResultsAside(study)) {
    throw new InputError(
      `The options differ from those that ${file} was sampled with, so its run cannot be continued.`,
      "Give --continue only --time-limit, --workers and outputs, or give --saved to sample afresh.",
    );
  }
  if (study.runs.sample.status !== "idle") return;
  throw new InputError(`${file} has no run to continue.`, "Give it as --saved to start one.");
}

export function howToContinue(outputs: readonly Output[]): string {
  const saved = outputs.find(({ format }) => format === "study")?.path;
  return saved
    ? `To carry on: traveling-mailman sample --continue ${saved} --out ${saved}`
    : "A stopped run can be carried on with --continue if it is saved with --out FILE.mailman.";
}
