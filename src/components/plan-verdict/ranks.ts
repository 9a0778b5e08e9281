import { html, nothing } from "lit";
import { SCORE_NAMES, type SampleReport } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import { scoreLabel, writeInterval, writeScore, writeShare } from "../chart/scores.js";
import { renderTable } from "../chart/table.js";
import type { FigureContext } from "../figure/figure.js";

/** Where the same ensemble puts the plan on the other scores. A share that has not converged is withheld. */
export function renderRanks(study: Study, report: SampleReport, context: FigureContext): unknown {
  const { t, format } = context;
  // Without points, the second score is the first again.
  const rows = SCORE_NAMES.slice(report.methods.network ? 1 : 2).flatMap((score) => {
    const ranking = report.scores[score];
    if (!ranking) return [];
    const { reference, shareBelow, shareTied, shareInterval, standing, converged } = ranking;
    if (reference === null || shareBelow === null) return [];
    const name = html`${scoreLabel(study, context, score)}
      <span class="note">${t(`standing.${converged ? standing : "unconverged"}`)}</span>`;
    const ties = shareTied! >= 0.001 ? t("verdict.tied", { share: writeShare(format, shareTied!) }) : null;
    const share = html`${writeShare(format, shareBelow)}
      <span class="note">${shareInterval && writeInterval(context, shareInterval)}</span>
      <span class="note">${ties}</span>`;
    return [[name, writeScore(format, score, reference), converged ? share : "–"]];
  });
  if (rows.length === 0 || !report.converged) return nothing;
  const head = [t("verdict.others"), t("chart.reference"), t("verdict.lower")];
  return html`<div class="ranks" part="ranks">${renderTable(head, rows)}</div>`;
}
