import { fitSentences } from "../../engine/report/fit.js";
import { FIT, FIT_ES } from "../../engine/report/phrases/fit.js";
import type { ScoreReport } from "../../engine/results.js";
import { defineStrings } from "./strings.js";
import type { Wording } from "./wording.js";

/** What fitting a plan to whole units changed. Empty for a plan that was given unit by unit. */
export function fitWords(score: ScoreReport, { t, locale }: Wording): string {
  return fitSentences(score, t, (count) => t("fit.more", { count }), locale).join(" ");
}

defineStrings({ en: { ...FIT, "fit.more": "{count} more" }, es: { ...FIT_ES, "fit.more": "{count} más" } });
