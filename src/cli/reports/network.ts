import type { Bars } from "../../engine/model.js";
import type { NetworkReport } from "../../engine/results.js";
import { whole } from "../../engine/text.js";
import { columns } from "../terminal.js";
import { fixed, networkInWords, pointsInWords, sections } from "./parts.js";

export function networkText(report: NetworkReport, { dimension, birth, death }: Bars): string {
  const longest = (wanted: number): string => {
    const length = dimension.reduce(
      (most, d, i) => (d === wanted ? Math.max(most, death[i] - birth[i]) : most),
      0,
    );
    return length ? `longest ${fixed(length, 1)} m` : "";
  };
  return sections(
    `${networkInWords(report)} of ${pointsInWords(report)}`,
    columns(
      [
        ["Finite H0 bars", whole(report.bars.h0), longest(0)],
        ["H1 bars", whole(report.bars.h1), longest(1)],
        [
          "ε",
          `${whole(report.epsilon)} m`,
          report.percentile === null ? "as given" : `percentile ${report.percentile}`,
        ],
        ["Edges", whole(report.edges), ""],
        ["Components", whole(report.components), ""],
        ["Loops", whole(report.loops), ""],
      ],
      [0, 2],
    ),
  );
}
