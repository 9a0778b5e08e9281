import { InputError } from "../../engine/errors.js";
import type { Dataset } from "../../engine/model.js";
import type { Translate } from "../words/strings.js";
import { unitSide } from "./districts.js";
import { boxAround, geographyOf, type Box } from "./geography.js";
import type { Label } from "./labels.js";

export interface Region {
  box: Box;
  /** The units' names, where they are few. */
  labels: Label[];
  /** Rows of the links to pick out. */
  links?: number[];
  dots?: { dots: Float64Array; rows: number[]; radius: number };
}

const MOST_NAMES = 12;

/** The part of the plane around some units, given by id or name between commas or semicolons. */
export function regionOf(dataset: Dataset, list: string | null, t: Translate): Region | InputError | null {
  const geography = geographyOf(dataset);
  if (!geography || !list?.trim()) return null;
  const { ids, names } = dataset.units;
  const plain = (name: string): string =>
    name
      .trim()
      .toLowerCase()
      .replace(/ (county|parish)$/, "");
  const matching = (wanted: string): number[] =>
    ids.flatMap((id, unit) => (id === wanted.trim() || plain(names[unit]) === plain(wanted) ? unit : []));
  const items = matching(list).length > 0 ? [list] : list.split(list.includes(";") ? ";" : ",").filter(plain);
  const units = items.map(matching);
  const unknown = items.find((_, i) => units[i].length === 0) ?? (items.length === 0 ? list : null);
  if (unknown)
    return new InputError(t("map.noUnit", { name: unknown.trim(), id: ids[0], example: names[0] }));

  const [left, top, right, bottom] = boxAround(geography, units.flat());
  const around = unitSide(geography) / 2;
  const { centroids } = geography;
  // A little above the centroid, which a district's label may take.
  const labels = units.flat().map((u) => ({
    text: names[u],
    x: centroids[2 * u],
    y: centroids[2 * u + 1] - around / 2,
    district: -1,
    room: around,
  }));
  return {
    box: [left - around, top - around, right + around, bottom + around],
    labels: labels.length > MOST_NAMES ? [] : labels,
  };
}
