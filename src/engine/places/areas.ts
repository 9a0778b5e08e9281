import type { Dataset } from "../model.js";
import type { Places } from "../results.js";

/** For each unit, the area that it counts for: a key that no other area has, and a name. */
export interface Areas {
  kind: Places["areas"];
  keys: string[];
  names: string[];
}

const COUNTY_NAME = /^(county[ _]?(name)?|co_?name|cnty_?name|namelsadco)$/i;

/** The units' counties, from the Census Bureau's data, a column or their ids. Failing those, the units themselves. */
export function areasOf({ units, census }: Pick<Dataset, "units" | "census">): Areas {
  const { ids, names, columns } = units;
  if (census) {
    const { county, counties } = census;
    return {
      kind: "counties",
      keys: Array.from(county, String),
      names: Array.from(county, (c) => counties[c]),
    };
  }
  const haveDigits = (pattern: RegExp): boolean => ids.every((id) => pattern.test(id));
  const codes = haveDigits(/^\d{11}(\d|\d{4})?$/) ? ids.map((id) => id.slice(0, 5)) : null;
  const named = Object.entries(columns)
    .find(([column, cells]) => COUNTY_NAME.test(column) && !cells.includes(null))?.[1]
    .map(String);
  if (named || codes) return { kind: "counties", keys: codes ?? named!, names: named ?? codes! };
  return {
    kind: haveDigits(/^\d{5}$/) && names.some((name, u) => name !== ids[u]) ? "counties" : "units",
    keys: ids,
    names,
  };
}
