import { CENSUS } from "./es/census.js";
import { COLUMNS } from "./es/columns.js";
import { FILES } from "./es/files.js";
import { NAMES, PHRASES } from "./es/phrases.js";
import { PLANS } from "./es/plans.js";
import { RUNS } from "./es/runs.js";
import { SHAPES } from "./es/shapes.js";
import { STUDIES } from "./es/studies.js";
import { translatorOf, type Catalogue } from "./translate.js";

export const SPANISH: Catalogue = {
  sentences: { ...CENSUS, ...COLUMNS, ...FILES, ...PLANS, ...RUNS, ...SHAPES, ...STUDIES },
  phrases: PHRASES,
  names: NAMES,
  and: (last) => (/^h?[ií](?![aeou])/i.test(last) ? "e" : "y"),
};

export const toSpanish = translatorOf(SPANISH);
