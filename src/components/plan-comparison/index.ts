import { define } from "../element/define.js";
import { PlanComparison } from "./plan-comparison.js";

define("plan-comparison", PlanComparison);

declare global {
  interface HTMLElementTagNameMap {
    "plan-comparison": PlanComparison;
  }
}

export { PlanComparison, type PlanComparisonValue } from "./plan-comparison.js";
