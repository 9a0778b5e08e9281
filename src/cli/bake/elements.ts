import { InputError } from "../../engine/errors.js";
import { listed } from "../../engine/text.js";
import type { FigureName } from "../figure-names.js";

/** The elements that a baked page can show, with the figures that stand for each where scripts do not run. */
export const STILLS = {
  "postal-story": ["network", "histogram", "range", "places"],
  "plan-verdict": ["verdict"],
  "postal-network": ["network"],
  "cut-edge-histogram": ["histogram"],
  "verdict-range": ["range"],
  "split-places": ["places"],
  "ensemble-map": ["ensemble-map"],
  "persistence-barcode": ["barcode"],
  "plan-sampler": ["trace"],
  "plan-sensitivity": ["sensitivity"],
  "plan-scorecard": [],
  "plan-editor": [],
  "plan-comparison": [],
  "town-finder": [],
} as const satisfies Record<string, readonly FigureName[]>;

export type Tag = keyof typeof STILLS;

export const USUAL_ELEMENTS: Tag[] = ["postal-story"];

export function parseElements(text: string | undefined): Tag[] {
  const tags = [...new Set(text?.toLowerCase().match(/[^\s,]+/g) ?? USUAL_ELEMENTS)];
  const unknown = tags.find((tag) => !Object.hasOwn(STILLS, tag));
  if (unknown === undefined) return tags as Tag[];
  throw new InputError(
    `A baked page cannot show "${unknown}".`,
    `It can show ${listed(Object.keys(STILLS), 99)}.`,
  );
}

/** The figures of these elements, each once. */
export function stillsOf(tags: readonly Tag[]): FigureName[] {
  return [...new Set(tags.flatMap((tag): readonly FigureName[] => STILLS[tag]))];
}
