import { define } from "../element/define.js";
import { PlanEditor } from "./plan-editor.js";

define("plan-editor", PlanEditor);

declare global {
  interface HTMLElementTagNameMap {
    "plan-editor": PlanEditor;
  }
}

export { PlanEditor, type PlanEditorValue } from "./plan-editor.js";
