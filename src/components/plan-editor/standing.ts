/** What the editor says of a draft: its cuts, whether it is admissible, and its place in the ensemble. */
import { html, nothing, type TemplateResult } from "lit";
import type { ScoreReport, Violation } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { exactShare, roughShare, type Words } from "../map/details.js";
import { ensembleCaveat, samplingAction } from "../map/ensemble-state.js";
import type { Subject } from "../map/subject.js";
import "./strings.js";

const MOST_REASONS = 3;

export function headline({ analysis, cutRows }: Subject, { t }: Words): string {
  return t(analysis.edges ? "editor.title" : "editor.titlePairs", { count: cutRows.length });
}

/** The cuts against the reference plan's. Empty without one. */
export function comparison({ analysis, cutRows }: Subject, { t }: Words): string {
  const reference = analysis.referenceScore?.cutEdges;
  if (reference === undefined) return "";
  const gap = cutRows.length - reference;
  return t(gap === 0 ? "editor.same" : gap < 0 ? "editor.fewer" : "editor.more", {
    count: Math.abs(gap),
    reference,
  });
}

/** Why a plan is not admissible: the first few reasons, and a count of the rest. */
export function reasons({ violations }: ScoreReport, words: Words): string[] {
  const empty = new Set(
    violations.filter((v) => v.rule === "contiguity" && v.value === 0).map((v) => v.district),
  );
  const all = violations.filter(({ rule, district }) => rule === "contiguity" || !empty.has(district));
  const shown = all
    .slice(0, all.length > MOST_REASONS + 1 ? MOST_REASONS : undefined)
    .map((v) => reason(v, words));
  const count = all.length - shown.length;
  return count > 0 ? [...shown, words.t("editor.moreReasons", { count })] : shown;
}

function reason({ rule, district: label, value, bound }: Violation, words: Words): string {
  const { t, format } = words;
  const district = label ?? "";
  /** Enough decimals to tell the value from its bound. */
  const apart = (write: (x: number, digits: number) => string, least: number): number => {
    let digits = least;
    while (digits < 6 && write(Math.abs(value), digits) === write(bound, digits)) digits++;
    return digits;
  };
  if (rule === "population") {
    const share = format.percent(Math.abs(value), apart(format.percent, 1));
    return t(value > 0 ? "editor.over" : "editor.under", {
      district,
      value: share,
      bound: exactShare(bound, words),
    });
  }
  if (rule === "compactness") {
    const digits = apart(format.number, 2);
    return t("editor.compactness", {
      district,
      value: format.number(value, digits),
      bound: format.number(bound, digits),
    });
  }
  return t(value === 0 ? "editor.empty" : `editor.${rule}`, { district, value, bound });
}

export function renderStanding(
  study: Study,
  { analysis }: Subject,
  score: ScoreReport,
  words: Words,
): TemplateResult {
  const { t } = words;
  const tolerance = exactShare(analysis.settings.tolerance, words);
  const lines = score.admissible
    ? [t(analysis.floor ? "editor.rulesCompact" : "editor.rules", { tolerance })]
    : reasons(score, words);
  return html`<div class="standing">
    <div part="admissibility" class=${score.admissible ? "kept" : "broken"} aria-live="polite">
      <strong>${t(score.admissible ? "editor.admissible" : "editor.notAdmissible")}</strong>
      ${lines.map((line) => html`<p>${line}</p>`)}
    </div>
    <div part="place"><strong>${t("editor.placeHeading")}</strong> ${renderPlace(study, score, words)}</div>
  </div>`;
}

function renderPlace(study: Study, score: ScoreReport, words: Words): TemplateResult {
  const { t } = words;
  const { sample } = study.results;
  const histogram = sample?.samples ? study.tables.histogram() : null;
  if (!sample || !histogram) {
    const action = samplingAction(study, words);
    return html`<p>${t(action ? "editor.noEnsemble" : "map.sampling")}</p>
      ${action ? html`<button class="quiet" @click=${action.run}>${action.label}</button>` : nothing}`;
  }
  const [values, counts] = (["value", "count"] as const).map((name) => histogram.getChild(name)!.toArray());
  const total = (test: (cuts: number) => boolean): number =>
    counts.reduce((sum, count, i) => sum + (test(values[i]) ? count : 0), 0);
  const share = (test: (cuts: number) => boolean): string =>
    roughShare(total(test) / total(() => true), words);
  const isAlike = score.admissible && score.districts.length === sample.methods.districts;
  const caveats = [isAlike ? "" : t("editor.unlike"), ensembleCaveat(study, words)].join(" ").trim();
  return html`<p>
      ${t("editor.place", { below: share((cuts) => cuts < score.cutEdges), tied: share((cuts) => cuts === score.cutEdges) })}
    </p>
    ${caveats ? html`<p class="caveat" part="caveat">${caveats}</p>` : nothing}`;
}
