import type { ScoreName } from "../results.js";
import type { Sampler } from "../samplers/sampler.js";
import { availableScores, MEASURES } from "../scores/measures.js";
import type { Partition } from "../scores/partition.js";
import {
  emptyDraws,
  strideFor,
  type Best,
  type ChainSpec,
  type ChainState,
  type Checkpoint,
  type Draws,
  type Stretch,
} from "./chain.js";
import { everyNth, labelsOf, mostPlans, type KeptPlan } from "./kept-plans.js";

/** Drives a sampler and records what it visits. A rejected step counts the present plan again. */
export class Recorder {
  step: number;
  private accepted: number;
  private moves: number;
  /** Samples since this recorder began. */
  private clock = 0;
  private untilDraw: number;
  private readonly counts: Float64Array;
  private readonly firstStep: Float64Array;
  private readonly seen: number[] = [];
  private readonly best: Best;
  private readonly checkpoints: Checkpoint[] = [];
  private plans: KeptPlan[] = [];
  private readonly mostPlans: number;
  private planStride = 1;
  private readonly names: ScoreName[];
  private readonly measures: ((plan: Partition) => number)[];
  /** The draws, a row for each: the step and then the scores. */
  private rows = new Float64Array(1024);
  private filled = 0;
  private measuredAt = -1;

  constructor(
    private readonly plan: Partition,
    private readonly spec: ChainSpec,
    private readonly from: ChainState,
    private readonly stride: number,
  ) {
    const { graph, links } = plan.problem;
    this.step = from.step;
    this.accepted = from.accepted;
    this.moves = from.moves;
    this.untilDraw = stride - (from.recorded % stride);
    this.counts = new Float64Array(links.totalWeight + 1);
    this.firstStep = new Float64Array(links.totalWeight + 1);
    this.best = { cutEdges: plan.cutEdges, assignment: plan.assignment.slice() };
    this.mostPlans = mostPlans(spec.keep, graph.size);
    this.names = availableScores(graph);
    this.measures = this.names.map((name) => MEASURES[name]);
  }

  /** Runs one block, or the first `steps` of one. */
  run(sampler: Sampler, steps: number): void {
    const { plan, best } = this;
    const { burnIn, acceptedOnly } = this.spec;
    const first = this.step;
    const unrecorded = Math.max(0, Math.min(steps, burnIn - first)) | 0;
    this.checkpoints.push({ step: first, assignment: plan.assignment.slice() });

    for (let done = 0; done < steps;) {
      const recording = done >= unrecorded;
      const counting = recording && !acceptedOnly;
      const left = (recording ? steps : unrecorded) - done;
      const limit = counting ? Math.min(left, this.untilDraw) : left;
      const at = sampler.advance(limit);
      // Until it is settled, `cutEdges` is still that of the plan on which the chain waited.
      const rejected = at ? at - 1 : limit;
      if (counting && rejected) this.count(rejected, first + done + 1);
      done += at || limit;
      if (at) {
        plan.settle(this.clock);
        this.accepted++;
        if (plan.moving) this.moves++;
        if (plan.cutEdges < best.cutEdges) {
          best.cutEdges = plan.cutEdges;
          best.assignment.set(plan.assignment);
        }
        if (recording) this.count(1, first + done);
      }
      if (this.untilDraw === 0) this.draw(first + done);
    }
    this.step = first + steps;
  }

  finish(): Stretch {
    const { plan, step, accepted, moves, clock, seen, best, checkpoints } = this;
    return {
      state: {
        step,
        assignment: plan.assignment,
        recorded: this.from.recorded + clock,
        accepted,
        moves,
        floorTried: this.from.floorTried + plan.floorTried,
        floorRefused: this.from.floorRefused + plan.floorRefused,
      },
      counts: new Map(seen.map((cutEdges) => [cutEdges, this.counts[cutEdges]])),
      firstStep: new Map(seen.map((cutEdges) => [cutEdges, this.firstStep[cutEdges]])),
      setCuts: plan.setCuts(clock),
      draws: this.columns(),
      best,
      checkpoints,
      plans: this.plans,
    };
  }

  private count(samples: number, step: number): void {
    const { cutEdges } = this.plan;
    if (this.counts[cutEdges] === 0) {
      this.seen.push(cutEdges);
      this.firstStep[cutEdges] = step;
    }
    this.counts[cutEdges] += samples;
    this.clock += samples;
    this.untilDraw -= samples;
  }

  private draw(step: number): void {
    const { measures, filled } = this;
    const width = 1 + measures.length;
    if (filled + width > this.rows.length) {
      const longer = new Float64Array(2 * this.rows.length);
      longer.set(this.rows);
      this.rows = longer;
    }
    const { rows } = this;
    const unchanged = this.measuredAt === this.moves;
    rows[filled] = step;
    for (let i = 1; i < width; i++) {
      rows[filled + i] = unchanged ? rows[filled + i - width] : measures[i - 1](this.plan);
    }
    this.measuredAt = this.moves;
    this.filled += width;
    this.untilDraw = this.stride;
    this.keepPlan(this.from.recorded + this.clock);
  }

  /** There are fewer plans than draws, so every plan that is kept falls on a draw. */
  private keepPlan(sample: number): void {
    if (sample > this.planStride * this.mostPlans) {
      this.planStride = strideFor(sample, this.mostPlans);
      this.plans = everyNth(this.plans, this.planStride);
    }
    if (sample % this.planStride !== 0) return;
    this.plans.push({ sample, assignment: labelsOf(this.plan.problem, this.plan.assignment) });
  }

  private columns(): Draws {
    const width = 1 + this.names.length;
    const length = this.filled / width;
    const draws = { ...emptyDraws(this.names, this.stride, length), length };
    [draws.step, ...this.names.map((name) => draws.scores[name]!)].forEach((column, c) => {
      for (let i = 0; i < length; i++) column[i] = this.rows[i * width + c];
    });
    return draws;
  }
}
