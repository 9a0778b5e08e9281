/** Which variants of the data give the range. Nothing here depends on a result. */

import type { Dataset, Points } from "../model.js";
import type { VariantKind } from "../results.js";
import type { Settings } from "../settings.js";
import { whole } from "../text.js";

/** The likely error of a point in metres, as a root mean square: surveyed, and placed by ZIP code or town. */
export const SURVEYED_ERROR = 300;
export const PLACED_ERROR = 1500;
export const DROPPED_SHARE = 0.1;
const SCALES = [0.75, 1.25];

export interface Change {
  kind: VariantKind;
  /** Which of its kind it is, from 0. With the seed, it names the random stream. */
  index: number;
  amount: number | null;
  label: string;
}

/** Each point's likely error in metres. */
export function pointErrors(points: Points, pointError: number | null): Float64Array {
  return Float64Array.from(
    points.unit,
    (_, i) => pointError ?? (points.standIn || points.approximate?.[i] ? PLACED_ERROR : SURVEYED_ERROR),
  );
}

/** The kinds of the first variants. After them, moved and dropped points take turns. */
const FIRST: VariantKind[] = ["moved", "dropped", "network", "scale", "scale"];

/** The variants, grouped by kind. More of them add to the same first ones. */
export function recipe({ points, otherPoints }: Dataset, { variants, pointError }: Settings): Change[] {
  if (!points || variants === 0) return [];
  const kinds = Array.from({ length: variants }, (_, i) => FIRST[i] ?? (i % 2 ? "moved" : "dropped"));
  const each = (kind: VariantKind, describe: (index: number) => [number | null, string]): Change[] =>
    kinds
      .filter((other) => other === kind)
      .map((_, index) => {
        const [amount, label] = describe(index);
        return { kind, index, amount, label };
      });
  const error = pointErrors(points, pointError).sort()[points.ids.length >> 1];
  return [
    ...each("moved", (i) => [error, `points moved by about ${whole(error)} m (${i + 1})`]),
    ...each("dropped", (i) => [DROPPED_SHARE, `a tenth of the points dropped (${i + 1})`]),
    ...each("scale", (i) => [SCALES[i], `ε a quarter ${i ? "larger" : "smaller"}`]),
    ...each("network", () => [null, "the other network"]),
    ...(otherPoints ?? []).map(({ name }, index): Change => ({
      kind: "points",
      index,
      amount: null,
      label: name,
    })),
  ];
}
