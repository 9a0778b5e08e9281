import type { Saved } from "../../saved/saved.js";
import { DEFAULTS, differ, parseSettings, type Settings } from "../../settings.js";
import type { Analysis, Carried, Stages } from "./analysis.js";

export function savedSettings(saved: Saved | null | undefined): Settings {
  return saved ? parseSettings(saved.settings) : DEFAULTS;
}

export function sameResults(a: Settings, b: Settings): boolean {
  return !differ(a, b, "network", "problem", "ensemble");
}

export function carriedUnder({ carried }: Stages, settings: Settings): Carried | undefined {
  return carried?.find((ensemble) => sameResults(ensemble.settings, settings));
}

/** The results that hold under an analysis's settings: a saved study's, or an ensemble from the other network. */
export function savedResults({
  stages,
  dataset,
  settings,
}: Analysis): Pick<Saved, "sample" | "optimize" | "sensitivity"> | null {
  const { saved } = stages;
  const own = saved?.dataset === dataset && sameResults(savedSettings(saved), settings) ? saved : null;
  const carried = carriedUnder(stages, settings);
  return carried ? { optimize: null, sensitivity: null, ...own, sample: carried.sample } : own;
}
