import { sensitivitySentence } from "../../engine/report/verdict.js";
import type { SensitivityReport, SensitivityRow } from "../../engine/results.js";
import { dashed } from "../../engine/settings.js";
import type { Analysis } from "../../engine/study/analysis/analysis.js";
import { percent, whole } from "../../engine/text.js";
import { columns, paragraph } from "../terminal.js";
import { fitText } from "./fit.js";
import { fixed, interval, measuredOn, sections, share, STANDINGS } from "./parts.js";

function sensitivityRow(row: SensitivityRow): string[] {
  const { setting, value, standing, converged } = row;
  const shown =
    setting === "tolerance" || setting === "compactnessSlack" ? percent(Number(value), 4) : `${value}`;
  const position = converged ? Math.round(20 * row.shareBelow!) : -1;
  return [
    `${dashed(setting)} ${shown}${row.current ? " *" : ""}`,
    row.cutEdges === null ? "-" : whole(row.cutEdges),
    row.mean === null ? "-" : fixed(row.mean, 1),
    share(converged ? row.shareBelow : null),
    interval(converged ? row.shareInterval : null),
    Array.from({ length: 21 }, (_, i) => (i === position ? "●" : "·")).join(""),
    (row.error ? "cannot run" : standing ? STANDINGS[standing] : "not converged") +
      (row.admissible === false ? "; plan not admissible" : ""),
  ];
}

export function sensitivityText(report: SensitivityReport, analysis: Analysis): string {
  const failures = report.rows.filter((row) => row.error);
  return sections(
    paragraph(sensitivitySentence(report)),
    columns(
      [
        ["Setting", "Reference", "Mean", "Below", "95% interval", "0%               100%", ""],
        ...report.rows.map(sensitivityRow),
      ],
      [0, 5, 6],
    ),
    "* The study's own setting. Each other row changes one.",
    ...failures.map((row) => paragraph(`${dashed(row.setting)} ${row.value}: ${row.error}`)),
    analysis.referenceScore && fitText(analysis.referenceScore, analysis.dataset),
    measuredOn(analysis),
  );
}
