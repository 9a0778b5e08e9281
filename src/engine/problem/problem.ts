import type { Graph } from "./graph.js";
import type { Links } from "./links.js";
import type { Rules } from "./rules.js";

/** All that a sampler needs. */
export interface Problem {
  graph: Graph;
  links: Links;
  rules: Rules;
}
