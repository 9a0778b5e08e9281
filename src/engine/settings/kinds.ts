/** The kinds of value that a setting takes, and how each is parsed. */

import { InputError } from "../errors.js";
import { listed, whole } from "../text.js";

/**
 * A file or its contents: a URL (in Node, also a path), a `File` or `Blob`, bytes, an Observable
 * `FileAttachment`, GeoJSON or TopoJSON, an array of objects, an Arrow table, or a promise of one.
 */
export type Input = string | object;

/** The first stage that a change of the setting recomputes. The last two change no result. */
export type Stage = "dataset" | "network" | "problem" | "ensemble" | "clock" | "wording";

export interface Setting<T = unknown> {
  stage: Stage;
  /** What the value is, as the command's help shows it. Empty for a switch. */
  placeholder: string;
  description: string;
  fallback: T;
  parse(value: unknown, name: string): T;
}

/** A row for each of some settings. */
export type Table<S> = { [K in keyof S]: Setting<S[K]> };

type Kind<T> = Pick<Setting<T>, "placeholder" | "parse">;

function refuse(name: string, value: unknown, expected: string): never {
  const given = typeof value === "object" ? "an object" : `"${String(value)}"`;
  throw new InputError(`The setting ${name} cannot be ${given}.`, `Give ${expected}.`);
}

export function input(placeholder = "FILE"): Kind<Input> {
  return {
    placeholder,
    parse: (value, name) =>
      typeof value === "string" || typeof value === "object"
        ? (value as Input)
        : refuse(name, value, "a file, a URL or the data itself"),
  };
}

export function text(placeholder = "COLUMN"): Kind<string> {
  return {
    placeholder,
    parse: (value, name) => (typeof value === "string" ? value.trim() : refuse(name, value, "text")),
  };
}

export function choice<T extends string>(...choices: T[]): Kind<T> {
  return {
    placeholder: choices.join("|"),
    parse: (value, name) =>
      choices.find((c) => c === String(value).trim().toLowerCase()) ??
      refuse(name, value, `one of ${listed(choices)}`),
  };
}

export function number(placeholder: string, expected: string, valid: (x: number) => boolean): Kind<number> {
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

export function integer(low: number, high: number): Kind<number> {
  const expected = `a whole number from ${whole(low)} to ${whole(high)}`;
  return number("N", expected, (x) => Number.isInteger(x) && x >= low && x <= high);
}

export const share = number("F", "a share from 0 to 1, such as 0.05 for 5%", (x) => x >= 0 && x <= 1);

export const toggle: Kind<boolean> = {
  placeholder: "",
  parse: (value, name) => choice("true", "false").parse(value, name) === "true",
};

export function setting<T, F extends T | null>(
  stage: Stage,
  kind: Kind<T>,
  fallback: F,
  description: string,
): Setting<T | F> {
  return { stage, ...kind, fallback, description };
}
