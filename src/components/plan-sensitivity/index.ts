import { define } from "../element/define.js";
import { PlanSensitivity } from "./plan-sensitivity.js";

define("plan-sensitivity", PlanSensitivity);

declare global {
  interface HTMLElementTagNameMap {
    "plan-sensitivity": PlanSensitivity;
  }
}

export { PlanSensitivity };
