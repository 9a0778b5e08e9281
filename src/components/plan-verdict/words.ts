/** The engine's sentences on a report, in the page's language. */
import { methodsNote } from "../../engine/report/methods-note.js";
import { citiesSentence, rangeSentence } from "../../engine/report/range.js";
import { floorSentence, verdictSentence } from "../../engine/report/verdict.js";
import type { SampleReport } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import "../chart/phrases.js";
import { isBundledPlan, namesOf, stateName } from "../words/editorial.js";
import { withAttributes } from "../words/flags.js";
import type { Wording } from "../words/wording.js";
import "./strings.js";

export interface Sentences {
  verdict: string;
  /** The range and the firmness, or nothing. */
  range: string;
  /** That the network mostly measures cities, or nothing. */
  cities: string;
  /** The share without the compactness floor, or nothing. */
  floor: string;
}

export function sentencesOf(report: SampleReport, { t, locale }: Wording): Sentences {
  return {
    verdict: verdictSentence(report, t, locale),
    range: rangeSentence(report, t, locale),
    cities: report.stopped ? withAttributes(citiesSentence(report, t, locale)) : "",
    floor: floorSentence(report, t, locale),
  };
}

/** All of them in one paragraph to be read, which names no attribute. */
export function verdictParagraph(report: SampleReport, wording: Wording): string {
  const { verdict, range, cities, floor } = sentencesOf(report, wording);
  return [verdict, range, cities.replace(' (network="local")', ""), floor].filter(Boolean).join(" ");
}

/** The methods note. The engine names public data in English, so other languages name them anew. */
export function noteOf(study: Study, report: SampleReport, wording: Wording): string {
  const { t, locale, editorial } = wording;
  const { dataset } = study.snapshot!;
  const { place, census, reference } = dataset;
  const sources = { ...report.methods.sources };
  const isEnglish = new Intl.Locale(locale).language === "en";
  if (place && !isEnglish)
    sources.units = t(`verdict.units.${census?.level ?? "county"}`, { place: stateName(place, t) });
  if (reference && (editorial.planName || ((reference.enacted || isBundledPlan(dataset)) && !isEnglish)))
    sources.plan = namesOf(study, wording).plan;
  const read = report.methods.read.map((input) => {
    const name = input.role === "units" || input.role === "plan" ? sources[input.role] : null;
    return name && input.format === "Census Bureau" ? { ...input, name } : input;
  });
  return methodsNote({ ...report, methods: { ...report.methods, sources, read } }, t, locale);
}
