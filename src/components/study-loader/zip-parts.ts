import { zipSync } from "fflate";

/** The readers take a shapefile as a zip. It never leaves memory, so nothing is compressed. */
export function zipParts(parts: Record<string, Uint8Array>): Uint8Array {
  return zipSync(parts, { level: 0 });
}
