import { legislatureOf } from "../../census/choose.js";
import { InputError } from "../../errors.js";
import type { Dataset } from "../../model.js";
import { readInput } from "../../read/dataset/gather.js";
import { parseSettings, type StudyOptions } from "../../settings.js";
import { runTask } from "../../worker/pool.js";
import { packDataset, packOfState } from "../analysis/read-dataset.js";

/** The settings that shape a pack, and those that say how to read its plan and points. */
// prettier-ignore
export const PACK_SETTINGS = [
  "state", "level", "source", "cache", "pack", "plan", "points",
  "planId", "planDistrict", "longitude", "latitude", "projection", "encoding", "decimal",
] as const;

/** The bytes of a state's pack, or of an earlier pack with another plan or other points, and what it opens as. */
export async function makePack(options: StudyOptions): Promise<{ bytes: Uint8Array; dataset: Dataset }> {
  const settings = parseSettings(options);
  const { state, pack, level, plan, points } = settings;
  if (state === null && pack === null)
    throw new InputError("There is no state to pack.", "Give --state a code such as NC.");
  const source =
    pack === null ? packOfState.bind(null, settings, level ?? "tract") : () => readInput(pack, "pack");
  let made!: Awaited<ReturnType<typeof source>>;
  const dataset = await packDataset(settings, async () => (made = await source()));
  const isPlain = points === null && (plan === null || legislatureOf(plan));
  return { bytes: isPlain ? made.bytes : await runTask("revisePack", { pack: made, dataset }), dataset };
}
