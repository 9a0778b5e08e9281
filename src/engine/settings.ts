import { InputError } from "./errors.js";
import { LIMITS } from "./limits.js";
import type { CutRule } from "./model.js";
import { listed, whole } from "./text.js";

/**
 * A file or its contents: a URL (in Node, also a path), a `File` or `Blob`, bytes, an Observable
 * `FileAttachment`, GeoJSON or TopoJSON, an array of objects, an Arrow table, or a promise of one.
 */
export type Input = string | object;

export type Method = "recom" | "flip" | "reversible";

export type Search = "both" | "anneal" | "bursts";

/** A study's settings. `docs/settings.md` describes each; attributes and flags have the same names. */
export interface Settings {
  state: string | null;
  units: Input | null;
  table: Input | null;
  points: Input | null;
  plan: Input | null;
  links: Input | null;
  saved: Input | null;
  id: string | null;
  population: string | null;
  tableId: string | null;
  planId: string | null;
  planDistrict: string | null;
  longitude: string | null;
  latitude: string | null;
  projection: string | null;
  encoding: string | null;
  decimal: "point" | "comma" | null;
  regions: string | null;
  votes: string | null;
  percentile: number;
  epsilon: number | null;
  cutRule: CutRule;
  districts: number | null;
  tolerance: number;
  compactnessSlack: number;
  compactnessFloor: number | null;
  method: Method;
  start: Input | null;
  steps: number | null;
  burnIn: number | null;
  chains: number;
  seed: number;
  acceptedOnly: boolean;
  precision: number;
  search: Search;
}

/** Settings as a caller gives them. Text is parsed, and null or undefined restores the default. */
export type StudyOptions = { [K in keyof Settings]?: Settings[K] | string | null };

/** The first stage that a change of the setting recomputes. */
export type Stage = "dataset" | "network" | "problem" | "ensemble";

export interface Setting<T = unknown> {
  stage: Stage;
  /** What the value is, as the command's help shows it. Empty for a switch. */
  placeholder: string;
  description: string;
  fallback: T;
  parse(value: unknown, name: string): T;
}

type Kind<T> = Pick<Setting<T>, "placeholder" | "parse">;

function refuse(name: string, value: unknown, expected: string): never {
  const given = typeof value === "object" ? "an object" : `"${String(value)}"`;
  throw new InputError(`The setting ${name} cannot be ${given}.`, `Give ${expected}.`);
}

function input(placeholder = "FILE"): Kind<Input> {
  return {
    placeholder,
    parse: (value, name) =>
      typeof value === "string" || typeof value === "object"
        ? (value as Input)
        : refuse(name, value, "a file, a URL or the data itself"),
  };
}

function text(placeholder = "COLUMN"): Kind<string> {
  return {
    placeholder,
    parse: (value, name) => (typeof value === "string" ? value.trim() : refuse(name, value, "text")),
  };
}

function choice<T extends string>(...choices: T[]): Kind<T> {
  return {
    placeholder: choices.join("|"),
    parse: (value, name) =>
      choices.find((c) => c === String(value).trim().toLowerCase()) ??
      refuse(name, value, `one of ${listed(choices)}`),
  };
}

function number(placeholder: string, expected: string, valid: (x: number) => boolean): Kind<number> {
  return {
    placeholder,
    parse(value, name) {
      const digits = String(value).trim();
      const x = Number(
        /^[1-9]\d{0,2}([,_]\d{3})+(\.\d+)?$/.test(digits) ? digits.replace(/[,_]/g, "") : digits,
      );
      return Number.isFinite(x) && valid(x) ? x : refuse(name, value, expected);
    },
  };
}

function integer(low: number, high: number): Kind<number> {
  const expected = `a whole number from ${whole(low)} to ${whole(high)}`;
  return number("N", expected, (x) => Number.isInteger(x) && x >= low && x <= high);
}

const share = number("F", "a share from 0 to 1, such as 0.05 for 5%", (x) => x >= 0 && x <= 1);

const toggle: Kind<boolean> = {
  placeholder: "",
  parse: (value, name) => choice("true", "false").parse(value, name) === "true",
};

function setting<T, F extends T | null>(
  stage: Stage,
  kind: Kind<T>,
  fallback: F,
  description: string,
): Setting<T | F> {
  return { stage, ...kind, fallback, description };
}

/** The one table of settings behind attributes, code, the command and the reference. */
// prettier-ignore
export const SETTINGS: { [K in keyof Settings]: Setting<Settings[K]> } = {
  state: setting("dataset", text("XX"), null, "bundled counties and stand-in points of a state; IA when no file is given"),
  units: setting("dataset", input(), null, "units with their populations"),
  table: setting("dataset", input(), null, "more columns for the units, joined by id"),
  points: setting("dataset", input(), null, "community points; units without points are scored by adjacency cut edges"),
  plan: setting("dataset", input("COLUMN|FILE"), null, "the reference plan; the enacted plan where one is bundled"),
  links: setting("dataset", input(), null, "pairs of unit ids to count as neighbours, such as ferries to islands"),
  saved: setting("dataset", input(), null, "a saved study to open, with its inputs, settings and results"),
  id: setting("dataset", text(), null, "the units' id column; recognised by name"),
  population: setting("dataset", text(), null, "the population column; recognised by name"),
  tableId: setting("dataset", text(), null, "the table's id column; recognised by name"),
  planId: setting("dataset", text(), null, "the plan file's unit column; recognised by name"),
  planDistrict: setting("dataset", text(), null, "the plan file's district column; recognised by name"),
  longitude: setting("dataset", text(), null, "the points' longitude column; recognised by name"),
  latitude: setting("dataset", text(), null, "the points' latitude column; recognised by name"),
  projection: setting("dataset", text("CRS"), null, "projection of files that state none, as an EPSG code, PROJ string or WKT"),
  encoding: setting("dataset", text("NAME"), null, "encoding of text files that state none; detected"),
  decimal: setting("dataset", choice("point", "comma"), null, "the decimal mark of numbers in text; detected"),
  regions: setting("dataset", text(), null, "regions to keep whole where possible; \"county\" takes them from census ids"),
  votes: setting("dataset", text("COLUMN,COLUMN"), null, "votes of two parties; recognised by name"),
  percentile: setting("network", number("P", "a number from 0 to 100", (x) => x >= 0 && x <= 100), 100, "ε as this percentile of the bars' lengths"),
  epsilon: setting("network", number("METRES", "a positive number of metres", (x) => x > 0), null, "ε itself, in place of a percentile"),
  cutRule: setting("network", choice<CutRule>("crossing", "endpoints"), "crossing", "whether an edge is cut by any border on its way, or only when its ends differ"),
  districts: setting("problem", integer(2, LIMITS.districts), null, "number of districts; the reference plan's"),
  tolerance: setting("problem", share, 0.05, "θ, how far a district's population may be from the ideal"),
  compactnessSlack: setting("problem", share, 0.05, "κ, how far Polsby-Popper may fall below the reference plan's lowest; 1 turns the rule off"),
  compactnessFloor: setting("problem", share, null, "the lowest admissible Polsby-Popper score, in place of κ"),
  method: setting("ensemble", choice<Method>("recom", "flip", "reversible"), "recom", "the sampler"),
  start: setting("ensemble", input("reference|kmeans|random|COLUMN|FILE"), null, "where chains start; a different start for each chain"),
  steps: setting("ensemble", integer(1, 1e12), null, "proposals for each chain, the burn-in among them; until the precision is met"),
  burnIn: setting("ensemble", integer(0, 1e12), null, "steps dropped from the start of each chain; chosen by the sampler"),
  chains: setting("ensemble", integer(1, LIMITS.chains), 4, "number of chains"),
  seed: setting("ensemble", integer(0, Number.MAX_SAFE_INTEGER), 0, "the seed, on which alone the result depends"),
  acceptedOnly: setting("ensemble", toggle, false, "record accepted steps only, as the paper did"),
  precision: setting("ensemble", number("F", "a share from 0.005 to 0.5", (x) => x >= 0.005 && x <= 0.5), 0.01, "without steps, run until the share is known this closely at 95% confidence"),
  search: setting("ensemble", choice<Search>("both", "anneal", "bursts"), "both", "how optimize descends: by annealing, short bursts or both in turn"),
};

export const SETTING_NAMES = Object.keys(SETTINGS) as (keyof Settings)[];

/** The settings that may hold a file or its contents. */
export const DATA_SETTINGS = ["units", "table", "points", "plan", "links", "start", "saved"] as const;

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
 * Lays new options over earlier ones. A percentile takes the place of an earlier ε, units or a state that of
 * an earlier saved study, and a saved study that of everything.
 */
export function applyOptions(earlier: StudyOptions, options: StudyOptions): StudyOptions {
  if (options.saved && options.saved !== earlier.saved) return { ...options };
  return {
    ...earlier,
    ...(options.percentile != null && { epsilon: null }),
    ...((options.units || options.state) && { saved: null }),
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
