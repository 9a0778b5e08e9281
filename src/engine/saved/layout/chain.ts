import type { Chain, ChainSpec, Checkpoint, Draws } from "../../ensemble/chain.js";
import type { KeptPlan } from "../../ensemble/kept-plans.js";
import {
  added,
  nullable,
  number,
  oneOf,
  uint8s,
  count,
  demand,
  dictionary,
  flag,
  float64s,
  record,
  stored,
  text,
  uint16s,
} from "../codec.js";
import { scoreName } from "./score.js";

export const method = oneOf("recom", "flip", "reversible", "auto", "cycle", "smc");

/** Two columns, with the numbers of cut edges in the order in which the chain met them. */
const byCutEdges = stored(
  record({ cutEdges: float64s, value: float64s }),
  (map: Map<number, number>) => ({
    cutEdges: Float64Array.from(map.keys()),
    value: Float64Array.from(map.values()),
  }),
  ({ cutEdges, value }, path) => {
    demand(cutEdges.length === value.length, path);
    return new Map(Array.from(cutEdges, (key, i) => [key, value[i]]));
  },
);

const draws = stored(
  record({ stride: count, step: float64s, scores: dictionary(float64s, scoreName) }),
  ({ stride, length, step, scores }: Draws) => ({
    stride,
    step: step.subarray(0, length),
    scores: Object.fromEntries(Object.entries(scores).map(([name, all]) => [name, all.subarray(0, length)])),
  }),
  (form): Draws => ({ ...form, length: form.step.length }),
);

/** The plans follow one another in one entry. */
const checkpoints = stored(
  record({ step: float64s, assignments: uint16s }),
  (all: Checkpoint[]) => {
    const assignments = new Uint16Array(all.length * all[0].assignment.length);
    all.forEach(({ assignment }, i) => assignments.set(assignment, i * assignment.length));
    return { step: Float64Array.from(all, ({ step }) => step), assignments };
  },
  ({ step, assignments }): Checkpoint[] => {
    const units = assignments.length / step.length;
    return Array.from(step, (at, i) => ({
      step: at,
      assignment: assignments.slice(i * units, (i + 1) * units),
    }));
  },
);

/** The plans follow one another in one entry, of bytes unless there are more than 256 districts. */
const plans = stored(
  record({ sample: float64s, narrow: nullable(uint8s), wide: nullable(uint16s) }),
  (all: KeptPlan[]) => {
    const length = all.length * (all[0]?.assignment.length ?? 0);
    const wide = all[0]?.assignment instanceof Uint16Array ? new Uint16Array(length) : null;
    const narrow = wide ? null : new Uint8Array(length);
    all.forEach(({ assignment }, i) => (wide ?? narrow)!.set(assignment, i * assignment.length));
    return { sample: Float64Array.from(all, ({ sample }) => sample), narrow, wide };
  },
  ({ sample, narrow, wide }, path): KeptPlan[] => {
    const labels = wide ?? narrow;
    demand(labels !== null, path);
    const units = labels.length / sample.length;
    return Array.from(sample, (at, i) => ({
      sample: at,
      assignment: labels.slice(i * units, (i + 1) * units),
    }));
  },
);

export const chain = record<Chain>({
  spec: record<ChainSpec>({
    method,
    seed: count,
    index: count,
    blockSteps: count,
    burnIn: count,
    acceptedOnly: flag,
    keep: count,
    leniency: added<number | undefined>(number, undefined),
  }),
  start: text,
  state: record({
    step: count,
    assignment: uint16s,
    recorded: count,
    accepted: count,
    moves: count,
    floorTried: added(count, 0),
    floorRefused: added(count, 0),
  }),
  counts: byCutEdges,
  firstStep: byCutEdges,
  setCuts: float64s,
  draws,
  best: record({ cutEdges: count, assignment: uint16s }),
  checkpoints,
  plans: added(plans, []),
});
