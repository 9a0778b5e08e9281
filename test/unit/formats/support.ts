import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { zipSync } from "fflate";
import { expect } from "vitest";
import { readPolygons } from "../../../src/engine/read/formats/coordinates.js";
import { extras } from "../../../src/engine/read/formats/extras.js";
import { readLayers } from "../../../src/engine/read/formats/index.js";

/** A file of test/fixtures/formats, or of a folder beside it. */
export const fixture = (path) =>
  new Uint8Array(readFileSync(resolve(import.meta.dirname, "../../fixtures/formats", path)));

export const bytesOf = (content) =>
  content instanceof Uint8Array
    ? content
    : new TextEncoder().encode(typeof content === "string" ? content : JSON.stringify(content));

export const zipOf = (files, level: 0 | 6 = 6) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])), {
    level,
    mtime: "2020-01-01T12:00",
  });

export const layersOf = (content, options = {}, name = "file") =>
  readLayers({ name, bytes: bytesOf(content) }, options, extras);

export async function layerOf(content, options = {}, name = "file") {
  const layers = await layersOf(content, options, name);
  expect(layers).toHaveLength(1);
  return layers[0];
}

export const columnsOf = (layer) => Object.fromEntries(layer.columns);

export const polygonsOf = (layer, options = {}) => readPolygons(layer, String, { options, extras });

/** The message with which a file is refused. */
export async function refusal(content, name = "file") {
  const error = await layersOf(content, {}, name).then(
    () => null,
    (error) => error,
  );
  expect(error?.name, error?.stack).toBe("InputError");
  return error.message;
}

export const GRID = {
  GEOID: ["01001", "01002", "01003", "01004", "01005", "01006"],
  NAME: ["Doña Ana", "O’Brien", "Adair", "Lee, East", "Polk", "Story"],
  population: [1234, 25000, 987, 1200345, 0, 4321],
};

/** Checks that a layer's shapes, in degrees, are the grid's six cells. */
export function expectGridShapes(layer) {
  const boxes = polygonsOf(layer).map(({ coordinates }) => {
    const [xs, ys] = [0, 1].map((axis) => coordinates.flat(2).map((position) => position[axis]));
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)].map((x) => +x.toFixed(6));
  });
  expect(boxes).toEqual(
    GRID.GEOID.map((_, i) => {
      const [x, y] = [-87 + 0.25 * (i % 3), 32 + 0.25 * Math.floor(i / 3)];
      return [x, y, x + 0.25, y + 0.25];
    }),
  );
}

/** A dBASE table of fields `[name, type, length]`. Each record is given whole, a character to a byte, flag first. */
export function dbfOf(fields, records, driver = 0) {
  const header = Buffer.alloc(33 + 32 * fields.length);
  header.set([3, 120, 1, 1]);
  header.writeUInt32LE(records.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(records[0].length, 10);
  header[29] = driver;
  fields.forEach(([name, type, length], i) => {
    header.write(name, 32 + 32 * i, "latin1");
    header.write(type, 43 + 32 * i);
    header[48 + 32 * i] = length;
  });
  header[header.length - 1] = 0x0d;
  return Buffer.concat([header, Buffer.from(`${records.join("")}\x1a`, "latin1")]);
}

/** A .shp file with a polygon record for each list of rings. */
export function shpOf(shapes) {
  const records = shapes.map((rings, i) => {
    const points = rings.flat();
    const record = Buffer.alloc(52 + 4 * rings.length + 16 * points.length);
    record.writeInt32BE(i + 1);
    record.writeInt32BE(record.length / 2 - 4, 4);
    record.writeInt32LE(5, 8);
    record.writeInt32LE(rings.length, 44);
    record.writeInt32LE(points.length, 48);
    rings.forEach((_, j) => record.writeInt32LE(rings.slice(0, j).flat().length, 52 + 4 * j));
    points.flat().forEach((value, j) => record.writeDoubleLE(value, 52 + 4 * rings.length + 8 * j));
    return record;
  });
  const shp = Buffer.concat([Buffer.alloc(100), ...records]);
  shp.writeInt32BE(9994);
  shp.writeInt32BE(shp.length / 2, 24);
  shp.writeInt32LE(5, 32);
  return shp;
}

/** A clockwise square. */
export const square = (x, y, side) => [
  [x, y],
  [x, y + side],
  [x + side, y + side],
  [x + side, y],
  [x, y],
];
