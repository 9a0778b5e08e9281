import proj4 from "proj4";
import type { Unprojector } from "./layer.js";

const NAD83 = "+ellps=GRS80 +towgs84=0,0,0 +units=m";
const albers = (lon: number, lat: number, south: number, north: number, rest = "") =>
  `+proj=aea +lon_0=${lon} +lat_0=${lat} +lat_1=${south} +lat_2=${north} ${rest} ${NAD83}`;

/** Common codes for the United States that proj4 lacks. It knows Web Mercator and the WGS84 UTM zones. */
function definitionOf(code: number): string {
  if (code >= 26901 && code <= 26923) return `+proj=utm +zone=${code - 26900} ${NAD83}`;
  if (code >= 6330 && code <= 6348) return `+proj=utm +zone=${code - 6329} ${NAD83}`;
  if (code === 5070 || code === 6350) return albers(-96, 23, 29.5, 45.5);
  if (code === 102003) return albers(-96, 37.5, 29.5, 45.5);
  if (code === 3338) return albers(-154, 50, 55, 65);
  if (code === 3310) return albers(-120, 0, 34, 40.5, "+y_0=-4000000");
  return `EPSG:${code === 102100 ? 3857 : code}`;
}

/** Takes an EPSG code, a PROJ string, WKT or PROJJSON. */
export function unprojector(crs: string): Unprojector | null {
  const code = /^(?:.*(?:EPSG|ESRI)(?:[:/][\d.]*)?[:/ ])?(\d+)$/i.exec(crs.trim())?.[1];
  try {
    const system = code
      ? definitionOf(Number(code))
      : crs.trim().startsWith("{")
        ? JSON.parse(crs)
        : crs.trim();
    const converter = proj4(system, "EPSG:4326");
    return ([x, y]) => {
      try {
        return converter.forward([x, y]);
      } catch {
        return [NaN, NaN];
      }
    };
  } catch {
    return null;
  }
}
