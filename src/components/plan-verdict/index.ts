import { define } from "../element/define.js";
import { PlanVerdict } from "./plan-verdict.js";

define("plan-verdict", PlanVerdict);

declare global {
  interface HTMLElementTagNameMap {
    "plan-verdict": PlanVerdict;
  }
}

export { PlanVerdict };
