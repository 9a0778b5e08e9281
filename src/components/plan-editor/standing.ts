/** What the editor says of a draft: its cuts, whether it is admissible, and its place in the ensemble. */
import { html, nothing, type TemplateResult } from "lit";
import type { ScoreReport } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { reasons } from "../words/violations.js";
import { namesIn, roughShare, type Words } from "../map/details.js";
import { ensembleCaveat, samplingAction } from "../map/ensemble-state.js";
import type { Subject } from "../map/subject.js";
import "./strings.js";

const MOST_REASONS = 3;

export function headline({ snapshot, cutRows }: Subject, { t }: Words): string {
  return t(snapshot.edges ? "editor.title" : "editor.titlePairs", { count: cutRows.length });
}

/** The cuts against the reference plan's. Empty without one. */
export function comparison({ snapshot, cutRows }: Subject, words: Words): string {
  const reference = snapshot.referenceScore?.cutEdges;
  if (reference === undefined) return "";
  const gap = cutRows.length - reference;
  return words.t(gap === 0 ? "editor.same" : gap < 0 ? "editor.fewer" : "editor.more", {
    count: Math.abs(gap),
    reference,
    plan: namesIn(snapshot, words).plan,
  });
}

/** Why a plan is not admissible: the first few reasons, and a count of the rest. */
export function firstReasons({ violations }: ScoreReport, words: Words): string[] {
  const all = reasons(violations, words);
  if (all.length <= MOST_REASONS + 1) return all;
  return [...all.slice(0, MOST_REASONS), words.t("editor.moreReasons", { count: all.length - MOST_REASONS })];
}

export function renderStanding(
  study: Study,
  { snapshot }: Subject,
  score: ScoreReport,
  words: Words,
): TemplateResult {
  const { t } = words;
  const tolerance = words.format.setting(snapshot.settings.tolerance);
  const lines = score.admissible
    ? [t(snapshot.floor ? "editor.rulesCompact" : "editor.rules", { tolerance })]
    : firstReasons(score, words);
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
