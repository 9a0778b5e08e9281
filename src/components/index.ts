export * from "../engine/index.js";
export { setStrings } from "./core/strings.js";
export type { StudyErrorEvent } from "./core/study-element.js";
export * from "./postal-study/index.js";
