/** The heavy readers. Only the second worker imports this file. */
import { overlapShares } from "../../geometry/overlay.js";
import { readArrow } from "./arrow.js";
import { readTable } from "./dbf.js";
import { readEsri } from "./esri.js";
import { readGeoPackage } from "./geopackage.js";
import { readLayers } from "./index.js";
import { readKml } from "./kml.js";
import type { Extras, HeavyFormat, Reader } from "./layer.js";
import { readOverpass } from "./overpass.js";
import { readParquet } from "./parquet.js";
import { unprojector } from "./projection.js";
import { readGzip, readZip } from "./zipped.js";

export type { Extras };

const readAny: Reader = (source, options) => readLayers(source, options, extras);

const READERS: Record<HeavyFormat, Reader> = {
  zip: (source, options) => readZip(source, options, readAny),
  gzip: (source, options) => readGzip(source, options, readAny),
  dbf: ({ name, bytes }, options) => [readTable(name, bytes, undefined, options).layer],
  arrow: readArrow,
  parquet: readParquet,
  geopackage: readGeoPackage,
  kml: readKml,
};

export const extras: Extras = {
  read: async (source, format, options) => READERS[format](source, options),
  readEsri,
  readOverpass,
  unprojector,
  overlapShares,
};
