import type { Dataset, Recognised } from "../../engine/model.js";
import type { Study } from "../../engine/study/study.js";
import { stateName } from "./editorial.js";
import type { Wording } from "./wording.js";

/** Whether an input is credited to its maker, and so needs no file's name. */
function isPublic({ role, format }: Recognised, { census, reference, points }: Dataset): boolean {
  if (role === "plan" && reference?.enacted) return true;
  return (
    format === "bundled" ||
    (role === "points" ? Boolean(points?.standIn) : role === "units" && Boolean(census))
  );
}

/** Where a study's data came from. Stand-in points are always named as such, and a reader is shown no file's name. */
export function sourceLine(study: Study, { t, editorial, reader }: Wording): string {
  if (editorial.sourceLine) return editorial.sourceLine;
  const dataset = study.snapshot?.dataset;
  if (!dataset) return "";
  const own = dataset.recognised.filter((input) => !isPublic(input, dataset));
  const sources = [
    ...(dataset.place ? [t("core.sourceBundled", { place: stateName(dataset.place, t) })] : []),
    ...own.map(({ name }) => (reader ? t("core.sourceOwn") : name)),
    ...(dataset.points?.standIn ? [t("core.sourceStandIn")] : []),
  ];
  return t("core.source", { sources: [...new Set(sources)].join("; ") });
}
