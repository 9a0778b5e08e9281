/** The verdict for a reader: the answer first, then the share with its range, then how firm that is. */
import type { SampleReport } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { citiesWords, firmWords, onlyTooClose, rangeWords } from "../chart/firmness.js";
import { shareFor } from "../chart/scores.js";
import { clamp } from "../element/clamp.js";
import { namesOf } from "../words/editorial.js";
import type { Wording } from "../words/wording.js";
import "./plain-strings.js";

export interface PlainVerdict {
  headline: string;
  /** The share and its range, or why there is no answer. */
  share: string;
  /** Empty where there is no range. */
  firmness: string;
  /** What else must be said with it. */
  caveats: string[];
}

/** Ties are told where they hold at least this share of the sampled plans. */
const MANY_TIES = 0.05;

/** The state and the plan, to open a sentence with: "North Carolina’s congressional map". */
function subjectOf(study: Study, wording: Wording): string {
  const { place, plan } = namesOf(study, wording);
  return wording.t(place ? "plain.subject" : "plain.subjectNowhere", { place: place ?? "", plan });
}

/** Shares at the very ends are put in words, as no sentence opens well with "<0.1%". */
function shareForm(below: number, tied: number): string {
  if (tied >= MANY_TIES) return "WithTies";
  return below === 0
    ? "None"
    : below === 1
      ? "All"
      : below < 0.001
        ? "Hardly"
        : below > 0.999
          ? "Nearly"
          : "";
}

function withoutAnswer(report: SampleReport): string | null {
  if (!report.reference || report.shareBelow === null) return "noPlan";
  return report.tooFew ?? (report.standing && report.converged ? null : "unsettled");
}

function headlineOf(study: Study, wording: Wording, key: string): string {
  return wording.t(`plain.${key}`, {
    subject: subjectOf(study, wording),
    neighbours: wording.t(study.results.network ? "plain.communities" : "plain.areas"),
  });
}

function unanswered(study: Study, wording: Wording, headline: string, why: string): PlainVerdict {
  return { headline: headlineOf(study, wording, headline), share: wording.t(why), firmness: "", caveats: [] };
}

/** What stands in the answer's place until there is one. */
export function plainQuestion(study: Study, wording: Wording): PlainVerdict {
  return unanswered(study, wording, "question", study.restorable ? "chart.setAside" : "plain.pending");
}

export function plainVerdict(study: Study, wording: Wording): PlainVerdict {
  const { t } = wording;
  const report = study.results.sample;
  if (!report?.stopped) return plainQuestion(study, wording);
  const why = withoutAnswer(report);
  if (why) return unanswered(study, wording, why === "noPlan" ? "nothing" : "unknown", `plain.why.${why}`);

  const range = report.range?.variants.length ? report.range : null;
  const { standing, shareBelow, shareTied, reference } = report;
  const isUnchecked = report.methods.network !== null && !range;
  const doubt = isUnchecked
    ? "butUnchecked"
    : range && !range.firm && (onlyTooClose(range, standing) ? "butClose" : "but");
  const share = t(`plain.share${shareForm(shareBelow!, shareTied!)}`, {
    share: shareFor(wording, clamp(shareBelow!, shareTied! >= MANY_TIES ? 0 : 0.001, 0.999)),
    tied: shareFor(wording, shareTied!),
  });
  return {
    headline:
      doubt && !standing!.startsWith("near")
        ? t(`plain.${doubt}`, { answer: headlineOf(study, wording, `${standing}.hedged`) })
        : headlineOf(study, wording, standing!),
    share: range ? `${share} ${rangeWords(range, wording)}` : share,
    firmness: range ? firmWords(range, standing, wording) : "",
    caveats: [
      ...(isUnchecked ? [t("plain.unchecked")] : []),
      ...citiesWords(report, wording),
      ...(reference!.admissible ? [] : [t("plain.inadmissible")]),
    ],
  };
}
