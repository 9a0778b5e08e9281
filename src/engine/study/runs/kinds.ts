import type { Kind, SavedRuns } from "./kind.js";
import { optimize } from "./optimize.js";
import { sample } from "./sample.js";
import { sensitivity } from "./sensitivity.js";

const MODULES = { sample, optimize, sensitivity };

export type RunKind = keyof typeof MODULES;
export type RunOf = { [K in RunKind]: ReturnType<(typeof MODULES)[K]["create"]> };
export type ReportOf = { [K in RunKind]: NonNullable<RunOf[K]["report"]> };

/** Every kind of run. A saved study keeps each under the same name. */
export const KINDS: { [K in RunKind]: Kind<RunOf[K], NonNullable<SavedRuns[K]>> } = MODULES;
export const KIND_NAMES = Object.keys(KINDS) as RunKind[];
