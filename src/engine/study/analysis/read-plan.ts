import type { Units } from "../../model.js";
import type { FurtherPlan } from "../../read/dataset/further.js";
import { readInput } from "../../read/dataset/gather.js";
import { readOptions } from "../../read/dataset/request.js";
import { planFromColumn } from "../../read/meaning/plan-column.js";
import type { Input, Settings } from "../../settings.js";
import { runTask } from "../../worker/pool.js";

/** A plan from a column of the units or from a file. */
export async function readPlan(units: Units, settings: Settings, input: Input): Promise<FurtherPlan> {
  if (typeof input === "string" && (Object.hasOwn(units.columns, input) || !/[./\\\n]/.test(input))) {
    const warnings: string[] = [];
    return { plan: planFromColumn(units, input.trim(), warnings), warnings, recognised: [] };
  }
  return runTask("plan", { source: await readInput(input, "plan"), units, options: readOptions(settings) });
}
