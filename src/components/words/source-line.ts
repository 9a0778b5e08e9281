import type { Study } from "../../engine/study/study.js";
import type { Wording } from "./wording.js";

/** Where a study's data came from. Stand-in points are always named as such. */
export function sourceLine(study: Study, { t, editorial }: Wording): string {
  if (editorial.sourceLine) return editorial.sourceLine;
  const dataset = study.snapshot?.dataset;
  if (!dataset) return "";
  const sources = [
    ...(dataset.place ? [t("core.sourceBundled", { place: dataset.place })] : []),
    ...dataset.recognised.filter(({ format }) => format !== "bundled").map(({ name }) => name),
    ...(dataset.points?.standIn ? [t("core.sourceStandIn")] : []),
  ];
  return t("core.source", { sources: [...new Set(sources)].join("; ") });
}
