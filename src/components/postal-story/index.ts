import { define } from "../element/define.js";
import { PostalStory } from "./postal-story.js";

define("postal-story", PostalStory);

declare global {
  interface HTMLElementTagNameMap {
    "postal-story": PostalStory;
  }
}

export { PostalStory };
