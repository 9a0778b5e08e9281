import { violationInWords } from "../../engine/report/warnings.js";
import type { ScoreName, ScoreReport } from "../../engine/results.js";
import type { Analysis } from "../../engine/study/analysis/analysis.js";
import { whole } from "../../engine/text.js";
import { columns } from "../terminal.js";
import { fitText } from "./fit.js";
import { fixed, measuredOn, SCORES, sections } from "./parts.js";

export function scoreText(report: ScoreReport, analysis: Analysis): string {
  const scores = Object.entries(SCORES).flatMap(([name, [label, show]]) => {
    const value = report[name as ScoreName];
    return value === null ? [] : [[label, show(value)]];
  });
  const loops =
    report.lostLoops === null
      ? []
      : [["Lost loops", `${whole(report.lostLoops)} of ${whole(analysis.network!.loops)}`]];
  return sections(
    `Plan ${report.name}: ${report.admissible ? "admissible" : "not admissible"}`,
    report.violations.map((violation) => `  ${violationInWords(violation)}`).join("\n"),
    columns([
      ["District", "Population", "Deviation", "Polsby-Popper", "Connected", "Pieces"],
      ...report.districts.map(({ id, population, deviation, polsbyPopper, contiguous, pieces }) => [
        id,
        whole(population),
        `${deviation > 0 ? "+" : ""}${fixed(100 * deviation, 3)}%`,
        polsbyPopper === null ? "-" : fixed(polsbyPopper, 4),
        contiguous ? "yes" : "no",
        whole(pieces),
      ]),
    ]),
    columns([...scores, ["Pieces", whole(report.pieces)], ...loops]),
    fitText(report, analysis.dataset),
    measuredOn(analysis),
  );
}
