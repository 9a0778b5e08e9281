import type { Saved } from "../../saved/saved.js";
import { DATA_SETTINGS, SETTING_NAMES, type Settings } from "../../settings.js";
import type { Analysis } from "../analysis/analysis.js";
import type { SavedRuns } from "../runs/kind.js";

/** Files are kept as what was read from them, and the rest belongs to one machine or one sitting. */
const UNSAVED: readonly (keyof Settings)[] = [...DATA_SETTINGS, "source", "cache", "timeLimit"];

/** What a saved study holds: the inputs and settings, with the runs that have ended. */
export async function toSaved(
  { settings, stages }: Pick<Analysis, "settings" | "stages">,
  runs: SavedRuns,
): Promise<Saved> {
  const { dataset, bars, candidates, lacking } = stages;
  if (lacking) throw lacking;
  const kept = SETTING_NAMES.filter((name) => !UNSAVED.includes(name));
  return {
    settings: {
      ...(Object.fromEntries(kept.map((name) => [name, settings[name]])) as Saved["settings"]),
      start: dataset.start?.name ?? (settings.start && `${await settings.start}`),
    },
    dataset,
    bars,
    candidates,
    ...runs,
  };
}
