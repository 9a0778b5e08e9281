import states, { codes } from "#states";
import { InputError } from "../errors.js";
import type { BundledState } from "./format.js";

export type { BundledState };

/** Loads one state's module, by its postal code or its name, in any letter case. */
export async function loadState(state: string): Promise<BundledState> {
  const wanted = state
    .trim()
    .toLowerCase()
    .replace(/[\s_-]+/g, " ");
  const code = Object.hasOwn(codes, wanted) ? codes[wanted] : wanted.toUpperCase();
  if (!Object.hasOwn(states, code)) {
    throw new InputError(
      `"${state}" is not one of the 50 bundled states.`,
      "Give --state a code such as IA or a name such as Iowa, or bring your own shapes with --units.",
    );
  }
  return (await states[code]()).default as BundledState;
}
