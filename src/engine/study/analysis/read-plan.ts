import type { Plan, Units } from "../../model.js";
import { readInput } from "../../read/dataset/gather.js";
import { OPTION_NAMES } from "../../read/dataset/request.js";
import { planFromColumn } from "../../read/meaning/plan-column.js";
import type { Input, Settings } from "../../settings.js";
import { runTask } from "../../worker/pool.js";

/** A plan from a column of the units or from a file. */
export async function readPlan(
  units: Units,
  settings: Settings,
  input: Input,
): Promise<{ plan: Plan; warnings: string[] }> {
  if (typeof input === "string" && (Object.hasOwn(units.columns, input) || !/[./\\\n]/.test(input))) {
    return { plan: planFromColumn(units, input.trim()), warnings: [] };
  }
  const options = Object.fromEntries(OPTION_NAMES.map((name) => [name, settings[name]]));
  return runTask("plan", { source: await readInput(input, "plan"), units, options });
}
