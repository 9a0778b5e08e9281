import { InputError } from "./errors.js";
import { CLOCK_SETTINGS, type ClockSettings } from "./settings/clock.js";
import { EDITORIAL_SETTINGS, type EditorialSettings } from "./settings/editorial.js";
import { INPUT_SETTINGS, type InputSettings } from "./settings/inputs.js";
import type { Input, Stage, Table } from "./settings/kinds.js";
import { NETWORK_SETTINGS, type NetworkSettings } from "./settings/network.js";
import { SAMPLING_SETTINGS, type SamplingSettings } from "./settings/sampling.js";
import { STATE_SETTINGS, type StateSettings } from "./settings/state.js";
import { listed } from "./text.js";

export type { Input, Setting, Stage } from "./settings/kinds.js";
export type { Method, Search } from "./settings/sampling.js";

/** A study's settings. `docs/reference.md` describes each; attributes and flags have the same names. */
export interface Settings
  extends StateSettings, InputSettings, NetworkSettings, SamplingSettings, ClockSettings, EditorialSettings {}

/** The one table of settings behind attributes, code, the command and the reference. */
export const SETTINGS: Table<Settings> = {
  ...STATE_SETTINGS,
  ...INPUT_SETTINGS,
  ...NETWORK_SETTINGS,
  ...SAMPLING_SETTINGS,
  ...CLOCK_SETTINGS,
  ...EDITORIAL_SETTINGS,
};

/** Settings as a caller gives them. Text is parsed, and null or undefined restores the default. */
export type StudyOptions = { [K in keyof Settings]?: Settings[K] | string | null };

export const SETTING_NAMES = Object.keys(SETTINGS) as (keyof Settings)[];

/** The settings that may hold a file or its contents. */
export const DATA_SETTINGS = [
  "units",
  "table",
  "points",
  "otherPoints",
  "plan",
  "links",
  "start",
  "saved",
  "pack",
] as const;

export const DEFAULTS = Object.freeze(
  Object.fromEntries(SETTING_NAMES.map((key) => [key, SETTINGS[key].fallback])),
) as unknown as Settings;

/** A setting's name as an attribute or a flag: `cutRule` is `cut-rule`. */
export function dashed(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Whether a start names a way of starting, and no column or file. */
export function isStartKeyword(start: Input | null): boolean {
  return start === null || (typeof start === "string" && /^\s*(reference|kmeans|random)\s*$/i.test(start));
}

/**
 * Lays new options over earlier ones. A percentile takes the place of an earlier ε; units or a state that of an
 * earlier pack or saved study; a pack that of those and of their plan; and a saved study that of everything.
 */
export function applyOptions(earlier: StudyOptions, options: StudyOptions): StudyOptions {
  if (options.saved && options.saved !== earlier.saved) return { ...options };
  const isNewPack = options.pack && options.pack !== earlier.pack;
  return {
    ...earlier,
    ...(options.percentile != null && { epsilon: null }),
    ...((options.units || options.state) && { saved: null, pack: null }),
    ...(isNewPack && { saved: null, state: null, units: null, level: null, plan: null }),
    ...options,
  };
}

/** Parses options. Where one is blank, the setting is that of `base`. */
export function parseSettings(options: StudyOptions, base: Settings = DEFAULTS): Settings {
  const parsed: Record<string, unknown> = { ...base };
  if (options.percentile != null) parsed.epsilon = null;
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(SETTINGS, key)) {
      throw new InputError(`There is no setting "${key}".`, `The settings are ${listed(SETTING_NAMES, 99)}.`);
    }
    const blank = value == null || (typeof value === "string" && value.trim() === "");
    if (!blank) parsed[key] = SETTINGS[key as keyof Settings].parse(value, dashed(key));
  }
  return parsed as unknown as Settings;
}

/** Whether two sets of settings differ in any that belongs to one of these stages. */
export function differ(a: Settings, b: Settings, ...stages: Stage[]): boolean {
  return SETTING_NAMES.some((key) => stages.includes(SETTINGS[key].stage) && a[key] !== b[key]);
}
