import { InputError } from "../engine/errors.js";
import { SCORE_NAMES, type ScoreName } from "../engine/results.js";
import { dashed } from "../engine/settings.js";
import type { RunKind } from "../engine/study/runs/kinds.js";
import type { Study } from "../engine/study/study.js";
import { availableScores } from "../engine/scores/measures.js";
import { listed } from "../engine/text.js";

/** What each figure is drawn from, beyond the units. */
const NEEDS = {
  network: [],
  barcode: ["points"],
  diagram: ["points"],
  histogram: ["sample"],
  trace: ["sample"],
  verdict: ["sample", "reference"],
  range: ["sample", "points", "reference"],
  places: ["sample", "points", "reference"],
  "ensemble-map": ["sample"],
  "trade-off": ["optimize"],
  sensitivity: ["sensitivity"],
} as const satisfies Record<string, readonly (RunKind | "points" | "reference")[]>;

export type FigureName = keyof typeof NEEDS;

export const FIGURE_NAMES = Object.keys(NEEDS) as FigureName[];

export interface FigureChoice {
  name: FigureName;
  /** For the histogram. */
  score?: ScoreName;
}

/** Reads "trace", or "histogram:efficiency-gap". */
export function parseFigure(text: string): FigureChoice {
  const [, given, of] = /^([^:]*)(?::(.*))?$/s.exec(text.trim().toLowerCase())!;
  const name = FIGURE_NAMES.find((known) => known === given);
  if (!name || (of !== undefined && name !== "histogram"))
    throw new InputError(`There is no figure "${text}".`, `There are ${listed(FIGURE_NAMES)}.`);
  if (of === undefined) return { name };
  const score = SCORE_NAMES.find((known) => dashed(known) === of || known.toLowerCase() === of);
  if (score) return { name, score };
  throw new InputError(`There is no score "${of}".`, `There are ${listed(SCORE_NAMES.map(dashed))}.`);
}

/** Refuses a figure that the study will not be able to draw, even after the run that is `coming`. */
export function checkFigure({ name, score }: FigureChoice, study: Study, coming: RunKind | null): void {
  const refuse = (cause: string, remedy: string): never => {
    throw new InputError(`The figure ${name} needs ${cause}.`, remedy);
  };
  for (const need of NEEDS[name]) {
    if (need === "points") {
      if (!study.results.network) refuse("points", "Give --points FILE.");
    } else if (need === "reference") {
      if (!study.results.reference) refuse("a reference plan", "Give --plan.");
    } else if (need !== coming && !study.results[need]) {
      refuse(`the results of ${need}`, `Ask the command ${need} for it.`);
    }
  }
  const { sample } = study.results;
  if (
    sample &&
    coming !== "sample" &&
    (name === "range" || name === "places") &&
    !(sample[name] && sample.standing)
  )
    refuse(
      "a verdict with its range and places, which this run lacks",
      "Let sampling converge, and leave out --variants 0.",
    );
  const scores = availableScores(study.analysis!.graph);
  if (score && !scores.includes(score))
    refuse(`the score ${dashed(score)}, which these units lack`, `They have ${listed(scores.map(dashed))}.`);
}
