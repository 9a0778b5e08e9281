/** The editor's settings, and the names that follow from them and from the data. */
import type { Dataset } from "../../engine/model.js";
import { dashed } from "../../engine/settings.js";
import { EDITORIAL_SETTINGS, type EditorialSettings } from "../../engine/settings/editorial.js";
import type { Study } from "../../engine/study/study.js";
import type { Translate } from "./strings.js";

export type Editorial = Readonly<EditorialSettings>;

/** Settings as an element or a study holds them. */
export type GivenEditorial = { readonly [K in keyof Editorial]?: Editorial[K] | string | null };

const KEYS = Object.keys(EDITORIAL_SETTINGS) as (keyof Editorial)[];

/** Each setting from the first layer that has it. A value that cannot be used goes to `refuse`. */
export function layered(
  layers: (GivenEditorial | undefined)[],
  refuse?: (error: unknown) => void,
): Editorial {
  const entries = KEYS.map((key) => {
    const { parse, fallback } = EDITORIAL_SETTINGS[key];
    const given = layers.map((layer) => layer?.[key]).find((value) => String(value ?? "").trim());
    try {
      return [key, given === undefined ? fallback : parse(given, dashed(key))];
    } catch (error) {
      refuse?.(error);
      return [key, fallback];
    }
  });
  return Object.fromEntries(entries) as Editorial;
}

/** Most American pages say only "en". The console leaves those as they are, and the reader's mode does not. */
export function isAmerican(locale: string, { reader }: Editorial): boolean {
  const { language, region } = new Intl.Locale(locale);
  return region ? region === "US" : reader && language === "en";
}

export interface Names {
  /** "North Carolina". */
  place: string | null;
  /** With no article and in lower case: "2022 congressional map". */
  plan: string;
  /** In the plural: "post offices". */
  points: string;
  /** In the order of the votes. Null without votes. */
  parties: [string, string] | null;
}

/** A column such as `G20PREDBID`, `pre_20_dem_bid`, `PRES16D` or `votes_gop`. */
const PARTIES = {
  dem: /(^|[^a-z])(dems?|democrat(s|ic)?|ndv|adv|d)($|[^a-z])|^[gpsr]\d\d[a-z]{3}d[a-z]{3}$/i,
  rep: /(^|[^a-z])(reps?|republicans?|gop|nrv|arv|r)($|[^a-z])|^[gpsr]\d\d[a-z]{3}r[a-z]{3}$/i,
};

function partiesOf(columns: [string, string], t: Translate): [string, string] {
  const found = columns.map((column) =>
    Object.entries(PARTIES).flatMap(([party, pattern]) => (pattern.test(column) ? party : [])),
  );
  const known = found.map(String).sort().join() === "dem,rep";
  return known ? [t(`name.${found[0][0]}`), t(`name.${found[1][0]}`)] : columns;
}

/** A state's name in the page's language. */
export function stateName(place: string, t: Translate): string {
  const name = t(`place.${place}`);
  return name === `place.${place}` ? place : name;
}

/** Whether the reference plan is the enacted congressional one that comes with a bundled state. */
export function isBundledPlan(dataset?: Dataset): boolean {
  return (
    dataset?.reference?.name === "enacted" &&
    dataset.recognised.some(({ role, format }) => role === "units" && format === "bundled")
  );
}

/** What to call things: the editor's names, else the data's own, else plain words. */
export function namesOf(study: Study, { t, editorial }: { t: Translate; editorial: Editorial }): Names {
  const dataset = study.snapshot?.dataset;
  const { placeName, planName, pointsName, partyNames } = editorial;
  const { points, votes, reference, place } = dataset ?? {};
  const enacted = reference?.enacted;
  const kind = enacted?.chamber ?? (isBundledPlan(dataset) ? "bundled" : "plan");
  return {
    place: placeName ?? (place ? stateName(place, t) : null),
    plan: planName ?? t(`name.${kind}`, { year: String(enacted?.year) }),
    points: pointsName ?? t(!points ? "name.units" : points.standIn ? "name.standIn" : "name.points"),
    parties: votes ? ((partyNames?.split(",") as [string, string]) ?? partiesOf(votes.columns, t)) : null,
  };
}
