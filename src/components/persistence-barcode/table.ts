import type { TemplateResult } from "lit";
import type { Bars } from "../../engine/model.js";
import { renderTable } from "../chart/table.js";
import type { FigureContext } from "../figure/figure.js";

const ROWS = 50;

/** The longest bars, which are those that set ε. */
export function longestBars({ dimension, birth, death }: Bars, { t, format }: FigureContext): TemplateResult {
  const lengths = death.map((end, i) => end - birth[i]);
  const least = lengths.toSorted().at(-ROWS) ?? 0;
  const rows = [...lengths.keys()].filter((i) => lengths[i] >= least);
  rows.sort((a, b) => lengths[b] - lengths[a]).splice(ROWS);
  return renderTable(
    [
      t("barcode.longestBars", { count: rows.length }),
      t("barcode.from"),
      t("barcode.to"),
      t("barcode.lasts"),
    ],
    rows.map((i) => [
      t(dimension[i] ? "barcode.loops" : "barcode.pieces"),
      ...[birth[i], death[i], lengths[i]].map(format.distance),
    ]),
  );
}
