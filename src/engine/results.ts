/** What the engine reports. These are also the keys of `--json`. Lengths are metres; shares run from 0 to 1. */

export * from "./results/network.js";
export * from "./results/optimize.js";
export * from "./results/ranking.js";
export * from "./results/sample.js";
export * from "./results/score.js";
export * from "./results/sensitivity.js";
export * from "./results/range.js";
