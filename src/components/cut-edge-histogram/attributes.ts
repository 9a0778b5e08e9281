import { InputError } from "../../engine/errors.js";
import type { Dataset } from "../../engine/model.js";
import { SCORE_NAMES, type ScoreName } from "../../engine/results.js";
import { dashed } from "../../engine/settings.js";
import type { Translate } from "../words/strings.js";
import { CURVE_NAMES, type CurveName } from "./curves.js";

/** The name that is given, in its dashed or its camel-case form. */
function named<Name extends string>(names: readonly Name[], given: string): Name | undefined {
  return names.find((name) => name.toLowerCase() === given.trim().replaceAll("-", "").toLowerCase());
}

function lacking(score: ScoreName, { votes, regions, units }: Dataset): string | null {
  if (score === "splitRegions") return regions ? null : "Regions";
  if (score === "lowestPolsbyPopper") return units.area ? null : "Areas";
  return ["seats", "efficiencyGap", "meanMedian"].includes(score) && !votes ? "Votes" : null;
}

export function parseScore(given: string | null, dataset: Dataset, t: Translate): ScoreName {
  const score = named(SCORE_NAMES, String(given || "cutEdges"));
  if (!score) {
    const scores = SCORE_NAMES.map(dashed).join(", ");
    throw new InputError(t("histogram.badScore", { score: String(given), scores }));
  }
  const need = lacking(score, dataset);
  if (need) throw new InputError(t(`histogram.needs${need}`, { score: dashed(score) }));
  return score;
}

/** The curves that are asked for, and a message on the first name that is no curve. */
export function parseCurves(
  given: string | null,
  t: Translate,
): { curves: CurveName[]; error: string | null } {
  const words = String(given ?? "none").match(/[^\s,]+/g) ?? ["all"];
  const known = [...CURVE_NAMES, "all", "none"];
  const asked = words.map((word) => named(known, word));
  const curve = words[asked.indexOf(undefined)];
  return {
    curves: CURVE_NAMES.filter((name) => asked.includes(name) || asked.includes("all")),
    error: curve ? t("histogram.badCurve", { curve, curves: known.map(dashed).join(", ") }) : null,
  };
}
