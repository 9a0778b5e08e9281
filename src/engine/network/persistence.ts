import { InputError } from "../errors.js";
import type { Bars } from "../model.js";
import { counted } from "../text.js";
import { Classes } from "./classes.js";
import { Components } from "./components.js";
import { LENS_ANGLE } from "./lune.js";
import { Search } from "./search.js";
import { chord, earthCentred, LONGEST_CHORD, ROUNDING, sortedEdges } from "./space.js";
import { buildTree } from "./tree.js";

export function persistence(coordinates: Float64Array): Bars {
  if (coordinates.length < 4) {
    throw new InputError(
      `A network needs at least two points, and was given ${counted(coordinates.length / 2, "point")}.`,
      "Give more with --points.",
    );
  }
  const all = earthCentred(coordinates);
  const distinct = new Map<string, number[]>();
  for (let i = 0; i < all.length; i += 3)
    distinct.set(`${all[i]},${all[i + 1]},${all[i + 2]}`, [all[i], all[i + 1], all[i + 2]]);
  const tree = buildTree(Float64Array.from([...distinct.values()].flat()));
  const { xyz } = tree;
  const n = distinct.size;
  const search = new Search(tree);
  const bars: number[][] = [];
  const classes = new Classes(8 * n);
  const components = new Components(n);
  const known = new Map<number, number>();
  const births: number[] = [];
  const near = sortedEdges(xyz, search.skeleton(0.501 * Math.PI, 0, Infinity));
  near.length.forEach((length, e) => {
    const u = near.source[e],
      v = near.target[e];
    if (search.witness(u, v, length) >= 0) return;
    const merges = components.join(u, v);
    if (merges) bars.push([0, 0, length]);
    known.set(u * n + v, merges ? classes.add() : classes.addGenerator());
    births.push(length);
  });
  const pending: number[] = [];
  const lookUp = (a: number, b: number) => {
    const u = Math.min(a, b),
      v = Math.max(a, b);
    let found = known.get(u * n + v);
    if (found === undefined) {
      known.set(u * n + v, (found = classes.add()));
      pending.push(u, v, found);
    }
    return found;
  };
  for (
    let from = 0, to = 2 * births[births.length >> 1];
    classes.rank > 0 && from < LONGEST_CHORD;
    from = to, to *= 2
  ) {
    const { source, target, length } = sortedEdges(xyz, search.skeleton(LENS_ANGLE, from, to));
    for (let e = 0; e < length.length && classes.rank > 0; e++) {
      const u = source[e],
        v = target[e];
      const [first, ...others] = search.lune.subarray(0, search.components(u, v, length[e]));
      for (const other of others) {
        const cycle = [lookUp(u, first), lookUp(first, v), lookUp(v, other), lookUp(other, u)];
        while (pending.length > 0) {
          const [a, b, sum] = pending.splice(-3);
          const w = search.witness(a, b, chord(xyz, a, b));
          classes.define(sum, lookUp(a, w), lookUp(w, b));
        }
        const killed = classes.relate(cycle);
        if (killed >= 0) bars.push([1, births[killed], length[e]]);
      }
    }
  }
  const kept = bars
    .filter((bar) => bar[2] - bar[1] > ROUNDING)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
  return {
    dimension: Uint8Array.from(kept, (bar) => bar[0]),
    birth: Float64Array.from(kept, (bar) => bar[1]),
    death: Float64Array.from(kept, (bar) => bar[2]),
  };
}
