/** The plans that a study can compare. */
import type { Study } from "../../engine/study/study.js";
import { capitalised, planName, type Words } from "../map/details.js";

/** Their names, the likeliest to be wanted first. */
export function planChoices({ snapshot, selection, results }: Study): string[] {
  const { reference, planColumns } = snapshot!.dataset;
  const { edited, plan } = selection;
  return [
    reference && "reference",
    edited && "edited",
    plan && plan !== edited && "selected",
    ...planColumns.filter((name) => name !== reference?.name && !(reference?.enacted && name === "enacted")),
    ...(results.sample?.stopped ? ["typical", "best"] : []),
    results.optimize && "optimized",
  ].filter((name): name is string => !!name);
}

export function choiceLabel({ snapshot }: Study, name: string, words: Words): string {
  const { reference, planColumns } = snapshot!.dataset;
  if (name === "reference" && reference) return capitalised(planName(snapshot!, reference, words));
  const isMade =
    /^(edited|selected|typical|best|optimized|srkmeans)$/.test(name) && !planColumns.includes(name);
  return isMade ? capitalised(words.t(`map.plan.${name}`)) : name;
}
