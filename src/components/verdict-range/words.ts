import { extent } from "d3-array";
import type { SampleReport, ShareRange, Variant } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { citiesWords, firmWords, rangeWords } from "../chart/firmness.js";
import type { Wording } from "../words/wording.js";
import "./strings.js";

/** What was changed in some variants of one kind. */
export function variantsName(variants: Variant[], report: SampleReport, { t, format }: Wording): string {
  const [{ kind, amount }] = variants;
  if (kind === "moved") return t("spread.moved", { distance: format.distance(amount!) });
  if (kind === "dropped") return t("spread.dropped", { share: format.setting(amount!) });
  if (kind === "network")
    return t(report.methods.network?.kind === "local" ? "spread.paper" : "spread.local");
  if (kind === "points")
    return t("spread.points", { names: format.list(variants.map(({ label }) => label)) });
  const [from, to] = extent(variants, ({ epsilon }) => epsilon).map((end) => format.distance(end!));
  return t(from === to ? "spread.scaleOne" : "spread.scale", { from, to });
}

export function rangeTitle(range: ShareRange | null | undefined, { t }: Wording): string {
  return t(!range ? "spread.question" : range.firm ? "spread.firm" : "spread.notFirm");
}

/** `isBrief` leaves out the range and the firmness, for where they have just been given. */
export function rangeDescription(report: SampleReport, wording: Wording, isBrief = false): string {
  const range = report.range!;
  const { t } = wording;
  return [
    t("spread.how", { count: range.variants.length }),
    ...(isBrief
      ? [t("spread.marks")]
      : [rangeWords(range, wording), firmWords(range, report.standing, wording)]),
    ...(isBrief ? [] : citiesWords(report, wording)),
    range.skipped.length ? t("spread.skipped", { count: range.skipped.length }) : "",
  ]
    .join(" ")
    .trim();
}

/** The key of the string that says why there is no range to draw, or null where there is one. */
export function whyNoRange({ results: { sample, network }, runs }: Study): string | null {
  if (sample?.range?.variants.length && sample.standing && sample.converged) return null;
  if (!network) return "spread.noPoints";
  if (!sample?.stopped || runs.sample.status !== "done") return "spread.pending";
  return sample.standing && sample.converged ? "spread.none" : "spread.noVerdict";
}
