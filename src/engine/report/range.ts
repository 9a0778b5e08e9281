/** The range in words, and why a verdict is withheld. Each sentence is empty where it does not apply. */

import { FEWEST_COUNTS, FEWEST_LINKS, measuresCities } from "../range/enough.js";
import type { NetworkKind } from "../model.js";
import type { SampleReport, ShareRange, Standing, Variant } from "../results.js";
import { decimal, percentage } from "./numbers.js";
import { RANGE } from "./phrases/range.js";

type Findings = Omit<SampleReport, "verdict" | "methodsNote">;
type Say = (key: keyof typeof RANGE, values?: Record<string, string | number>) => string;

const inEnglish: Say = (key, values = {}) =>
  RANGE[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));

function joined(items: string[], locale: string): string {
  return new Intl.ListFormat(locale).format(items);
}

/** In whole points, but to a tenth near the ends, where that decides whether a plan is unusual. */
export function rangeEnd(share: number, locale = "en-US"): string {
  const shown = share > 0 && share < 1 ? Math.min(0.999, Math.max(0.001, share)) : share;
  return percentage(locale, shown, Math.min(share, 1 - share) < 0.05 ? 1 : 0);
}

function cause({ kind, amount, label }: Variant, own: NetworkKind, say: Say): string {
  if (kind === "scale") return say(amount! < 1 ? "say.range.cause.shorter" : "say.range.cause.longer");
  if (kind === "network") return say(own === "paper" ? "say.range.cause.local" : "say.range.cause.paper");
  return say(`say.range.cause.${kind}`, { source: label });
}

/** What each other standing is reached by. */
function changes(
  { variants }: ShareRange,
  own: Standing,
  kind: NetworkKind,
  say: Say,
  locale: string,
): string {
  const side = (standing: Standing | null): string | null => standing && standing.replace(/^near.*/, "near");
  const causes = variants.map((variant) => cause(variant, kind, say));
  return (["high", "low", "ordinary", "near"] as const)
    .flatMap((becomes) => {
      const found = causes.filter(
        (_, i) => variants[i].standing !== own && side(variants[i].standing) === becomes,
      );
      const each = [...new Set(found)].map((one) => {
        const [count, total] = [found, causes].map((all) => all.filter((other) => other === one).length);
        return count < total ? say("say.range.cause.some", { cause: one, count, total }) : one;
      });
      return each.length ? say(`say.range.becomes.${becomes}`, { causes: joined(each, locale) }) : [];
    })
    .join("; ");
}

/** The range of one network's finding, whether it is firm, and if not what moves it. */
export function firmnessSentence(
  { range, standing }: Pick<Findings, "range" | "standing">,
  kind: NetworkKind,
  say: Say = inEnglish,
  locale = "en-US",
): string {
  if (!range || !standing) return "";
  const count = range.variants.length;
  if (count === 0) return say("say.range.none");
  const [low, high] = range.shareBelow.map((end) => rangeEnd(end, locale));
  const span = low === high ? "say.range.same" : "say.range.span";
  const firmness = range.firm
    ? say(`say.range.firm.${standing as "low" | "ordinary" | "high"}`)
    : range.movedBy.length === 0
      ? say("say.range.close")
      : say("say.range.moves", { changes: changes(range, standing, kind, say, locale) });
  return `${say(count === 1 ? `${span}.single` : span, { count, low, high })} ${firmness}`;
}

/** It follows the verdict. */
export function rangeSentence(report: Findings, say: Say = inEnglish, locale = "en-US"): string {
  return firmnessSentence(report, report.methods.network?.kind ?? "paper", say, locale);
}

/** It takes the verdict's place. */
export function tooFewSentence(
  { tooFew, histogram, samples, methods }: Findings,
  say: Say = inEnglish,
  locale = "en-US",
): string {
  if (!tooFew) return "";
  if (tooFew === "links")
    return say("say.tooFew.links", { count: methods.network!.edges, fewest: FEWEST_LINKS });
  if (histogram.length < FEWEST_COUNTS)
    return say("say.tooFew.counts", { count: histogram.length, fewest: FEWEST_COUNTS });
  const most = histogram.reduce((a, b) => (b.count > a.count ? b : a));
  return say("say.tooFew.tied", {
    share: rangeEnd(most.count / samples, locale),
    count: decimal(locale, most.cutEdges),
  });
}

export function citiesSentence(
  { methods: { network }, mean, otherNetwork }: Findings,
  say: Say = inEnglish,
  locale = "en-US",
): string {
  if (!measuresCities(network, mean)) return "";
  return say("say.cities", {
    share: percentage(locale, mean / network!.edges, 0),
    local: otherNetwork?.standing
      ? say("say.cities.local", { share: rangeEnd(otherNetwork.shareBelow, locale) })
      : "",
  });
}

/** For the methods note, after its sentence on the network. */
export function localNote({ methods }: Findings, say: Say = inEnglish): string {
  return methods.network?.kind === "local" ? say("say.note.local") : "";
}

/** For the methods note: how the range was found, what it is, and what it leaves out. */
export function rangeNote(report: Findings, say: Say = inEnglish, locale = "en-US"): string {
  const { range, methods } = report;
  if (!range) return "";
  const described = range.variants.map((variant) => {
    const { kind, amount } = variant;
    const count = range.variants.filter((other) => other.kind === kind).length;
    if (kind === "scale") return say("say.note.range.scale", { factor: decimal(locale, amount!, 2) });
    if (kind !== "moved" && kind !== "dropped") return cause(variant, methods.network!.kind, say);
    return say(`say.note.range.${kind}`, { metres: decimal(locale, amount!), count });
  });
  const isTurned =
    (report.otherNetwork?.histogram.reduce((total, { count }) => total + count, 0) ?? 0) > report.samples;
  return [
    isTurned && say("say.note.turned"),
    described.length > 0 &&
      say("say.note.range", {
        plans: decimal(locale, range.plans),
        variants: joined([...new Set(described)], locale),
      }),
    range.skipped.length > 0 && say("say.note.range.skipped", { count: range.skipped.length }),
    rangeSentence(report, say, locale),
    say("say.note.range.limits"),
  ]
    .filter(Boolean)
    .join(" ");
}
