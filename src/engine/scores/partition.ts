import { isBundled } from "../problem/bundles.js";
import { countCutEdges } from "../problem/links.js";
import type { Problem } from "../problem/problem.js";
import { measureDistricts, polsbyPopper } from "../problem/rules.js";
import { CutLinks } from "./cut-links.js";

/** In place of a number of moving units: several moves were made, and `settle` must look at the whole plan. */
export const MANY = -1;

/**
 * A plan with its scores, kept up to date as units move.
 *
 * A move swaps the first `moving` units of `move` between the districts `a` and `b`, in two halves. `shift`
 * updates what admissibility depends on, and `undo` or a second `shift` takes it back. `settle` then updates the rest, so
 * a rejected move never pays for that.
 */
export class Partition {
  readonly assignment: Uint16Array;
  readonly population: Float64Array;
  readonly area: Float64Array;
  readonly perimeter: Float64Array;
  adjacencyCutEdges = 0;

  cutEdges = 0;
  splitRegions = 0;
  readonly firstVotes: Float64Array;
  readonly secondVotes: Float64Array;

  readonly move: Int32Array;
  moving = 0;
  a = 0;
  b = 0;
  /** The moves that `meetsFloor` was asked about, and those that failed. */
  floorTried = 0;
  floorRefused = 0;

  /** Made when the plan first moves, from the plan that was `assigned`. */
  private cutLinks: CutLinks | null = null;
  private readonly assigned: Uint16Array;
  /** What the last `shift` changed, as it was before. */
  private readonly last = new Float64Array(7);
  /** Units of each region in each district, and districts in each region. */
  private readonly regionUnits: Int32Array;
  private readonly regionDistricts: Int32Array;

  constructor(
    readonly problem: Problem,
    assignment: Uint16Array,
  ) {
    const { graph, rules } = problem;
    const byDistrict = (): Float64Array => new Float64Array(rules.districts);
    this.assignment = new Uint16Array(graph.size);
    this.assigned = new Uint16Array(graph.size);
    this.population = byDistrict();
    this.area = byDistrict();
    this.perimeter = byDistrict();
    this.firstVotes = byDistrict();
    this.secondVotes = byDistrict();
    this.move = new Int32Array(graph.size + 1);
    this.regionUnits = new Int32Array(graph.regions * rules.districts);
    this.regionDistricts = new Int32Array(graph.regions);
    this.assign(assignment);
  }

  /** Takes another plan and scores it from scratch. */
  assign(assignment: Uint16Array): void {
    const { links } = this.problem;
    this.jumpTo(assignment);
    this.assigned.set(assignment);
    this.countColumns();
    this.cutLinks?.scoreAll(this.assignment, 0);
    this.cutEdges = isBundled(links) ? this.links().cutEdges : countCutEdges(links, this.assignment);
  }

  /** Takes another plan as `shift` takes a move, to be settled as `MANY`. */
  jumpTo(assignment: Uint16Array): void {
    const { graph } = this.problem;
    const { pairA, pairB } = graph;
    this.assignment.set(assignment);
    measureDistricts(graph, assignment, this.area, this.perimeter);
    this.population.fill(0);
    this.adjacencyCutEdges = 0;
    for (let u = 0; u < graph.size; u++) this.population[assignment[u]] += graph.population[u];
    for (let i = 0; i < pairA.length; i++) {
      if (assignment[pairA[i]] !== assignment[pairB[i]]) this.adjacencyCutEdges++;
    }
  }

  shift(): void {
    const { assignment, population, area, perimeter, move, moving } = this;
    const { graph } = this.problem;
    const { start, neighbour, border } = graph;
    const both = this.a ^ this.b;
    const { last, a, b } = this;
    let cut = (last[6] = this.adjacencyCutEdges);
    last[0] = population[a];
    last[1] = population[b];
    last[2] = area[a];
    last[3] = area[b];
    last[4] = perimeter[a];
    last[5] = perimeter[b];
    for (let i = 0; i < moving; i++) {
      const u = move[i];
      const from = assignment[u];
      const to = from ^ both;
      let left = 0;
      let joined = 0;
      for (let e = start[u], end = start[u + 1]; e < end; e++) {
        // Arithmetic in place of branches, which no processor could predict here.
        const d = assignment[neighbour[e]];
        const inFrom = ((d ^ from) - 1) >>> 31;
        const inTo = ((d ^ to) - 1) >>> 31;
        left += inFrom * border[e];
        joined += inTo * border[e];
        cut += inFrom - inTo;
      }
      assignment[u] = to;
      population[from] -= graph.population[u];
      population[to] += graph.population[u];
      area[from] -= graph.area[u];
      area[to] += graph.area[u];
      perimeter[from] += 2 * left - graph.perimeter[u];
      perimeter[to] += graph.perimeter[u] - 2 * joined;
    }
    this.adjacencyCutEdges = cut;
  }

  /** Takes back the last `shift`. */
  undo(): void {
    const { assignment, population, area, perimeter, move, moving, last, a, b } = this;
    for (let i = 0; i < moving; i++) assignment[move[i]] ^= a ^ b;
    population[a] = last[0];
    population[b] = last[1];
    area[a] = last[2];
    area[b] = last[3];
    perimeter[a] = last[4];
    perimeter[b] = last[5];
    this.adjacencyCutEdges = last[6] | 0;
  }

  /** @param clock The number of samples recorded so far, from which the share of cuts of each set follows. */
  settle(clock: number): void {
    const { assignment, move, moving } = this;
    const links = this.links();
    if (moving === MANY) links.scoreAll(assignment, clock);
    else links.scoreMove(assignment, move, moving, clock);
    this.cutEdges = links.cutEdges;
    const { votes, region } = this.problem.graph;
    if (!votes && !region) return;
    if (moving === MANY) this.countColumns();
    for (let i = 0; i < moving; i++) this.settleColumns(move[i]);
  }

  /** For each set of the links, how many of the first `clock` samples cut it. */
  setCuts(clock: number): Float64Array {
    return this.links().setCuts(clock);
  }

  polsbyPopper(district: number): number {
    return polsbyPopper(this.area[district], this.perimeter[district]);
  }

  isCompact(district: number): boolean {
    return this.polsbyPopper(district) >= this.problem.rules.floor;
  }

  /** Whether both districts of the shifted move are compact enough. It counts the move as tried. */
  meetsFloor(): boolean {
    const meets = this.isCompact(this.a) && this.isCompact(this.b);
    this.floorTried++;
    if (!meets) this.floorRefused++;
    return meets;
  }

  isBalanced(district: number): boolean {
    const { lower, upper } = this.problem.rules;
    return this.population[district] >= lower && this.population[district] <= upper;
  }

  private links(): CutLinks {
    if (this.cutLinks) return this.cutLinks;
    this.cutLinks = new CutLinks(this.problem);
    this.cutLinks.scoreAll(this.assigned, 0);
    return this.cutLinks;
  }

  private countColumns(): void {
    const { assignment } = this;
    const { size, votes, region } = this.problem.graph;
    this.firstVotes.fill(0);
    this.secondVotes.fill(0);
    this.regionUnits.fill(0);
    this.regionDistricts.fill(0);
    this.splitRegions = 0;
    for (let u = 0; u < size; u++) {
      const d = assignment[u];
      if (votes) this.firstVotes[d] += votes.first[u];
      if (votes) this.secondVotes[d] += votes.second[u];
      if (region) this.enterRegion(region[u], d);
    }
  }

  private settleColumns(u: number): void {
    const { graph, rules } = this.problem;
    const to = this.assignment[u];
    const from = to ^ this.a ^ this.b;
    if (graph.votes) {
      this.firstVotes[from] -= graph.votes.first[u];
      this.firstVotes[to] += graph.votes.first[u];
      this.secondVotes[from] -= graph.votes.second[u];
      this.secondVotes[to] += graph.votes.second[u];
    }
    if (graph.region) {
      const r = graph.region[u];
      this.enterRegion(r, to);
      if (--this.regionUnits[r * rules.districts + from] === 0 && --this.regionDistricts[r] === 1) {
        this.splitRegions--;
      }
    }
  }

  private enterRegion(r: number, district: number): void {
    const first = this.regionUnits[r * this.problem.rules.districts + district]++ === 0;
    if (first && ++this.regionDistricts[r] === 2) this.splitRegions++;
  }
}
