import { html, type TemplateResult } from "lit";
import { SCORE_NAMES, type ScoreName } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { scoreLabel, writeScore } from "../chart/scores.js";
import { renderTable } from "../chart/table.js";
import type { FigureContext } from "../figure/figure.js";
import type { Entry } from "./plan-list.js";

/** A column for each plan, and a row for each score that the data allows. */
export function renderSummary(study: Study, context: FigureContext, entries: Entry[]): TemplateResult {
  const { t, format } = context;
  const row = (name: ScoreName) =>
    entries.every(({ score }) => score[name] === null)
      ? []
      : [
          [
            scoreLabel(study, context, name),
            ...entries.map(({ score }) => writeScore(format, name, score[name] ?? NaN)),
          ],
        ];
  const integrity = (["pieces", "lostLoops"] as const).map((name) => [
    t(`scorecard.${name}`),
    ...entries.map(({ score }) => (score[name] === null ? "…" : format.number(score[name]))),
  ]);
  const admissible = entries.map(({ score }) =>
    score.admissible ? t("scorecard.yes") : html`<strong class="broken">${t("scorecard.no")}</strong>`,
  );
  const [cuts, adjacency, ...others] = SCORE_NAMES;
  return renderTable(
    [t("scorecard.measure"), ...entries.map(({ name }) => name)],
    [
      ...row(cuts),
      ...(study.results.network ? [...(context.reader ? [] : integrity), ...row(adjacency)] : []),
      ...others.flatMap(row),
      [t("scorecard.admissible"), ...admissible],
    ],
  );
}
