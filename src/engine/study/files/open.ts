/** Opens saved studies. */

import { InputError, isInputError } from "../../errors.js";
import type { Dataset, Plan } from "../../model.js";
import { readInput } from "../../read/dataset/gather.js";
import type { Saved } from "../../saved/saved.js";
import { dashed, isStartKeyword, parseSettings, type Input, type StudyOptions } from "../../settings.js";
import { runTask } from "../../worker/pool.js";
import { mergeStudies } from "./merge.js";
import { readPlan } from "../analysis/read-plan.js";
import { savedSettings } from "../analysis/saved-settings.js";

/** Settings that shaped the dataset, which cannot be read again without its files. */
// prettier-ignore
const FIXED = [
  "state", "level", "pack", "units", "table", "points", "otherPoints", "links", "id", "population", "tableId", "longitude", "latitude", "regions", "votes",
] as const;

/** Opens one saved study, or merges a list of them. */
export async function openSaved(given: Input, signal: AbortSignal): Promise<Saved> {
  const input = await given;
  const studies: { name: string; saved: Saved }[] = [];
  for (const one of Array.isArray(input) && input.length > 0 ? input : [input]) {
    const source = await readInput(one, "saved", signal);
    // Runs from several machines often differ only in their folders.
    const name = typeof one === "string" && Array.isArray(input) && one.length < 200 ? one : source.name;
    const saved = await runTask("unpackStudy", { ...source, name }, signal);
    try {
      parseSettings(saved.settings);
    } catch (error) {
      if (!isInputError(error)) throw error;
      throw new InputError(`${name} has settings that this version cannot use.`, error.message);
    }
    studies.push({ name, saved });
  }
  return studies.length === 1 ? studies[0].saved : mergeStudies(studies, signal);
}

function samePlan(a: Plan | null, b: Plan | null): boolean {
  return a && b ? a.name === b.name && a.assignment.every((d, unit) => d === b.assignment[unit]) : a === b;
}

/** The saved dataset, with any other reference plan or start that the options name. */
export async function savedDataset(saved: Saved, options: StudyOptions): Promise<Dataset> {
  const own = savedSettings(saved);
  const settings = parseSettings(options, { ...own, start: null });
  const changed = FIXED.find((name) => settings[name] !== own[name]);
  if (changed) {
    throw new InputError(
      `A saved study has its own inputs, so --${dashed(changed)} cannot be given with --saved.`,
      "Leave out one of the two.",
    );
  }
  let { dataset } = saved;
  for (const [role, key] of [
    ["plan", "reference"],
    ["start", "start"],
  ] as const) {
    const input = await settings[role];
    if (input === null) continue;
    const isNone =
      role === "start" ? isStartKeyword(input) : typeof input === "string" && /^none$/i.test(input);
    const {
      plan = null,
      warnings = [],
      recognised: read = [],
    } = isNone ? {} : await readPlan(dataset.units, settings, input);
    if (samePlan(plan, dataset[key])) continue;
    // The source line names the new plan's file, and not the old one's.
    const recognised = [
      ...dataset.recognised.filter((seen) => seen.role !== role),
      ...read.map((seen) => ({ ...seen, role })),
    ];
    dataset = { ...dataset, [key]: plan, recognised, warnings: [...dataset.warnings, ...warnings] };
  }
  return dataset;
}
