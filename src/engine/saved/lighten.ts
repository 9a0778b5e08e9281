import { strideFor, type Chain, type Checkpoint, type Draws } from "../ensemble/chain.js";
import { shapesBounds } from "../geometry/shapes.js";
import type { Drawing } from "../model.js";
import type { SampleReport } from "../results.js";
import type { Saved } from "./saved.js";

/** Draws over all chains. They serve the trace and the histograms of other scores than cut edges. */
const MOST_DRAWS = 2 ** 14;

/** Checkpoints over all chains, times the units. With fewer, finding a plan again takes longer. */
const MOST_LABELS = 2 ** 18;
const FEWEST_CHECKPOINTS = 4;

/** The drawing's grid has at least this many steps across, and at least 10,000 to a degree. */
const STEPS_ACROSS = 10_000;

function thinned({ stride, length, step, scores }: Draws, keep: number): Draws {
  const every = strideFor(length, keep);
  const kept = Math.floor(length / every);
  const pick = (values: Float64Array): Float64Array =>
    Float64Array.from({ length: kept }, (_, i) => values[(i + 1) * every - 1]);
  return {
    stride: stride * every,
    length: kept,
    step: pick(step),
    scores: Object.fromEntries(Object.entries(scores).map(([name, values]) => [name, pick(values)])),
  };
}

function fewer(checkpoints: Checkpoint[], labels: number): Checkpoint[] {
  const keep = Math.max(FEWEST_CHECKPOINTS, labels / checkpoints[0].assignment.length);
  const every = strideFor(checkpoints.length, keep);
  // The way from the first to the second is the trial of whether a chain can be replayed.
  return checkpoints.filter((_, i) => i === 1 || i % every === 0);
}

function lightChain(chain: Chain, index: number, all: Chain[]): Chain {
  // Only their sum over the chains is read, so the first chain holds it.
  const setCuts = chain.setCuts.map((_, s) =>
    index ? 0 : all.reduce((sum, one) => sum + one.setCuts[s], 0),
  );
  return {
    ...chain,
    setCuts,
    draws: thinned(chain.draws, MOST_DRAWS / all.length),
    checkpoints: fewer(chain.checkpoints, MOST_LABELS / all.length),
    plans: [],
  };
}

/** With no kept plans a study cannot turn to its other network, so nothing can show that one's places. */
function lightReport(report: SampleReport): SampleReport {
  const { otherNetwork } = report;
  return { ...report, otherNetwork: otherNetwork && { ...otherNetwork, splits: [], places: null } };
}

/** On a grid, a drawing is stored in a fifth of the bytes. */
function onGrid({ shapes, borders }: Drawing): Drawing {
  const [west, south, east, north] = shapesBounds(shapes);
  const scale =
    [1e4, 1e5].find((steps) => steps * Math.max(east - west, north - south) >= STEPS_ACROSS) ?? 1e6;
  const snap = (degrees: Float64Array): Float64Array =>
    degrees.map((value) => (Math.round(value * scale) | 0) / scale);
  return {
    shapes: { ...shapes, coordinates: snap(shapes.coordinates) },
    borders: { ...borders, coordinates: snap(borders.coordinates) },
  };
}

/**
 * A study for readers to download: without the exact shapes, the plans that the range was found on, and the columns
 * that are not plans. Scores need none of them, since they come from the areas, borders and links that were
 * measured on those shapes.
 * @param kept Further columns to keep.
 */
export function lighten(saved: Saved, kept: readonly string[] = []): Saved {
  const { dataset, sample } = saved;
  const { units, drawing, planColumns, recognised } = dataset;
  const columns = Object.fromEntries([...planColumns, ...kept].map((name) => [name, units.columns[name]]));
  return {
    ...saved,
    dataset: {
      ...dataset,
      units: { ...units, shapes: null, columns },
      drawing: drawing && onGrid(drawing),
      recognised: recognised.map((input) => ({ ...input, columns: Object.values(input.used) })),
    },
    sample: sample && {
      ...sample,
      chains: sample.chains.map(lightChain),
      report: lightReport(sample.report),
      unfinished: null,
    },
  };
}
