import { define } from "../element/define.js";
import { PlanScorecard } from "./plan-scorecard.js";

define("plan-scorecard", PlanScorecard);

declare global {
  interface HTMLElementTagNameMap {
    "plan-scorecard": PlanScorecard;
  }
}

export { PlanScorecard };
