import { define } from "../element/define.js";
import { PostalStudy } from "./postal-study.js";

define("postal-study", PostalStudy);

declare global {
  interface HTMLElementTagNameMap {
    "postal-study": PostalStudy;
  }
}

export { PostalStudy };
