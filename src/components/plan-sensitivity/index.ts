import { define } from "../core/define.js";
import { PlanSensitivity } from "./plan-sensitivity.js";

define("plan-sensitivity", PlanSensitivity);

declare global {
  interface HTMLElementTagNameMap {
    "plan-sensitivity": PlanSensitivity;
  }
}

export { PlanSensitivity };
