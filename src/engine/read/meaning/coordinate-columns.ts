/** Which columns of a table hold coordinates: by their names, and by whether their values could be places. */
import type { Position } from "geojson";
import { InputError } from "../../errors.js";
import type { Cell } from "../../model.js";
import { listed } from "../../text.js";
import { rowName, type Layer } from "../formats/layer.js";
import { columnsLike, isLike, namedColumn, plain } from "./columns.js";
import type { ReadOptions } from "./context.js";
import { LATITUDE, LONGITUDE } from "./names.js";
import { isMissing, readCoordinates } from "./numbers.js";

/** The columns of the longitude and the latitude. They are the same where one column holds both. */
export type Pair = [longitude: string, latitude: string];

/** Columns are weighed by this many of their values. */
const SAMPLE = 200;
/** About 100 m. Two pairs that are closer than this differ by rounding or by datum. */
const SAME_PLACE = 0.001;

const WKT_POINT = /^(?:SRID=\d+;)?POINT ?Z?M? ?\( *(\S+) +([^\s)]+)/i;
/** "(41.9, -93.6)", alone or after an address, as open-data portals write it. */
const BOTH =
  /(?:^|[([])\s*([-+−]?\d{1,3}(?:\.\d+)?°? ?[NSEW]?)\s*[,;\s]\s*([-+−]?\d{1,3}(?:\.\d+)?°? ?[NSEW]?)\s*[)\]]?$/i;

const sampleOf = (layer: Layer, column: string): Cell[] =>
  layer.columns
    .get(column)!
    .filter((cell) => !isMissing(cell))
    .slice(0, SAMPLE);
const mostly = <T>(values: T[], test: (value: T) => boolean) =>
  values.filter(test).length > values.length / 2;
const valuesOf = (layer: Layer, column: string, options: ReadOptions) =>
  readCoordinates(sampleOf(layer, column), options);

const isWesternLongitude = (x: number) => x < -60 && x >= -190;
const isNorthernLatitude = (y: number) => y > 13 && y < 72;

/** What is left of a name without the word for its axis: "stop" of stop_lon and of stop_lat. */
const stemOf = (name: string) =>
  plain(name).replace(/(longitude?|latitude?|long?|lng|lat|easting|northing|[xy])(?!.*(lon|lat|lng))/, "");

/** The pairs of columns that are named as coordinates and hold numbers: those in degrees first, and then by name. */
export function coordinatePairs(layer: Layer, options: ReadOptions): Pair[] {
  const numeric = (patterns: RegExp[]) =>
    columnsLike(layer.columns.keys(), patterns).filter((name) =>
      valuesOf(layer, name, options).some(Number.isFinite),
    );
  const [xs, ys] = [numeric(LONGITUDE), numeric(LATITUDE)];
  const pairs = xs.flatMap((x) =>
    ys
      .filter((y) => y !== x && stemOf(y) === stemOf(x))
      .slice(0, 1)
      .map((y): Pair => [x, y]),
  );
  if (pairs.length === 0 && xs.length > 0 && ys.length > 0 && xs[0] !== ys[0]) pairs.push([xs[0], ys[0]]);
  const inDegrees = (pair: Pair) =>
    pair.every((name) => mostly(valuesOf(layer, name, options), (x) => x !== 0 && Math.abs(x) <= 360));
  return [...pairs.filter(inDegrees), ...pairs.filter((pair) => !inDegrees(pair))];
}

/** A column that holds both coordinates, or the only two whose values lie in the United States. */
function pairByValues(layer: Layer, options: ReadOptions): Pair | null {
  const names = [...layer.columns.keys()];
  const holdsBoth = (cell: Cell) =>
    WKT_POINT.test(`${cell}`) || (BOTH.test(`${cell}`) && /\..+\./s.test(`${cell}`));
  const both = names.find((name) => mostly(sampleOf(layer, name), holdsBoth));
  if (both !== undefined) return [both, both];
  const [xs, ys] = [isWesternLongitude, isNorthernLatitude].map((test) =>
    names.filter((name) => mostly(valuesOf(layer, name, options), (value) => test(value) && value % 1 !== 0)),
  );
  return xs.length === 1 && ys.length === 1 ? [xs[0], ys[0]] : null;
}

/** The likeliest columns, with no settings and no questions. */
export function findCoordinates(layer: Layer): Pair | null {
  return coordinatePairs(layer, {})[0] ?? pairByValues(layer, {});
}

/** Other pairs of longitudes and latitudes that put the rows elsewhere. One that many rows share is their area's. */
function rivalsOf(layer: Layer, [first, ...others]: Pair[], options: ReadOptions): Pair[] {
  const read = (pair: Pair) => pair.map((name) => readCoordinates(layer.columns.get(name)!, options));
  const places = ([x, y]: number[][]) =>
    new Set(x.flatMap((_, row) => (x[row] && y[row] ? `${x[row]} ${y[row]}` : []))).size;
  const named = others.filter(([x]) => !isLike(x, LONGITUDE.slice(-1)));
  const ours = named.length > 0 ? read(first) : [];
  return named.filter((pair) => {
    const theirs = read(pair);
    const differs = theirs.some((axis, i) =>
      axis.some((value, row) => Math.abs(value) <= 360 && Math.abs(value - ours[i][row]) > SAME_PLACE),
    );
    return differs && places(theirs) > places(ours) / 2;
  });
}

/** The columns that the settings name, or else that the evidence does. Two pairs that differ are refused. */
export function chooseCoordinates(layer: Layer, options: ReadOptions): Pair | null {
  const pairs = coordinatePairs(layer, options);
  const [x, y] = (["longitude", "latitude"] as const).map(
    (setting) => options[setting] && namedColumn(layer.name, layer.columns.keys(), options[setting], setting),
  );
  if (x && y) return [x, y];
  const given = x || y;
  if (given) {
    if (
      mostly(
        sampleOf(layer, given),
        (cell) =>
          typeof cell === "string" &&
          /[-\s]/.test(cell.slice(1)) &&
          (BOTH.test(cell) || WKT_POINT.test(cell)),
      )
    )
      return [given, given];
    const others = columnsLike(layer.columns.keys(), x ? LATITUDE : LONGITUDE).filter(
      (name) => name !== given,
    );
    const other = others.find((name) => stemOf(name) === stemOf(given)) ?? others[0];
    return other === undefined ? null : x ? [x, other] : [other, given];
  }
  const isBare = `${[...layer.columns.keys()]}` === "column 1,column 2";
  if (pairs.length === 0) return pairByValues(layer, options) ?? (isBare ? ["column 1", "column 2"] : null);
  const rivals = rivalsOf(layer, pairs, options);
  if (rivals.length === 0) return pairs[0];
  throw new InputError(
    `${layer.name} has several pairs of coordinates, and they differ: ${listed([pairs[0], ...rivals].map((pair) => pair.join("/")))}.`,
    "Choose one with --longitude and --latitude.",
  );
}

/** The two halves of a column that holds both coordinates. The latitude is first, unless the values say otherwise. */
function splitColumn(name: string, cells: Cell[]): Cell[][] {
  const halves = cells.map((cell) => {
    const [, x, y] = WKT_POINT.exec(`${cell}`) ?? [];
    const [, first, second] = x ? [] : (BOTH.exec(`${cell}`.slice(-80)) ?? []);
    return {
      isWkt: !!x,
      parts: x ? [x, y] : first ? [first, second] : /EMPTY$/i.test(`${cell}`) ? [null, null] : [cell, cell],
    };
  });
  const [first, second] = [0, 1].map((i) =>
    readCoordinates(
      halves.map(({ parts }) => parts[i]),
      {},
    ).filter(Number.isFinite),
  );
  const isLongitude = (values: number[]) =>
    mostly(values, (value) => isWesternLongitude(value) || Math.abs(value) > 90);
  const xFirst = isLongitude(first) || (!isLongitude(second) && /l(on|ng).*lat/i.test(name));
  return [0, 1].map((axis) => halves.map(({ isWkt, parts }) => parts[isWkt || xFirst ? axis : 1 - axis]));
}

/** For each row, its position, or none where both coordinates are missing. */
export function positionsInColumns(layer: Layer, pair: Pair, options: ReadOptions): Position[][] {
  const given = pair.map((column) => layer.columns.get(column)!);
  const isOne = pair[0] === pair[1];
  const cells = isOne ? splitColumn(pair[0], given[0]) : given;
  const [x, y] = cells.map((values) => readCoordinates(values, isOne ? {} : options));
  const isBlank = (cell: Cell) => isMissing(cell) || /^\(?(n\/?a|nan)?,? *(n\/?a|nan)?\)?$/i.test(`${cell}`);
  return x.map((_, row) => {
    const bad = [x[row], y[row]].findIndex((value) => !Number.isFinite(value));
    if (bad < 0) return [[x[row], y[row]]];
    if (cells.every((values) => isBlank(values[row]))) return [];
    const [place, cell] = [`${layer.name}, ${rowName(layer, row)}`, given[bad][row]];
    throw new InputError(
      cell === null
        ? `${place}: the coordinate in column ${pair[bad]} is missing.`
        : `${place}: the coordinate in column ${pair[bad]} is "${cell}", not a number.`,
      "Give decimal degrees, such as -93.6 and 41.6, or remove the row.",
    );
  });
}
