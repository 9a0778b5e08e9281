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

/** Names that say that a column holds census ids. */
export const CENSUS_ID = names("\\w*(geoid|fips)\\w*");

/** Names that only hint at a key. */
export const KEY = names(
  "\\w*(id|key|code|num|number|no|name)\\d*|pct|prec|vtd\\w*|ward|tract|block(group)?",
);

/** What programs call the place of a row in its file. It changes when the rows are sorted or exported. */
export const ROW_NUMBER = names(
  "(esri)?(object|o|f|ogcf|g|cartodb)id\\d*|index|unnamed0|row(id|num|number|infile)?|field1",
);

export const NAME = names(
  "name",
  "name\\d+",
  "namelsad\\d*",
  "(county|precinct|unit|place|school|office|po|stop|site|facility|branch)name|nombre",
  "label|title",
);

export const POPULATION = names(
  "population",
  "tot(al)?pop(ulation)?|pop(ulation)?tot(al)?|pop",
  "(tot(al)?)?pop(ulation)?(20)?20|p1001n|p0010001|(datasets)?t20censtotal|total2020total",
  "(tot(al)?)?pop(ulation)?(\\d\\d|\\d{4}|100)|p001001|(datasets)?t10censtotal|b01003001e|popestimate\\d*",
  "persons|people|residents|inhabitants",
  // The totals of other census tables, and NHGIS's codes for those of 2020 and 2010.
  "p2001n|p0020001|dp10001c|u7b001|u7h001|h7v001|b01001001e|dp050001e|s0101c01001e",
  "poblaci[oó]n(total)?|habitantes|(datasets)?t\\d\\dacstotal",
);

/** Counts of a part of the people, or of something else. */
export const OTHER_COUNT = new RegExp(
  [
    "vap|white|black|hisp|latin|asian|native|amin|nhpi|other|minor|male|women|adult|child|^age|pover|(?<!\\d)(18|65)(?!\\d)",
    "hous|home|^hu?\\d|famil|incom|^med|(?<!cur)rent|^jobs|employ|moe$|^year|zip",
    "vote|ballot|turnout|^reg(?!ion)|^[gprs]\\d\\d[a-z]{3}|^(pres|sen|gov|uss|ush|atg)\\d|^(datasets)?[ev]\\d\\d",
    // The cells of census tables, but for the first of the survey's, which may be everyone.
    "^[bc]\\d{5}(?!001e)\\d{3}|^p\\d{4}n$|^p\\d{7}$",
  ].join("|"),
);

/** Measurements, which label nothing. */
export const MEASURE =
  /pop|area|aland|awater|acres|sq(mi|km)|leng|perim|dev|ideal|pct$|perc|share|dens|total|count$|colou?r|opacity/;

export const LONGITUDE = names(
  "longitude|lon|lng|long|longitud",
  "intptlong?\\d*",
  "\\w*longitude?\\w*|(lon|long|lng)(dd|deg|degrees|dec|wgs84|\\d+)|\\w+(lon|lng|long)(dd|dec)?",
  "x|pointx|xcoord(inate)?|coordx|cx|centroidx|easting",
);
export const LATITUDE = names(
  "latitude|lat|latitud",
  "intptlat\\d*",
  "\\w*latitude?\\w*|lat(dd|deg|degrees|dec|wgs84|\\d+)|\\w+lat(dd|dec)?",
  "y|pointy|ycoord(inate)?|coordy|cy|centroidy|northing",
);

export const ZIP = names(
  "(physical|site)zip(code)?",
  "zip(code)?5?|postalcode|postcode|(physical|addr|site|mail)(zip(code)?|postcode)|c[oó]digopostal",
);
export const TOWN = names(
  "(physical|site)city",
  "city|town|municipality|(physical|addr|site|mail)city|cityname|ciudad|localidad",
);
export const STATE = names(
  "(physical|site)state",
  "state|st|stusps|state(abbr|code|name)|(physical|addr|site|mail)state|estado",
);

export const DISTRICT = names(
  "districtr?|assignment",
  "dist(rict)?(id|no|num|number|n|i)?|(cd|sldu|sldl)\\d*(fp|st)?\\d*|congress(ional)?(district)?|con(g)?dist|plan|send|hdist|distrito",
);

/** Names that only hint at districts. */
export const POSSIBLE_DISTRICT = names(
  "\\w*(dist|plan|assign|propos)\\w*|(ward|seat|zone|council|house|senate)(id|no|num|number)?|new\\w*",
);

/** Districts that are not the plan: those of other bodies, and those that the plan replaces. */
export const OTHER_DISTRICT = /school|fire|water|judic|voting|^input|^old|old$|^prev|^former|^prior|distance/;

export const LINK_FROM = names("source|from|a|id1|unit1|unita|fromid");
export const LINK_TO = names("target|to|b|id2|unit2|unitb|toid");

/** The parts of a census id, with their widths. */
export const CENSUS_PARTS = {
  state: [names("statefp\\d*|statefips|state"), 2],
  county: [names("countyfp\\d*|countyfips|county"), 3],
  tract: [names("tractce\\d*|tract"), 6],
  blockGroup: [names("blkgrpce\\d*|blockgroup|blkgrp"), 1],
  block: [names("blockce\\d*|block"), 4],
  votingDistrict: [names("vtdst\\d*|votingdistrict|vtd"), 6],
  subdivision: [names("cousubfp\\d*|countysubdivision|cousub"), 5],
  place: [names("placefp\\d*|place"), 5],
} satisfies Record<string, [RegExp[], number]>;

export const CENSUS_PART = Object.values(CENSUS_PARTS).flatMap(([patterns]) => patterns);

export const COUNTY = names("countyfp\\d*|countyfips|countyname");

const KNOWN = [
  ...[ID, POSSIBLE_ID, NAME, POPULATION, DISTRICT].flat(),
  // Without the loose patterns, which would take a town such as Babylon for a column's name.
  ...[LONGITUDE, LATITUDE].flatMap(([plain, census, , xy]) => [plain, census, xy]),
  ...names(
    "\\w+(longitude|latitude)|(lon|long|longitude|lat|latitude)(dd|deg|degrees)|stop(lon|lat)|zip(code)?",
  ),
];

/** How many of a row's cells are names that we know, which marks it as the header. */
export function knownNames(cells: string[]): number {
  return columnsLike(
    cells.filter((cell) => cell.length > 1 && !cell.endsWith(":")),
    KNOWN,
  ).length;
}
