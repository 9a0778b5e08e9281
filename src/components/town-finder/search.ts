/** What can be looked for on a map, and how what is typed finds it. */
import type { Dataset } from "../../engine/model.js";
import { plainName } from "../../engine/towns/format.js";
import type { Towns } from "../../engine/towns/towns.js";
import { geographyOf } from "../map/geography.js";

export interface Place {
  kind: "town" | "zip" | "point" | "unit";
  /** A name, or a ZIP code. */
  name: string;
  /** A ZIP code's town; or, for a name that several places share, the nearest large town. */
  near: string;
  /** It names this place and no other, in a link: the name, and after the first of that name, "~2" and so on. */
  key: string;
  plain: string;
  /** On the plane. */
  x: number;
  y: number;
  /** Its row among the points or the units. */
  row: number;
}

const MOST_FOUND = 8;
/** The towns by which readers tell two places of one name apart. */
const LANDMARKS = 60;

/** The towns by falling population, the ZIP codes, and then the points and units that have other names, in order. */
export function placesOf(dataset: Dataset, towns: Towns | null): Place[] {
  const geography = geographyOf(dataset);
  if (!geography) return [];
  const places: Place[] = [];
  const byName = new Map<string, Place[]>();
  const add = (
    kind: Place["kind"],
    names: string[],
    xy: Float64Array,
    ids: string[] = [],
    near: string[] = [],
  ): void =>
    names.forEach((name, row) => {
      const plain = plainName(name);
      const namesakes = byName.get(plain) ?? [];
      if (!plain || name === ids[row] || (kind === "point" && namesakes[0]?.kind === "town")) return;
      const key = namesakes.length > 0 ? `${name}~${namesakes.length + 1}` : name;
      const place = {
        kind,
        name,
        near: near[row] ?? "",
        key,
        plain,
        x: xy[2 * row],
        y: xy[2 * row + 1],
        row,
      };
      byName.set(plain, [...namesakes, place]);
      places.push(place);
    });
  if (towns) {
    add("town", towns.names, geography.locate(towns.coordinates));
    add("zip", towns.zips.codes, geography.locate(towns.zips.coordinates), [], towns.zips.names);
  }
  const landmarks = places.slice(0, Math.min(LANDMARKS, towns?.names.length ?? 0));
  const { points, units } = dataset;
  if (points) add("point", points.names, geography.points!, points.ids);
  add("unit", units.names, geography.centroids, units.ids);
  const own = places.splice(places.findLastIndex(({ kind }) => kind === "town" || kind === "zip") + 1);
  const { compare } = new Intl.Collator("en", { numeric: true });
  for (const place of own.sort((a, b) => compare(a.plain, b.plain))) places.push(place);

  for (const namesakes of byName.values()) {
    const alike = namesakes.filter(({ kind }) => kind !== "unit");
    for (const place of alike.length > 1 ? alike : []) {
      const gap = ({ x, y }: Place): number => Math.hypot(x - place.x, y - place.y);
      const [nearest] = landmarks.toSorted((a, b) => gap(a) - gap(b));
      if (nearest && nearest !== place) place.near ||= nearest.name;
    }
  }
  return places;
}

/** Whether one slip of the finger, at most, turns one text into the other. */
function isSlip(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const rest = (i: number, j: number): boolean => a.slice(same + i) === b.slice(same + j);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && rest(2, 2);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || isSwap;
}

/** The places that match, best first: the name itself, names that begin so, names with such a word, near misses. */
export function search(places: Place[], typed: string): Place[] {
  const zip = /\b(\d{5})(-\d{4})?\s*$/.exec(typed)?.[1];
  // People add their state, with or without a comma.
  const whole = plainName(typed);
  const forms = [whole, zip, plainName(typed.split(",")[0]), whole.replace(/ [a-z]{2}$/, "")];
  for (const wanted of forms) {
    if (!wanted) continue;
    const found = [
      ...places.filter(({ plain }) => plain === wanted),
      ...places.filter(({ plain }) => plain.startsWith(wanted)),
      ...places.filter(({ plain }) => plain.includes(` ${wanted}`)),
    ];
    if (found.length > 0) return [...new Set(found)].slice(0, MOST_FOUND);
  }
  const isWord = whole.length > 3 && !/\d/.test(whole);
  return places.filter(({ plain }) => isWord && isSlip(plain, whole)).slice(0, MOST_FOUND);
}

/** The place that a key or an exact name stands for. */
export function placeNamed(places: Place[], key: string): Place | null {
  const plain = plainName(key);
  return places.find((place) => place.key === key) ?? places.find((place) => place.plain === plain) ?? null;
}
