/** Exact Vietoris-Rips persistence in dimensions 0 and 1, from the few edges that can change homology. */
import { InputError } from "../errors.js";
import type { Bars, Edges } from "../model.js";
import { Budget, tooIntricate } from "./budget.js";
import { Classes } from "./classes.js";
import { Components } from "./components.js";
import { LuneSearch } from "./lune-search.js";
import { LENS_ANGLE } from "./lune.js";
import { Skeleton } from "./skeleton.js";
import { chord, earthCentred, LONGEST_CHORD, ROUNDING, sortedEdges } from "./space.js";
import { buildTree, type Tree } from "./tree.js";

/** A point that sees an edge under more than a right angle is in its lune. The excess allows for rounding. */
const LUNE_ANGLE = (90.2 * Math.PI) / 180;

/** The most edges that are held at once. */
const BAND_EDGES = 4_000_000;

/** What it costs to sort and enter an edge, and to remember a class. The second also bounds their memory. */
const STEPS_PER_EDGE = 40;
const STEPS_PER_CLASS = 300;

/** One point for each location. A copy changes no bar. */
function distinct(xyz: Float64Array): Float64Array {
  const byKey = new Map<number, number>();
  let count = 0;
  for (let i = 0; 3 * i < xyz.length; i++) {
    let key = xyz[3 * i] + Math.SQRT2 * xyz[3 * i + 1] + Math.PI * xyz[3 * i + 2];
    while (byKey.has(key) && chord(xyz, byKey.get(key)!, i) > 0) key++;
    if (byKey.has(key)) continue;
    xyz.copyWithin(3 * count, 3 * i, 3 * i + 3);
    byKey.set(key, count++);
  }
  return xyz.subarray(0, 3 * count);
}

class Filtration {
  /** The lengths at which components merge. */
  readonly merges: number[] = [];
  /** For each loop, oldest first. A loop's number is that of its generator in `classes`. */
  readonly births: number[] = [];
  readonly deaths: number[] = [];

  private readonly budget = new Budget();
  private readonly lunes: LuneSearch;
  private readonly classes: Classes;
  private readonly points: number;
  /** The class of each edge that has been needed, by `u * points + v`. */
  private readonly known = new Map<number, number>();
  /** The ends and the class of each edge whose class is yet to be defined. */
  private readonly pending: number[] = [];
  private oldestAlive = 0;

  constructor(private readonly tree: Tree) {
    this.points = tree.original.length;
    this.lunes = new LuneSearch(tree, this.budget);
    this.classes = new Classes(4 * this.points);
  }

  /** An edge with an empty lune joins two components or starts a loop. No other edge does either. */
  findBirths(): void {
    const { tree, classes, known, points } = this;
    const pairs = new Skeleton(tree, LUNE_ANGLE, this.budget).pairs(0, Infinity, BAND_EDGES);
    if (!pairs) throw tooIntricate();
    const { source, target, length } = sortedEdges(tree.xyz, pairs);
    const components = new Components(points);
    const forest: number[] = [];
    for (let e = 0; e < length.length; e++) {
      if (this.lunes.witness(source[e], target[e]) >= 0) continue;
      const key = source[e] * points + target[e];
      if (components.join(source[e], target[e])) {
        this.merges.push(length[e]);
        forest.push(key);
      } else {
        this.births.push(length[e]);
        this.deaths.push(Infinity);
        known.set(key, classes.addGenerator());
      }
    }
    const zero = classes.add();
    for (const key of forest) known.set(key, zero);
  }

  /** Only an edge with an empty lens can end a loop. They are taken in bands of length until no loop is left. */
  findDeaths(): void {
    const { tree, births, classes } = this;
    const skeleton = new Skeleton(tree, LENS_ANGLE, this.budget);
    let from = 0;
    let to = 2 * births[births.length - 1];
    while (classes.rank > 0) {
      if (from > LONGEST_CHORD) throw new Error("A loop outlived the longest edge.");
      const pairs = skeleton.pairs(from, to, BAND_EDGES);
      if (pairs) {
        this.enter(sortedEdges(tree.xyz, pairs));
        [from, to] = [to, to + 2 * (to - from)];
      } else {
        to = (from + to) / 2;
      }
    }
  }

  private enter({ source, target, length }: Edges): void {
    const { births, deaths, lunes } = this;
    this.budget.spend(STEPS_PER_EDGE * length.length);
    for (let e = 0; e < length.length && this.classes.rank > 0; e++) {
      if (length[e] < births[this.oldestAlive]) continue;
      const count = lunes.representatives(source[e], target[e]);
      if (count < 2) continue;
      // Two triangles on this edge fill the quadrilateral around them.
      const [first, ...others] = lunes.found.subarray(0, count);
      for (const other of others) {
        const loop = this.fill([source[e], first, target[e], other]);
        if (loop >= 0) deaths[loop] = length[e];
      }
      while (deaths[this.oldestAlive] < Infinity) this.oldestAlive++;
    }
  }

  /** Makes a cycle of points a boundary. Returns the loop that dies, or -1. */
  private fill(cycle: number[]): number {
    const { pending, classes } = this;
    const sides = cycle.map((point, i) => this.classOf(point, cycle[(i + 1) % cycle.length]));
    // An edge is homologous to the way round by any point of its lune.
    while (pending.length > 0) {
      const sum = pending.pop()!;
      const v = pending.pop()!;
      const u = pending.pop()!;
      const w = this.lunes.witness(u, v);
      classes.define(sum, this.classOf(u, w), this.classOf(w, v));
    }
    return classes.relate(sides);
  }

  private classOf(a: number, b: number): number {
    const u = Math.min(a, b);
    const v = Math.max(a, b);
    let sum = this.known.get(u * this.points + v);
    if (sum === undefined) {
      this.budget.spend(STEPS_PER_CLASS);
      sum = this.classes.add();
      this.known.set(u * this.points + v, sum);
      this.pending.push(u, v, sum);
    }
    return sum;
  }
}

/** The finite bars of points on the ellipsoid. A bar under a micrometre is rounding, and is left out. */
export function persistence(coordinates: Float64Array): Bars {
  if (coordinates.length < 4) {
    throw new InputError(
      `There is ${coordinates.length === 0 ? "no" : "only one"} point, and a network needs at least two.`,
      "Give --points a file with two or more points inside the units.",
    );
  }
  const filtration = new Filtration(buildTree(distinct(earthCentred(coordinates))));
  filtration.findBirths();
  filtration.findDeaths();

  const { births, deaths } = filtration;
  const merges = filtration.merges.filter((length) => length > ROUNDING);
  const loops = [...births.keys()]
    .filter((loop) => deaths[loop] - births[loop] > ROUNDING)
    .sort((a, b) => births[a] - births[b] || deaths[a] - deaths[b]);
  return {
    dimension: new Uint8Array(merges.length + loops.length).fill(1, merges.length),
    birth: new Float64Array([...merges.map(() => 0), ...loops.map((loop) => births[loop])]),
    death: new Float64Array([...merges, ...loops.map((loop) => deaths[loop])]),
  };
}
