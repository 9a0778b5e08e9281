import { LIMITS } from "../limits.js";
import { choice, input, integer, number, share, toggle, type Input, setting, type Table } from "./kinds.js";

export type Method = "recom" | "flip" | "reversible" | "auto" | "cycle" | "smc";

export type Search = "both" | "anneal" | "bursts";

export interface SamplingSettings {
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

// prettier-ignore
export const SAMPLING_SETTINGS: Table<SamplingSettings> = {
  districts: setting("problem", integer(2, LIMITS.districts), null, "number of districts; the reference plan's"),
  tolerance: setting("problem", share, 0.05, "θ, how far a district's population may be from the ideal"),
  compactnessSlack: setting("problem", share, 0.05, "κ, how far Polsby-Popper may fall below the reference plan's lowest; 1 turns the rule off"),
  compactnessFloor: setting("problem", share, null, "the lowest admissible Polsby-Popper score, in place of κ"),
  method: setting("ensemble", choice<Method>("recom", "flip", "reversible", "auto", "cycle", "smc"), "recom", "the sampler; auto for a pack, and for tracts or block groups from the Census"),
  start: setting("ensemble", input("reference|kmeans|random|COLUMN|FILE"), null, "where chains start; a different start for each chain"),
  steps: setting("ensemble", integer(1, 1e12), null, "proposals for each chain (under auto and cycle, rounds of them), the burn-in among them; until the precision is met"),
  burnIn: setting("ensemble", integer(0, 1e12), null, "steps dropped from the start of each chain; chosen by the sampler"),
  chains: setting("ensemble", integer(1, LIMITS.chains), 4, "number of chains"),
  seed: setting("ensemble", integer(0, Number.MAX_SAFE_INTEGER), 0, "the seed, on which alone the result depends"),
  acceptedOnly: setting("ensemble", toggle, false, "record accepted steps only, as the paper did"),
  precision: setting("ensemble", number("F", "a share from 0.005 to 0.5", (x) => x >= 0.005 && x <= 0.5), 0.01, "without steps, run until the share is known this closely at 95% confidence; 0.02 under auto"),
  search: setting("ensemble", choice<Search>("both", "anneal", "bursts"), "both", "how optimize descends: by annealing, short bursts or both in turn"),
};
