/** Stores a saved study's entries in the forms that `expand` reads, wherever that makes them smaller. */

import { deflateSync, unzipSync, zipSync } from "fflate";
import type { Entries } from "./codec.js";
import { transposed } from "./expand.js";

/** Steps to a degree. Positions that lie on none of these grids are stored as they are. */
const SCALES = [1e3, 1e4, 1e5, 1e6];

/** How many earlier visits to a position are tried, and how far each is followed. */
const TRIED = 8;
const FOLLOWED = 32;

const TIGHTLY = { level: 9, mem: 10 } as const;

function planes({ buffer, length }: Int32Array | Float64Array | Uint16Array): Uint8Array {
  return transposed(new Uint8Array(buffer), length);
}

const folded = (numbers: Int32Array): Uint8Array => planes(numbers.map((n) => (n << 1) ^ (n >> 31)));

/** The positions of all paths so far, as a number each that is the same for the same place. */
class Seen {
  readonly places: number[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly visits: number[][] = [];

  placeOf(x: number, y: number): number {
    const key = `${x},${y}`;
    if (!this.numbers.has(key)) this.numbers.set(key, this.visits.push([]) - 1);
    return this.numbers.get(key)!;
  }

  add(place: number): void {
    this.visits[place].push(this.places.push(place) - 1);
  }

  /** Where `path` from `at` on has been seen, forwards or backwards, or -1. Near the cursor is cheapest. */
  find(path: number[], at: number, cursor: number): number {
    const { places } = this;
    const near = [cursor + 1, cursor - 1, cursor].find((from) => places[from] === path[at]);
    if (near !== undefined) return near;
    let [best, most] = [-1, 0];
    for (const from of this.visits[path[at]].slice(-TRIED)) {
      for (const way of [1, -1]) {
        let run = 1;
        while (run < FOLLOWED && at + run < path.length && places[from + way * run] === path[at + run]) run++;
        const worth = run - Math.log2(1 + Math.abs(from - cursor)) / 12;
        if (worth > most) [best, most] = [from, worth];
      }
    }
    return best;
  }
}

/** Each border is traced by the units on both its sides and as a line, and is stored once. */
function asPath(degrees: Float64Array, seen: Seen): Int32Array | null {
  const scale = SCALES.find((steps) =>
    degrees.every(
      (value) => Math.abs(value) < 1000 && Object.is((Math.round(value * steps) | 0) / steps, value),
    ),
  );
  if (!scale || degrees.length % 2) return null;
  const path = Array.from({ length: degrees.length / 2 }, (_, i) =>
    seen.placeOf(degrees[2 * i], degrees[2 * i + 1]),
  );
  const grid = (i: number): number => Math.round((degrees[i] ?? 0) * scale);
  const [turns, steps]: number[][] = [[], []];
  let cursor = 0;
  path.forEach((place, i) => {
    const from = seen.find(path, i, cursor);
    if (from < 0) {
      turns.push(0);
      steps.push(grid(2 * i) - grid(2 * i - 2), grid(2 * i + 1) - grid(2 * i - 1));
    } else {
      turns.push(from - cursor + Number(from >= cursor));
      cursor = from;
    }
    seen.add(place);
  });
  return Int32Array.from([scale, path.length].concat(turns, steps));
}

function smallest(name: string, bytes: Uint8Array, seen: Seen): [string, Uint8Array] {
  const bits = Number(/\.\w(16|32|64)$/.exec(name)?.[1]);
  if (!bits || bytes.length === 0) return [name, bytes];
  const { buffer } = bytes.slice();
  const path = /(coordinates|centroids)\.f64$/.test(name) && asPath(new Float64Array(buffer), seen);
  if (path) return [`${name}.path`, folded(path)];
  const forms: [string, Uint8Array][] = [
    [name, bytes],
    [`${name}.planes`, transposed(bytes, (8 * bytes.length) / bits)],
  ];
  if (bits === 32)
    forms.push([`${name}.steps`, folded(new Int32Array(buffer).map((n, i, all) => n - (all[i - 1] ?? 0)))]);
  const sizes = forms.map(([, form]) => deflateSync(form).length);
  return forms[sizes.indexOf(Math.min(...sizes))];
}

export function squeezeEntries(entries: Entries): Entries {
  const seen = new Seen();
  const names = Object.keys(entries).sort().reverse();
  return Object.fromEntries(names.map((name) => smallest(name, entries[name], seen)));
}

/** The bytes of a saved study, made as few as they can be for readers to download. */
export function squeeze(study: Uint8Array): Uint8Array {
  return zipSync(squeezeEntries(unzipSync(study)), { ...TIGHTLY, mtime: new Date(1980, 0, 2) });
}
