/** Writes the table of United States coordinate systems from @esri/proj-codes: `npx tsx scripts/build-systems.ts`. */
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

interface System {
  wkid: number;
  name: string;
  wkt: string;
  extent?: { areaname: string; llon: number; slat: number; rlon: number; nlat: number }[];
}

const OUT = join(import.meta.dirname, "../src/engine/read/formats/us-systems.ts");
const LIST = createRequire(import.meta.url).resolve("@esri/proj-codes/pe_list_projcs.json");

/** The keys of `DATUMS` in projection.ts. Every realisation of NAD83 is within two metres of WGS84. */
const DATUMS: [RegExp, string][] = [
  [/^GCS_(North_American_1983(_HARN)?|NAD_1983_(NSRS2007|2011|CORS96|PA11)|WGS_1984)$/, "83"],
  [/^GCS_North_American_1927$/, "27"],
  [/^GCS_Old_Hawaiian$/, "hi"],
  [/^GCS_Puerto_Rico$/, "pr"],
];
const UNITS: Record<string, string> = { Meter: "m", Foot_US: "us-ft", Foot: "ft" };
const CONIC = ["Central_Meridian", "Latitude_Of_Origin", "Standard_Parallel_1", "Standard_Parallel_2"];
/** The keys of `METHODS` in projection.ts, with the parameters in its order. */
const METHODS: Record<string, [string, string[]]> = {
  Lambert_Conformal_Conic: ["lcc", [...CONIC, "Scale_Factor"]],
  Albers: ["aea", CONIC],
  Transverse_Mercator: ["tmerc", ["Central_Meridian", "Latitude_Of_Origin", "Scale_Factor"]],
  Hotine_Oblique_Mercator_Azimuth_Natural_Origin: [
    "omerc",
    ["Longitude_Of_Center", "Latitude_Of_Center", "Scale_Factor", "Azimuth", "Azimuth"],
  ],
};
/** Square degrees. Smaller systems that are no state plane serve a county or a city, and there are a thousand. */
const STATEWIDE = 12;

const round = (value: number, digits: number) => Number(value.toFixed(digits));
const zones = new Map<string, { area: number[]; variants: Map<string, number[]> }>();

for (const { wkid, name, wkt, extent } of JSON.parse(readFileSync(LIST, "utf8"))
  .ProjectedCoordinateSystems as System[]) {
  if (!extent) continue;
  const { areaname, llon, slat, rlon, nlat } = extent[0];
  const area = [
    Math.floor(llon > rlon ? llon - 360 : llon),
    Math.floor(slat),
    Math.ceil(rlon),
    Math.ceil(nlat),
  ];
  const isLarge = /^USA/.test(areaname) && ((rlon - llon + 360) % 360) * (nlat - slat) >= STATEWIDE;
  if (!isLarge && !/StatePlane|Maine_(2000|CS2000)|^NAD_19(27|83).*_UTM_Zone/.test(name)) continue;
  const datum = DATUMS.find(([pattern]) => pattern.test(/GEOGCS\["([^"]*)/.exec(wkt)![1]))?.[1];
  const method = METHODS[/PROJECTION\["([^"]*)/.exec(wkt)![1]];
  const [, unitName, metres] = /UNIT\["([^"]*)",([\d.]+)\]\]$/.exec(wkt)!;
  if (!datum || !method || !UNITS[unitName]) continue;

  const given = Object.fromEntries(
    [...wkt.matchAll(/PARAMETER\["(\w+)",([^\]]+)/g)].map(([, key, value]) => [key, +value]),
  );
  const values: Record<string, number> = {
    Scale_Factor: 1,
    Standard_Parallel_2: given.Standard_Parallel_1,
    ...given,
  };
  const zone = [
    method[0],
    ...method[1].map((key) => round(values[key], key === "Scale_Factor" ? 10 : 8)),
  ].join(" ");
  const origin = [values.False_Easting, values.False_Northing].map((length) => round(length * +metres, 2));
  const variant = [datum, UNITS[unitName], ...origin].join(" ");
  if (!zones.has(zone)) zones.set(zone, { area, variants: new Map() });
  const entry = zones.get(zone)!;
  entry.area = entry.area.map((edge, i) => (i < 2 ? Math.min : Math.max)(edge, area[i]));
  entry.variants.set(variant, [...(entry.variants.get(variant) ?? []), wkid]);
}

const lines = [...zones].map(([zone, { area, variants }]) =>
  [zone, area.join(" "), ...[...variants].map(([variant, codes]) => `${variant} ${codes.join(" ")}`)].join(
    "|",
  ),
);
writeFileSync(
  OUT,
  `// Written by scripts/build-systems.ts from @esri/proj-codes (© Esri, Apache-2.0), which follows the EPSG dataset.

/**
 * The state planes, the statewide systems and the UTM zones of the United States. A line is a zone:
 * method and parameters | west south east north | datum, unit, false easting and northing in metres, codes | …
 */
export const US_SYSTEMS: string = \`${lines.join("\n")}\`;
`,
);
