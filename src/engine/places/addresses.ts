/** Places points that have a ZIP code or a town but no coordinates. */

import { groundDistance } from "../geometry/ground.js";
import { counted, listed, whole } from "../text.js";
import { plainName } from "../towns/format.js";
import type { Towns } from "../towns/model.js";
import { postalCode } from "./postal-code.js";

/** The text of a row's cells, empty where it has none. `state` is a postal code or a name. */
export interface Address {
  zip: string;
  town: string;
  state: string;
}

/** How a row was placed. It is `elsewhere` when its state or ZIP code is not the units', and null when nothing is known of it. */
export type Way = "zip" | "town" | "elsewhere" | null;

/** A town farther than this from the ZIP code beside it, in metres, is another of that name. */
const SAME_PLACE = 25_000;

/** Five digits, from a code with its four more, or one that a spreadsheet took for a number. */
function fiveDigits(zip: string): string | null {
  const [, code, long] =
    /^(?:(\d{3,5})(?:[-– ]+\d{0,4})?|(\d{7,9}))(?:\.0+)?$/.exec(
      zip
        .normalize("NFKC")
        .trim()
        .replace(/^['="]+|"$|,/g, ""),
    ) ?? [];
  return (code ?? long?.slice(0, -4))?.padStart(5, "0") ?? null;
}

function rowsBy(keys: readonly string[]): Map<string, number[]> {
  const rows = new Map<string, number[]>();
  keys.forEach((key, row) => (rows.get(key) ?? rows.set(key, []).get(key)!).push(row));
  return rows;
}

/**
 * A town with a single ZIP code is placed at its centre, where its offices and schools are, and not at the
 * middle of the countryside that the code serves. Otherwise the ZIP code comes first.
 * @param towns Those among the units.
 */
export function placeAddresses(
  addresses: readonly Address[],
  towns: Towns,
): { coordinates: Float64Array; way: Way[] } {
  const { zips } = towns;
  const byCode = rowsBy(zips.codes);
  const byName = rowsBy(towns.names.map(plainName));
  const codesOfTown = rowsBy(zips.names.map((name, row) => `${zips.states[row]} ${plainName(name)}`));
  const prefixes = new Set(zips.codes.map((code) => code.slice(0, 3)));
  const states = new Set(towns.states);
  const coordinates = new Float64Array(2 * addresses.length).fill(NaN);
  const at = (from: Float64Array, row: number): [number, number] => [from[2 * row], from[2 * row + 1]];

  const way = addresses.map((address, i): Way => {
    const put = (how: Way, place: [number, number]): Way => (coordinates.set(place, 2 * i), how);
    const code = fiveDigits(address.zip);
    const [, name, suffix = ""] = /^(.*?)(?:, *([A-Za-z]{2}))?$/s.exec(address.town.trim())!;
    const state = postalCode(address.state || suffix);
    const named = (byName.get(plainName(name)) ?? []).filter((row) => !state || towns.states[row] === state);
    const zip = code === null ? undefined : byCode.get(code)?.[0];
    if (zip !== undefined) {
      const place = at(zips.coordinates, zip);
      const isSmall = (codesOfTown.get(`${zips.states[zip]} ${plainName(name)}`)?.length ?? 0) <= 1;
      const centre = named.find(
        (row) =>
          towns.population[row] > 0 && groundDistance(...at(towns.coordinates, row), ...place) < SAME_PLACE,
      );
      return isSmall && centre !== undefined ? put("town", at(towns.coordinates, centre)) : put("zip", place);
    }
    if ((state && !states.has(state)) || (code && !prefixes.has(code.slice(0, 3)))) return "elsewhere";
    // Of several towns of one name, only the one that the Postal Service calls so can be meant.
    const posted = (row: number): boolean =>
      (codesOfTown.get(`${towns.states[row]} ${plainName(name)}`) ?? []).some(
        (z) => groundDistance(...at(towns.coordinates, row), ...at(zips.coordinates, z)) < SAME_PLACE,
      );
    const meant = named.length > 1 ? named.filter(posted) : named;
    return meant.length === 1 ? put("town", at(towns.coordinates, meant[0])) : null;
  });
  return { coordinates, way };
}

/** Says how many rows were placed in which way. `rowName` names the ones that could not be. */
export function placedSentence(file: string, way: readonly Way[], rowName?: (row: number) => string): string {
  const count = (how: Way): number => way.filter((other) => other === how).length;
  const lost = way.flatMap((how, row) => (how === null && rowName ? rowName(row) : []));
  return [
    `${file} has ${counted(way.length, "point")} with no coordinates.`,
    `Of those, ${whole(count("zip"))} are placed by ZIP code and ${whole(count("town"))} by town.`,
    count("elsewhere") && `Left out as lying outside the units: ${whole(count("elsewhere"))}.`,
    count(null) &&
      `Left out for want of a known ZIP code or a single town of that name: ${whole(count(null))}.`,
    lost.length && `Those are ${listed(lost, 5)}.`,
    "Places are from GeoNames, and may be off by a kilometre or two.",
  ]
    .filter(Boolean)
    .join(" ");
}
