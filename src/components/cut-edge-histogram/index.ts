import { define } from "../element/define.js";
import { CutEdgeHistogram, type ScoreRange } from "./cut-edge-histogram.js";

define("cut-edge-histogram", CutEdgeHistogram);

declare global {
  interface HTMLElementTagNameMap {
    "cut-edge-histogram": CutEdgeHistogram;
  }
}

export { CutEdgeHistogram, type ScoreRange };
