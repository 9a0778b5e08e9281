/** From the variants' outcomes to a range, and whether it is firm. */

import type { NetworkFinding, ShareRange, Variant } from "../results.js";
import type { Change } from "./recipe.js";
import type { Outcome } from "./variant.js";

/** @param own The finding on the study's own data. Without a standing there is no verdict, and none is firm. */
export function spread(
  own: Pick<NetworkFinding, "shareBelow" | "standing">,
  tried: readonly { change: Change; outcome: Outcome }[],
  plans: number,
): ShareRange {
  const variants: Variant[] = [];
  const skipped: ShareRange["skipped"] = [];
  for (const { change, outcome } of tried) {
    const { kind, label, amount } = change;
    if ("reason" in outcome) skipped.push({ kind, label, reason: outcome.reason });
    else variants.push({ kind, label, amount, ...outcome, standing: own.standing && outcome.standing });
  }
  const shares = [own, ...variants].map(({ shareBelow }) => shareBelow);
  const movedBy = [
    ...new Set(variants.filter(({ standing }) => standing !== own.standing).map(({ kind }) => kind)),
  ];
  const isClear = own.standing === "low" || own.standing === "ordinary" || own.standing === "high";
  return {
    shareBelow: [Math.min(...shares), Math.max(...shares)],
    firm: isClear && variants.length > 0 && movedBy.length === 0,
    movedBy,
    variants,
    skipped,
    plans,
  };
}
