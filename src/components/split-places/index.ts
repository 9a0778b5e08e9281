import { define } from "../element/define.js";
import { SplitPlaces } from "./split-places.js";

define("split-places", SplitPlaces);

declare global {
  interface HTMLElementTagNameMap {
    "split-places": SplitPlaces;
  }
}

export { SplitPlaces };
