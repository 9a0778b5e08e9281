import { html, nothing, type TemplateResult } from "lit";
import type { SampleReport } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import { writeShare } from "../chart/scores.js";
import { renderTable } from "../chart/table.js";
import type { FigureContext } from "../figure/figure.js";
import { chainName } from "./figure.js";

const MOST_NAMES = 12;
const stuckNames = new WeakMap<Snapshot, string[]>();

function findStuck(snapshot: Snapshot): string[] {
  try {
    return snapshot.stuckUnits().map((unit) => snapshot.dataset.units.names[unit]);
  } catch {
    // The run gives the reason why there is no problem to sample.
    return [];
  }
}

/** Before a flip run and during it: the units that it can never move. */
export function renderStuck(snapshot: Snapshot, { t, format }: FigureContext): unknown {
  if (snapshot.settings.method !== "flip") return nothing;
  if (!stuckNames.has(snapshot)) stuckNames.set(snapshot, findStuck(snapshot));
  const names = stuckNames.get(snapshot)!;
  if (names.length === 0) return nothing;
  const others = names.length > MOST_NAMES ? [t("sampler.others", { count: names.length - MOST_NAMES })] : [];
  const units = format.list([...names.slice(0, MOST_NAMES), ...others]);
  return html`<p class="notice warning" part="stuck">
    ${t("sampler.stuck", { count: names.length, units })}
  </p>`;
}

export function renderDiagnostics(report: SampleReport | null, { t, format }: FigureContext): TemplateResult {
  const state =
    report?.stopped === null ? "interim" : report?.converged ? "yes" : (report?.obstacle ?? "short");
  const figures = {
    rHat: report && format.number(report.rHat, 3),
    effective: report && format.number(report.effectiveSamples),
    acceptance: report && writeShare(format, report.acceptanceRate),
    converged: report && t(`sampler.converged.${state}`),
    ...(report?.scores.splitRegions && { splitRegions: format.number(report.scores.splitRegions.mean, 1) }),
  };
  return html`<dl class="diagnostics" part="diagnostics">
    ${Object.entries(figures).map(
      ([name, figure]) =>
        html`<div>
          <dt class="note">${t(`sampler.${name}`)}</dt>
          <dd>${figure ?? "–"}</dd>
        </div>`,
    )}
  </dl>`;
}

/** Where the compactness floor turned away most proposals: the share without it. */
export function renderFloor(report: SampleReport | null, { t, format }: FigureContext): unknown {
  if (!report?.withoutFloor) return nothing;
  const { refused, shareBelow, standing } = report.withoutFloor;
  const [turned, share, own] = [refused, shareBelow, report.shareBelow].map((x) =>
    writeShare(format, x ?? NaN),
  );
  const key = standing && report.standing ? "sampler.withoutFloor" : "sampler.floorMatters";
  return html`<p class="notice" part="floor">${t(key, { refused: turned, share, own })}</p>`;
}

/** What the trace and the trade-off show, as tables. */
export function renderTables(study: Study, context: FigureContext): TemplateResult {
  const { t, format } = context;
  const { sample, optimize } = study.results;
  const chains = sample?.chains.map(({ steps, mean, shareBelow }, chain) => [
    chainName(study, context, chain),
    format.number(steps),
    format.number(mean, 1),
    shareBelow === null ? "–" : writeShare(format, shareBelow),
  ]);
  const points = optimize?.tradeOff.map((point) => [
    format.percent(point.largestDeviation, 2),
    format.number(point.cutEdges),
  ]);
  return html`${
    chains &&
    renderTable(
      ["sampler.chains", "sampler.steps", "sampler.mean", "chart.shareBelow"].map((key) => t(key)),
      chains,
    )
  }
  ${points && renderTable([t("score.largestDeviation"), t("sampler.fewest")], points)}`;
}
