import type { SampleReport, SensitivityReport } from "../results.js";
import { MOST_R_HAT } from "../statistics/standing.js";
import { decimal, outwards, percentage } from "./numbers.js";
import { sayInEnglish, type Say } from "./phrases.js";
import { citiesSentence, rangeSentence, tooFewSentence } from "./range.js";

/** A report before its words. */
export type Findings = Omit<SampleReport, "verdict" | "methodsNote">;

const NAMED_UNITS = 3;

/** Whether the run was cut short, and can be continued. */
export function isInterrupted({ stopped }: Pick<SampleReport, "stopped">): boolean {
  return stopped === "time" || stopped === "request";
}

/** A share that is never rounded to none or to all. */
function shareInWords(share: number, say: Say, locale: string): string {
  if (share > 0 && share < 0.001) return say("say.under", { share: percentage(locale, 0.001, 1) });
  if (share < 1 && share > 0.999) return say("say.over", { share: percentage(locale, 0.999, 1) });
  return percentage(locale, share, 1);
}

function measure({ methods }: Findings, count: string, say: Say): string {
  const kind = !methods.network ? "adjacency" : methods.network.standIn ? "standIn" : "links";
  return say(count === "1" ? `say.measure.${kind}.single` : `say.measure.${kind}`, { count });
}

function obstacleSentence(report: Findings, say: Say, locale: string): string {
  const { obstacle, stuckUnits, stopped, methods } = report;
  const more = stuckUnits.length - NAMED_UNITS;
  const named =
    more > 1 ? [...stuckUnits.slice(0, NAMED_UNITS), say("say.more", { count: more })] : stuckUnits;
  const apart = obstacle === "stuck" && report.rHat >= MOST_R_HAT && report.chains.length > 1;
  return say(apart ? "say.obstacle.stuckApart" : `say.obstacle.${obstacle!}`, {
    units: new Intl.ListFormat(locale).format(named),
    rHat: decimal(locale, report.rHat, report.rHat < 1.1 ? 3 : 2),
    effective: decimal(locale, report.effectiveSamples),
    remedy: say(
      !stopped
        ? "say.remedy.wait"
        : isInterrupted(report)
          ? "say.remedy.continue"
          : methods.method === "flip"
            ? "say.remedy.recom"
            : "say.remedy.steps",
    ),
  });
}

/** Where the plan stands, how sure that is and whether it is unusual; or why that cannot be said. */
export function verdictSentence(report: Findings, say: Say = sayInEnglish, locale = "en-US"): string {
  const { reference, shareBelow, shareTied, shareInterval, standing } = report;
  if (report.samples === 0) return say("say.obstacle.burnIn");
  if (report.tooFew) return tooFewSentence(report, say, locale);
  if (report.obstacle) return obstacleSentence(report, say, locale);
  if (!reference || shareBelow === null || !shareInterval || !standing) {
    return say("say.unplaced", {
      measure: measure(report, decimal(locale, report.mean, 1), say),
      sd: decimal(locale, report.sd, 1),
      districts: report.methods.districts,
    });
  }
  const [low, high] = outwards(shareInterval).map((end) => percentage(locale, end, 1));
  return say("say.placed", {
    caveat: reference.admissible ? "" : say("say.caveat"),
    measure: measure(report, decimal(locale, reference.cutEdges), say),
    share: shareInWords(shareBelow, say, locale),
    low,
    high,
    ties: shareTied! >= 0.001 ? say("say.ties", { tied: shareInWords(shareTied!, say, locale) }) : "",
    standing: say(`say.standing.${standing}`),
  });
}

/** The verdict with what qualifies it: its range and firmness, and a network that mostly measures cities. */
export function wholeVerdict(report: Findings, say: Say = sayInEnglish, locale = "en-US"): string {
  return [verdictSentence, rangeSentence, citiesSentence]
    .map((sentence) => sentence(report, say, locale))
    .filter(Boolean)
    .join(" ");
}

/** How much the compactness floor matters, where it turned away most proposals. Otherwise empty. */
export function floorSentence({ withoutFloor }: Findings, say: Say = sayInEnglish, locale = "en-US"): string {
  if (!withoutFloor) return "";
  const { shareBelow, shareInterval, standing } = withoutFloor;
  const refused = shareInWords(withoutFloor.refused, say, locale);
  if (shareBelow === null || !shareInterval || !standing) return say("say.floor.unknown", { refused });
  const [low, high] = outwards(shareInterval).map((end) => percentage(locale, end, 1));
  const share = shareInWords(shareBelow, say, locale);
  return say("say.floor.share", { refused, share, low, high, standing: say(`say.standing.${standing}`) });
}

/** Whether the verdict holds across the settings that were tried. */
export function sensitivitySentence(
  { rows }: SensitivityReport,
  say: Say = sayInEnglish,
  locale = "en-US",
): string {
  // The study's own settings have a row under each heading, and count once.
  const first = rows.find((row) => row.current);
  const distinct = rows.filter((row) => !row.current || row === first);
  const settled = distinct.filter((row) => row.converged);
  if (settled.length === 0) return say("say.varied.none");
  const shares = settled.map((row) => row.shareBelow!);
  const common = (["ordinary", "high", "low"] as const).find((s) =>
    settled.every((row) => row.standing === s),
  );
  const left = distinct.length - settled.length;
  return say("say.varied.same", {
    count: settled.length,
    low: shareInWords(Math.min(...shares), say, locale),
    high: shareInWords(Math.max(...shares), say, locale),
    standing: say(`say.varied.${common ?? "mixed"}`, {
      count: settled.filter((row) => row.standing !== "ordinary").length,
    }),
    left: left ? say("say.varied.left", { count: left }) : "",
  });
}
