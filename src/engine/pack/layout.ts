/**
 * A pack, key by key. What a release has stored is frozen: declare a new key with `added`, under a new version.
 * A pack holds inputs and the choices that were made about them. Whatever can be measured is measured on opening.
 */
import type { Census, Enacted, Fit, Plan, Shapes } from "../model.js";
import {
  count,
  flag,
  float64s,
  list,
  nullable,
  oneOf,
  record,
  stored,
  text,
  uint16s,
  uint8s,
} from "../saved/codec.js";
import { gridShapes } from "./borders.js";
import { integers, positions } from "./numbers.js";

export const DOCUMENT = "pack.json";
export const FORMAT = "traveling-mailman pack";
export const FORMAT_VERSION = 1;

/** The Bureau gives six decimals, so the units' shapes are kept exactly. */
const EXACT = 1e6;
/** A plan's lines and the centres of population are kept to about a metre. */
export const METRE = 1e5;

export interface PackedPlan extends Pick<Plan, "name" | "districts"> {
  credit: string;
  /** What its user should know. */
  warnings: string[];
  enacted: Enacted | null;
  assignment: Uint16Array;
  fit: Omit<Fit, "assignment"> | null;
}

export interface Pack extends Pick<Census, "level" | "year" | "notes"> {
  state: { code: string; fips: string; name: string };
  /** In the order of their ids. */
  units: {
    credit: string;
    ids: string[];
    population: Int32Array;
    centres: Float64Array;
    shapes: Shapes;
    /** Pairs of units that count as neighbours though they share no border, one pair after another. */
    bridges: Int32Array;
  };
  counties: { ids: string[]; names: string[] };
  plan: PackedPlan | null;
  points: {
    source: string;
    credit: string;
    standIn: boolean;
    approximate: Uint8Array | null;
    towns: string[] | null;
    ids: string[];
    names: string[];
    coordinates: Float64Array;
  };
}

/** Census ids in order differ in their last digits, so each is stored as what it shares with the one before, and the rest. */
const sortedIds = stored(
  record<{ shared: Int32Array; rest: string }>({ shared: integers, rest: text }),
  (ids: string[]) => {
    const shared = Int32Array.from(ids, (id, i) =>
      Math.max(
        0,
        [...id].findIndex((digit, k) => digit !== ids[i - 1]?.[k]),
      ),
    );
    return { shared, rest: ids.map((id, i) => id.slice(shared[i])).join(" ") };
  },
  ({ shared, rest }) => {
    let before = "";
    return rest.split(" ").map((end, i) => (before = before.slice(0, shared[i]) + end));
  },
);

/** The bundled points have four decimals, and take less room on that grid. Any others are kept as they are. */
const places = stored(
  record({ onGrid: nullable(positions(1e4)), exact: nullable(float64s) }),
  (degrees: Float64Array) =>
    degrees.every((value) => Math.round(value * 1e4) / 1e4 === value)
      ? { onGrid: degrees, exact: null }
      : { onGrid: null, exact: degrees },
  ({ onGrid, exact }): Float64Array => onGrid ?? exact ?? new Float64Array(),
);

export const LAYOUT = record<Pack>({
  state: record({ code: text, fips: text, name: text }),
  level: oneOf("county", "tract", "block-group"),
  year: count,
  notes: list(text),
  counties: record({ ids: list(text), names: list(text) }),
  units: record({
    credit: text,
    ids: sortedIds,
    population: integers,
    centres: positions(METRE),
    shapes: gridShapes(EXACT),
    bridges: integers,
  }),
  plan: nullable(
    record<PackedPlan>({
      name: text,
      credit: text,
      warnings: list(text),
      enacted: nullable(
        record<Enacted>({
          chamber: oneOf("congress", "senate", "house"),
          year: count,
          congress: nullable(count),
        }),
      ),
      districts: list(text),
      assignment: uint16s,
      fit: nullable(
        record<Omit<Fit, "assignment">>({
          by: oneOf("centre", "people", "area", "blocks"),
          splitUnits: count,
          connected: uint8s,
          leeway: float64s,
          lines: nullable(gridShapes(METRE)),
        }),
      ),
    }),
  ),
  points: record({
    source: text,
    credit: text,
    standIn: flag,
    approximate: nullable(uint8s),
    towns: nullable(list(text)),
    ids: list(text),
    names: list(text),
    coordinates: places,
  }),
});
