import type { Saved } from "../../saved/saved.js";
import { DEFAULTS, differ, parseSettings, type Settings } from "../../settings.js";
import type { Analysis } from "./analysis.js";

export function savedSettings(saved: Saved | null | undefined): Settings {
  return saved ? parseSettings(saved.settings) : DEFAULTS;
}

/** The saved study that an analysis came from, if its results hold under the analysis's settings. */
export function savedResults({ stages: { saved }, dataset, settings }: Analysis): Saved | null {
  const holds =
    saved?.dataset === dataset && !differ(savedSettings(saved), settings, "network", "problem", "ensemble");
  return holds ? saved : null;
}
