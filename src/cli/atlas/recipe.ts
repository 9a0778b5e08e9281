/** The settings of an atlas, which are the same for all its states. */

import { legislatureOf } from "../../engine/census/choose.js";
import { InputError } from "../../engine/errors.js";
// prettier-ignore
import {
  dashed, DEFAULTS, isStartKeyword, parseSettings, SETTING_NAMES, SETTINGS, type Settings, type StudyOptions,
} from "../../engine/settings.js";
import type { Recipe } from "./table.js";

type Name = keyof Settings;

// prettier-ignore
const OF_DATA: Name[] = ["level", "source", "cache", "plan", "points", "otherPoints", "longitude", "latitude", "projection"];
const OF_WORDING: Name[] = ["planName", "pointsName", "sourceLine", "distances"];
const OF_ONE_STATE: Name[] = ["districts", "search"];

/** Their defaults depend on the data, so a value that is given always counts. */
const SUITED: Name[] = ["method", "precision"];

export const ATLAS_SETTINGS = SETTING_NAMES.filter((name) => {
  const { stage } = SETTINGS[name];
  if (stage === "dataset") return OF_DATA.includes(name);
  return stage === "wording" ? OF_WORDING.includes(name) : !OF_ONE_STATE.includes(name);
});

export function only(options: StudyOptions, test: (name: Name) => boolean): StudyOptions {
  return Object.fromEntries(Object.entries(options).filter(([name]) => test(name as Name)));
}

/** Checks the options once, so that a slip does not fail in every state. */
export function recipeOf(options: StudyOptions): Recipe {
  const settings = parseSettings(options);
  if (settings.plan !== null && !legislatureOf(settings.plan)) {
    throw new InputError(
      "An atlas judges each state's own enacted plan.",
      "Give --plan senate or --plan house, or leave it out for Congress.",
    );
  }
  if (!isStartKeyword(settings.start))
    throw new InputError(
      "No plan can start the chains of every state.",
      "Give --start reference, kmeans or random.",
    );
  if (options.percentile != null && options.epsilon != null)
    throw new InputError("Both --percentile and --epsilon set the network's scale.", "Give one of them.");
  const usual: Settings = { ...DEFAULTS, level: "tract" };
  const bears = (name: Name): boolean =>
    options[name] != null &&
    !["source", "cache"].includes(name) &&
    !["clock", "wording"].includes(SETTINGS[name].stage) &&
    (SUITED.includes(name) || settings[name] !== usual[name]);
  const given = { ...settings, plan: legislatureOf(settings.plan) };
  return Object.fromEntries(ATLAS_SETTINGS.filter(bears).map((name) => [name, given[name]])) as Recipe;
}

const quoted = (word: string): string =>
  /^[\w./:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** The options as they are typed, with the seed even where it is the usual one. */
export function flagsOf(recipe: Recipe): string {
  const flags = Object.entries({ seed: DEFAULTS.seed, ...recipe } as Recipe)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([name, values]) =>
      [values].flat().map((value) => `--${dashed(name)}${value === true ? "" : ` ${quoted(`${value}`)}`}`),
    );
  return flags.join(" ");
}
