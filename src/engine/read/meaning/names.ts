/** The names by which columns are recognised, in lower case without punctuation, the likeliest first. */
import { columnsLike } from "./columns.js";

const names = (...patterns: string[]) => patterns.map((pattern) => new RegExp(`^(${pattern})$`));

/** Ids by their very name: a repeat in one of these is an error. */
export const ID = names(
  "geoid",
  "geoid20(20)?",
  "geoid\\d+",
  "affgeoid\\d*|geoidfq\\d*|geocode",
  "id|unitid|uniqueid",
);

/** Ids only where they tell the rows apart. */
export const POSSIBLE_ID = names(
  "(county|tract)?fips(code)?|gisjoin",
  "(county|tract|block|blockgroup|precinct|vtd)(id|key|code)\\d*|unit|uid|code|geography",
  "countyfp\\d*",
  "featureid",
  "name\\d*|(county|precinct)(name)?",
  "objectid|fid",
);

export const NAME = names(
  "name",
  "name\\d+",
  "namelsad\\d*",
  "(county|precinct|unit|place|school|office|po)name",
  "label|title",
);

export const POPULATION = names(
  "population",
  "tot(al)?pop(ulation)?|pop(ulation)?tot(al)?|pop",
  "(tot(al)?)?pop(ulation)?(20)?20|p1001n|p0010001|t20censtotal|total2020total",
  "(tot(al)?)?pop(ulation)?(\\d\\d|\\d{4}|100)|p001001|t10censtotal|b01003001e|popestimate\\d*",
  "persons|people|residents|inhabitants",
);

export const LONGITUDE = names(
  "longitude|lon|lng|long",
  "intptlon\\d*",
  "\\w+longitude|(lon|long|longitude)(dd|deg|degrees)",
  "x|pointx|xcoord(inate)?|cx|easting",
);
export const LATITUDE = names(
  "latitude|lat",
  "intptlat\\d*",
  "\\w+latitude|(lat|latitude)(dd|deg|degrees)",
  "y|pointy|ycoord(inate)?|cy|northing",
);

export const DISTRICT = names(
  "districtr?|assignment",
  "dist(rict)?(id|no|num|number|n|i)?|(cd|sldu|sldl)\\d*(fp|st)?\\d*|congress(ional)?(district)?|con(g)?dist|plan|send|hdist",
);

export const LINK_FROM = names("source|from|a|id1|unit1|unita|fromid");
export const LINK_TO = names("target|to|b|id2|unit2|unitb|toid");

/** The parts of a census id, with their widths. */
export const CENSUS_PARTS: [RegExp[], number][] = [
  [names("statefp\\d*|statefips|state"), 2],
  [names("countyfp\\d*|countyfips|county"), 3],
  [names("tractce\\d*|tract"), 6],
  [names("blkgrpce\\d*|blockgroup"), 1],
];

export const COUNTY = names("countyfp\\d*|countyfips|countyname");

const KNOWN = [ID, POSSIBLE_ID, NAME, POPULATION, LONGITUDE, LATITUDE, DISTRICT].flat();

/** How many of a row's cells are names that we know, which marks it as the header. */
export function knownNames(cells: string[]): number {
  return columnsLike(
    cells.filter((cell) => cell.length > 1 && !cell.endsWith(":")),
    KNOWN,
  ).length;
}
