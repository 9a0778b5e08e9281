import { isSetCut } from "../problem/links.js";
import type { Problem } from "../problem/problem.js";
import { measureDistricts, polsbyPopper } from "../problem/rules.js";

/**
 * A plan with its scores, kept up to date as units move.
 *
 * A move swaps the first `moving` units of `move` between the districts `a` and `b`, in two halves. `shift`
 * updates what admissibility depends on, and a second `shift` undoes it. `settle` then updates the rest, so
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
  /** 1 for each set of the links that is cut. */
  readonly isCut: Uint8Array;
  /** For each set, the clock's readings when it was mended, less those when it was cut. */
  readonly cutClock: Float64Array;

  readonly move: Int32Array;
  moving = 0;
  a = 0;
  b = 0;
  /** The moves that `meetsFloor` was asked about, and those that failed. */
  floorTried = 0;
  floorRefused = 0;

  /** Units of each region in each district, and districts in each region. */
  private readonly regionUnits: Int32Array;
  private readonly regionDistricts: Int32Array;

  constructor(
    readonly problem: Problem,
    assignment: Uint16Array,
  ) {
    const { graph, links, rules } = problem;
    const byDistrict = (): Float64Array => new Float64Array(rules.districts);
    this.assignment = new Uint16Array(graph.size);
    this.population = byDistrict();
    this.area = byDistrict();
    this.perimeter = byDistrict();
    this.firstVotes = byDistrict();
    this.secondVotes = byDistrict();
    this.isCut = new Uint8Array(links.weight.length);
    this.cutClock = new Float64Array(links.weight.length);
    this.move = new Int32Array(graph.size + 1);
    this.regionUnits = new Int32Array(graph.regions * rules.districts);
    this.regionDistricts = new Int32Array(graph.regions);
    this.assign(assignment);
  }

  /** Takes another plan and scores it from scratch. */
  assign(assignment: Uint16Array): void {
    const { graph, links } = this.problem;
    const { pairA, pairB, votes, region } = graph;
    this.assignment.set(assignment);
    measureDistricts(graph, assignment, this.area, this.perimeter);
    this.population.fill(0);
    this.firstVotes.fill(0);
    this.secondVotes.fill(0);
    this.regionUnits.fill(0);
    this.regionDistricts.fill(0);
    this.splitRegions = this.adjacencyCutEdges = this.cutEdges = 0;
    for (let u = 0; u < graph.size; u++) {
      const d = assignment[u];
      this.population[d] += graph.population[u];
      if (votes) this.firstVotes[d] += votes.first[u];
      if (votes) this.secondVotes[d] += votes.second[u];
      if (region) this.enterRegion(region[u], d);
    }
    for (let i = 0; i < pairA.length; i++) {
      if (assignment[pairA[i]] !== assignment[pairB[i]]) this.adjacencyCutEdges++;
    }
    for (let s = 0; s < links.weight.length; s++) {
      if (!links.weight[s]) continue;
      this.isCut[s] = isSetCut(links.start, links.members, assignment, s);
      this.cutEdges += this.isCut[s] * links.weight[s];
    }
  }

  shift(): void {
    const { assignment, population, area, perimeter, move, moving } = this;
    const { graph } = this.problem;
    const { start, neighbour, border } = graph;
    const both = this.a ^ this.b;
    let cut = this.adjacencyCutEdges;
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

  /** @param clock The number of samples recorded so far, from which the share of cuts of each set follows. */
  settle(clock: number): void {
    const { assignment, isCut, cutClock, move, moving } = this;
    const { start, members, weight, unitStart, unitSets } = this.problem.links;
    let cutEdges = this.cutEdges;
    for (let i = 0; i < moving; i++) {
      const u = move[i];
      for (let j = unitStart[u], end = unitStart[u + 1]; j < end; j++) {
        const s = unitSets[j];
        const now = isSetCut(start, members, assignment, s);
        const change = now - isCut[s];
        isCut[s] = now;
        cutEdges += Math.imul(change, weight[s]);
        cutClock[s] -= change * clock;
      }
    }
    this.cutEdges = cutEdges;
    const { votes, region } = this.problem.graph;
    if (votes || region) for (let i = 0; i < moving; i++) this.settleColumns(move[i]);
  }

  polsbyPopper(district: number): number {
    return polsbyPopper(this.area[district], this.perimeter[district]);
  }

  isCompact(district: number): boolean {
    return this.polsbyPopper(district) >= this.problem.rules.floor;
  }

  /** Whether both districts of the shifted move are compact enough. */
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
