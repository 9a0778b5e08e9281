export * from "../engine/index.js";
export { setStrings } from "./core/strings.js";
export type { StudyErrorEvent } from "./core/study-element.js";
export * from "./postal-study/index.js";
export * from "./postal-network/index.js";
export * from "./ensemble-map/index.js";
export * from "./plan-editor/index.js";
