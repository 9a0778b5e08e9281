import { define } from "../element/define.js";
import { EnsembleMap } from "./ensemble-map.js";

define("ensemble-map", EnsembleMap);

declare global {
  interface HTMLElementTagNameMap {
    "ensemble-map": EnsembleMap;
  }
}

export { EnsembleMap, type EnsembleMapValue } from "./ensemble-map.js";
