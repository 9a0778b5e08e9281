import { define } from "../element/define.js";
import { PlanSampler } from "./plan-sampler.js";

define("plan-sampler", PlanSampler);

declare global {
  interface HTMLElementTagNameMap {
    "plan-sampler": PlanSampler;
  }
}

export { PlanSampler };
