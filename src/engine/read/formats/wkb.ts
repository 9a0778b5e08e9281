import type { Geometry } from "geojson";
import { wkbToGeojson } from "hyparquet/src/wkb.js";
import { InputError } from "../../errors.js";
import { viewOf } from "../bytes/source.js";

/** Well-known binary, as GeoPackage, GeoParquet and GeoArrow hold their shapes. Null for an empty point. */
export function fromWkb(name: string, bytes: Uint8Array, row: number): Geometry | null {
  try {
    const geometry = wkbToGeojson({ view: viewOf(bytes), offset: 0 }) as Geometry;
    return geometry.type === "Point" && geometry.coordinates.every(Number.isNaN) ? null : geometry;
  } catch (error) {
    throw /type: (8|9|1[0-2])$/.test((error as Error).message)
      ? new InputError(
          `${name}, feature ${row + 1} has curves, which cannot be read.`,
          "Export it as plain polygons (ogr2ogr -nlt CONVERT_TO_LINEAR).",
        )
      : new InputError(`${name}, feature ${row + 1}: the shape is damaged.`, "Download or export it again.");
  }
}
