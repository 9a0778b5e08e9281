/** From a coordinate system, by its code or its definition, to a conversion into longitude and latitude. */
import proj4 from "proj4";
import type { Unprojector } from "./layer.js";
import { US_SYSTEMS } from "./us-systems.js";

/** The older datums get their mean shift, since the grids that do better are megabytes. */
const DATUMS: Record<string, string> = {
  83: "+ellps=GRS80 +towgs84=0,0,0",
  27: "+ellps=clrk66 +towgs84=-8,160,176",
  hi: "+ellps=clrk66 +towgs84=61,-285,-181",
  pr: "+ellps=clrk66 +towgs84=11,72,-101",
};
const NAD27_ALASKA = "+ellps=clrk66 +towgs84=-5,135,172";

const METHODS: Record<string, string[]> = {
  lcc: ["lon_0", "lat_0", "lat_1", "lat_2", "k_0"],
  aea: ["lon_0", "lat_0", "lat_1", "lat_2"],
  tmerc: ["lon_0", "lat_0", "k"],
  omerc: ["lonc", "lat_0", "k", "alpha", "gamma"],
};

/** Systems in degrees, by their datums. */
const GEOGRAPHIC: Record<string, number[]> = {
  83: [4152, 4269, 4759, 4979, 6318, 6319, 6322, 6783],
  27: [4267],
  hi: [4135],
  pr: [4139],
};

function systemOf(code: number): { definition: string; area?: number[] } {
  const geographic = Object.keys(GEOGRAPHIC).find((datum) => GEOGRAPHIC[datum].includes(code));
  if (geographic) return { definition: `+proj=longlat ${DATUMS[geographic]}` };
  for (const line of US_SYSTEMS.split("\n")) {
    if (!line.includes(` ${code}`)) continue;
    const [[method, ...values], edges, ...variants] = line.split("|").map((part) => part.split(" "));
    const variant = variants.find((words) => words.includes(`${code}`, 4));
    if (!variant) continue;
    const [datum, unit, x, y] = variant;
    const area = edges.map(Number);
    const definition = [
      `+proj=${method}${method === "omerc" ? " +no_uoff" : ""}`,
      ...METHODS[method].map((key, i) => `+${key}=${values[i]}`),
      `+x_0=${x} +y_0=${y} +units=${unit}`,
      datum === "27" && area[1] >= 49 && area[0] < -130 ? NAD27_ALASKA : DATUMS[datum],
    ];
    return { definition: definition.join(" "), area };
  }
  // proj4 itself knows Web Mercator and the UTM zones of WGS84.
  const west = code > 32600 && code <= 32660 ? 6 * (code - 32601) - 180 : null;
  return {
    definition: `EPSG:${code === 102100 ? 3857 : code}`,
    area: west === null ? undefined : [west, 0, west + 6, 84],
  };
}

/** proj4 knows two parameters of the oblique Mercator only by their newer names, and passes over the older. */
const withNewerNames = (definition: string) =>
  definition
    .replace(/Azimuth of initial line/gi, "Azimuth at projection centre")
    .replace(/Scale factor on initial line/gi, "Scale factor at projection centre");

/** Esri's WKT names an old datum and leaves its shift out, which in Hawaii is 450 m. */
function withShift(definition: string): string {
  if (/TOWGS84/i.test(definition)) return definition;
  const named =
    /DATUM\["(?:D_)?(?:(North_American_(?:Datum_)?1927)|(Old_Hawaiian)|Puerto_Rico)",(SPHEROID\[[^[\]]*(?:\[[^[\]]*\])?\])/;
  return definition.replace(named, (_, is27, isHawaiian, spheroid) => {
    const datum = is27
      ? /Alaska/.test(definition)
        ? NAD27_ALASKA
        : DATUMS[27]
      : DATUMS[isHawaiian ? "hi" : "pr"];
    // Under its own name, proj4 would look for NAD27's grids, and without them shift nothing.
    return `DATUM["shifted",${spheroid},TOWGS84[${datum.split("+towgs84=")[1]}]`;
  });
}

/** Takes an EPSG or Esri code, a PROJ string, WKT or PROJJSON. */
export function unprojector(crs: string): Unprojector | null {
  const text = crs.trim();
  const code = text.length < 200 && /^(?:.*(?:EPSG|ESRI)(?:[:/][\d.]*)?[:/ ] ?)?(\d+)$/i.exec(text)?.[1];
  try {
    const { definition, area } = code
      ? systemOf(Number(code))
      : { definition: withShift(withNewerNames(text)), area: undefined };
    const converter = proj4(definition.startsWith("{") ? JSON.parse(definition) : definition, "EPSG:4326");
    const convert = ([x, y]: number[]) => {
      try {
        return converter.forward([x, y]) ?? [NaN, NaN];
      } catch {
        return [NaN, NaN];
      }
    };
    return Object.assign(convert, { area });
  } catch {
    return null;
  }
}
