import { measureDistricts, polsbyPopper } from "../problem/rules.js";
import type { Random } from "../random.js";
import { MANY, type Partition } from "../scores/partition.js";
import { SMC } from "./pace.js";
import type { Sampler } from "./sampler.js";
import { SpanningTree } from "./spanning-tree.js";

/** A plan in the making. The units that share the label of `root` are the remainder, still to be split. */
interface Particle {
  labels: Uint16Array;
  root: number;
  weight: number;
}

/** One split: the label of its district, the districts then left in the remainder, and the present plan's particle. */
interface Stage {
  label: number;
  left: number;
  present: Particle;
}

/**
 * Sequential Monte Carlo (McCartan and Imai), whose target is the spanning-tree distribution. Particles split one
 * district after another off a remainder, and are resampled by weight after each split.
 *
 * A step redraws a group of neighbouring districts with the present plan as one of the particles. That makes it exact
 * for any number of particles (Andrieu, Doucet and Holenstein's conditional form). `docs/sampling.md` derives the weight.
 */
export class Smc implements Sampler {
  private readonly tree: SpanningTree;
  /** After `findCuts`, the edges whose subtree can be the next district, and as `~edge` those whose rest can. */
  private readonly cuts: Int32Array;
  private readonly area: Float64Array;
  private readonly perimeter: Float64Array;

  constructor(
    private readonly plan: Partition,
    private readonly random: Random,
  ) {
    const { graph, rules } = plan.problem;
    this.tree = new SpanningTree(graph);
    this.cuts = new Int32Array(2 * graph.size);
    this.area = new Float64Array(rules.districts);
    this.perimeter = new Float64Array(rules.districts);
  }

  advance(limit: number): number {
    for (let i = 1; i <= limit; i++) if (this.step()) return i;
    return 0;
  }

  private step(): boolean {
    const { start, stages } = this.unwind();
    let particles = [start];
    for (const stage of stages) {
      const next = [stage.present];
      for (let i = 1; i < SMC.particles; i++) {
        const child = this.split(this.pick(particles), stage);
        if (child) next.push(child);
      }
      particles = next;
    }
    const chosen = this.pick(particles);
    if (chosen === particles[0]) return false;
    this.plan.jumpTo(chosen.labels);
    this.plan.moving = MANY;
    return true;
  }

  /** Draws a way in which the present plan could have been made, by merging districts into one of them. */
  private unwind(): { start: Particle; stages: Stage[] } {
    const { plan, tree, random } = this;
    const { districts } = plan.problem.rules;
    const remainder = random.below(districts);
    const root = plan.assignment.indexOf(remainder);
    const stages: Stage[] = [];
    let labels = plan.assignment;
    for (let left = 1; left < Math.min(districts, SMC.group); left++) {
      tree.gather(labels, root, remainder);
      const border = this.borderOf(labels, remainder);
      const edge = 2 * random.below(border.length / 2);
      const [inside, across] = [border[edge], border[edge + 1]];
      const label = labels[across];
      tree.gather(labels, inside, label);
      tree.clear();
      tree.attach(across, inside);
      tree.growWithin(labels, random);
      const weight = this.findCuts(left) / (border.length / 2);
      stages.unshift({ label, left, present: { labels, root, weight } });
      labels = labels.slice();
      for (let i = 0; i < tree.count; i++) labels[tree.units[i]] = remainder;
    }
    return { start: { labels, root, weight: 1 }, stages };
  }

  /** Cuts a district off a uniform tree of the remainder. Null where it has none, or that is not compact enough. */
  private split(parent: Particle, { label, left }: Stage): Particle | null {
    const { plan, tree, random } = this;
    const remainder = parent.labels[parent.root];
    tree.gather(parent.labels, parent.root, remainder);
    tree.draw(random);
    const found = this.findCuts(left);
    if (found === 0) return null;
    const cut = this.cuts[random.below(found)];
    const districtSide = cut < 0 ? 0 : 1;
    tree.markSide(cut < 0 ? ~cut : cut);
    const labels = parent.labels.slice();
    for (let i = 0; i < tree.count; i++) {
      if (tree.side[tree.units[i]] === districtSide) labels[tree.units[i]] = label;
    }

    const compact = this.areCompact(labels, left > 1 ? [label] : [label, remainder]);
    // The last split makes two districts, as the other samplers' proposals do, and so is counted as theirs are.
    if (left === 1) plan.floorTried++;
    if (left === 1 && !compact) plan.floorRefused++;
    if (!compact) return null;
    const weight = found / (this.borderOf(labels, remainder).length / 2);
    return { labels, root: cut < 0 ? ~cut : parent.root, weight };
  }

  /** Lists the ways to cut the tree into one district and the people of `left` more, and gives their number. */
  private findCuts(left: number): number {
    const { units, count, below } = this.tree;
    const { lower, upper } = this.plan.problem.rules;
    const total = below[units[0]];
    const least = Math.max(lower, total - left * upper);
    const most = Math.min(upper, total - left * lower);
    let found = 0;
    for (let i = 1; i < count; i++) {
      const people = below[units[i]];
      if (people >= least && people <= most) this.cuts[found++] = units[i];
      if (total - people >= least && total - people <= most) this.cuts[found++] = ~units[i];
    }
    return found;
  }

  /** The adjacency cut edges around the tree's units with a label, each as the unit inside and the one across. */
  private borderOf(labels: Uint16Array, label: number): number[] {
    const { units, count } = this.tree;
    const { start, neighbour } = this.plan.problem.graph;
    const border: number[] = [];
    for (let i = 0; i < count; i++) {
      const u = units[i];
      if (labels[u] !== label) continue;
      for (let e = start[u]; e < start[u + 1]; e++) {
        if (labels[neighbour[e]] !== label) border.push(u, neighbour[e]);
      }
    }
    return border;
  }

  /** Whether these districts, which lie among the tree's units, meet the floor. */
  private areCompact(labels: Uint16Array, districts: number[]): boolean {
    const { tree, area, perimeter } = this;
    const { graph, rules } = this.plan.problem;
    if (rules.floor === 0) return true;
    measureDistricts(graph, labels, area, perimeter, tree.units.subarray(0, tree.count));
    return districts.every((d) => polsbyPopper(area[d], perimeter[d]) >= rules.floor);
  }

  private pick(particles: Particle[]): Particle {
    let left = this.random.float() * particles.reduce((total, { weight }) => total + weight, 0);
    return particles.find(({ weight }) => (left -= weight) < 0) ?? particles[particles.length - 1];
  }
}
