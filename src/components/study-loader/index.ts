import { define } from "../element/define.js";
import { StudyLoader } from "./study-loader.js";

define("study-loader", StudyLoader);

declare global {
  interface HTMLElementTagNameMap {
    "study-loader": StudyLoader;
  }
}

export { StudyLoader };
