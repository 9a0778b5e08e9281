import type { SensitivityRow } from "../../engine/results.js";
import type { FigureContext } from "../figure/figure.js";
import "./strings.js";

/** The value of a row's setting. */
export function rowValue({ setting, value }: SensitivityRow, { t, locale }: FigureContext): string {
  if (typeof value === "string") return t(`sensitivity.${value}`);
  if (setting === "compactnessSlack" && value === 1) return t("sensitivity.off");
  const style = setting === "percentile" ? "decimal" : "percent";
  return value.toLocaleString(locale, { style, maximumFractionDigits: 3 });
}

export function rowName(row: SensitivityRow, context: FigureContext): string {
  const { t } = context;
  return t("chart.labelled", { label: t(`sensitivity.${row.setting}`), value: rowValue(row, context) });
}

/** A row's standing, or why it has none. */
export function rowStanding(row: SensitivityRow, { t }: FigureContext): string {
  if (row.error !== null) return t("sensitivity.impossible");
  if (row.shareBelow === null) return t("sensitivity.waiting");
  return t(`standing.${row.converged ? row.standing : "unconverged"}`);
}
