import { define } from "../element/define.js";
import { TownFinder } from "./town-finder.js";

define("town-finder", TownFinder);

declare global {
  interface HTMLElementTagNameMap {
    "town-finder": TownFinder;
  }
}

export { TownFinder, type TownFinderValue } from "./town-finder.js";
