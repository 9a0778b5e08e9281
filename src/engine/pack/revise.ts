import type { Dataset } from "../model.js";
import type { Pack } from "./layout.js";
import { packedPlan } from "./plan.js";

/** A pack with the user's plan or points, as a dataset has them, in place of its own. */
export function revisePack(pack: Pack, { reference, points, recognised, warnings }: Dataset): Pack {
  const source = recognised.flatMap(({ role, name }) => (role === "points" ? [name] : [])).join(", ");
  const about = reference ? warnings.filter((warning) => warning.includes(reference.name)) : [];
  const isOwn = !!pack.plan && pack.plan.name === reference?.name;
  return {
    ...pack,
    plan: isOwn ? pack.plan : reference && packedPlan(reference, `Plan: ${reference.name}.`, about),
    points: points!.standIn
      ? pack.points
      : {
          ...points!,
          source,
          credit: `Points: ${source}.`,
          approximate: points!.approximate ?? null,
          towns: points!.towns ?? null,
        },
  };
}
