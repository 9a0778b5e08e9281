import { InputError } from "../../engine/errors.js";
import { listed } from "../../engine/text.js";
import type { FigureName } from "../figure-names.js";

/** The elements that a baked page can show, with the figure that stands for each where scripts do not run. */
export const STILLS = {
  "plan-verdict": "verdict",
  "postal-network": "network",
  "cut-edge-histogram": "histogram",
  "ensemble-map": "ensemble-map",
  "persistence-barcode": "barcode",
  "plan-sampler": "trace",
  "plan-sensitivity": "sensitivity",
  "plan-scorecard": null,
  "plan-editor": null,
} as const satisfies Record<string, FigureName | null>;

export type Tag = keyof typeof STILLS;

export const USUAL_ELEMENTS: Tag[] = ["plan-verdict", "postal-network", "cut-edge-histogram"];

export function parseElements(text: string | undefined): Tag[] {
  const tags = [...new Set(text?.toLowerCase().match(/[^\s,]+/g) ?? USUAL_ELEMENTS)];
  const unknown = tags.find((tag) => !Object.hasOwn(STILLS, tag));
  if (unknown === undefined) return tags as Tag[];
  throw new InputError(
    `A baked page cannot show "${unknown}".`,
    `It can show ${listed(Object.keys(STILLS))}.`,
  );
}
