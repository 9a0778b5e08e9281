import type { OptimizeReport } from "../../engine/results.js";
import type { Analysis } from "../../engine/study/analysis/analysis.js";
import { counted, whole } from "../../engine/text.js";
import { columns, paragraph } from "../terminal.js";
import { fitText } from "./fit.js";
import { SCORES, sections } from "./parts.js";
import { scoreText } from "./score.js";

export function optimizeText(
  { best, reference, tradeOff, steps }: OptimizeReport,
  analysis: Analysis,
): string {
  const against = reference ? `; the reference plan has ${whole(reference.cutEdges)}` : "";
  return sections(
    paragraph(
      `The best admissible plan found in ${whole(steps)} steps has ${counted(best.cutEdges, "cut edge")}${against}. A plan with fewer may exist.`,
    ),
    reference && fitText(reference, analysis.dataset),
    scoreText(best, analysis),
    "Fewest cuts found at each population deviation",
    columns(
      [
        ["Largest deviation", "Cut edges"],
        ...tradeOff.map((point) => [
          SCORES.largestDeviation[1](point.largestDeviation),
          whole(point.cutEdges),
        ]),
      ],
      [],
    ),
  );
}
