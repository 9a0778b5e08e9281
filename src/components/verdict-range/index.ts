import { define } from "../element/define.js";
import { VerdictRange } from "./verdict-range.js";

define("verdict-range", VerdictRange);

declare global {
  interface HTMLElementTagNameMap {
    "verdict-range": VerdictRange;
  }
}

export { VerdictRange };
