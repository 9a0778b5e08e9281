import { unitLabel } from "../problem/feasibility.js";
import type { Units } from "../model.js";
import type { Problem } from "../problem/problem.js";
import type { ScoreReport, Violation } from "../results.js";
import { stuckUnits } from "../samplers/stuck.js";
import { FEWEST_EFFECTIVE_SAMPLES, margin, MOST_R_HAT } from "../statistics/standing.js";
import { counted, listed, percent, whole } from "../text.js";
import { isInterrupted, type Findings } from "./verdict.js";

export function violationInWords({ rule, district, value, bound }: Violation): string {
  switch (rule) {
    case "population":
      return `district ${district} is ${percent(Math.abs(value), 3)} ${value < 0 ? "below" : "above"} the ideal population, where ${percent(bound, 4)} is allowed`;
    case "contiguity":
      return value
        ? `district ${district} is in ${value} separate parts`
        : `district ${district} has no units`;
    case "compactness":
      return `district ${district} has a Polsby-Popper score of ${value.toFixed(4)}, below the floor of ${bound.toFixed(4)}`;
    case "districts":
      return `it has ${counted(value, "district")} where ${bound} were asked for`;
  }
}

export function inadmissibleWarning({ name, violations }: ScoreReport): string[] {
  if (violations.length === 0) return [];
  return [
    `The plan ${name} is not admissible: ${listed(violations.map(violationInWords), 4)}. It is scored all the same.`,
  ];
}

export function stuckWarning(problem: Problem, units: Units): string[] {
  const stuck = stuckUnits(problem).map((unit) => unitLabel(units, unit));
  if (stuck.length === 0) return [];
  return [
    `A single flip can never move ${counted(stuck.length, "unit")} with more than ` +
      `${whole(problem.rules.upper - problem.rules.lower)} people: ${listed(stuck, 20)}. The start fixes which of ` +
      "them share a district, so flip chains cannot converge. Use --method recom for a verdict.",
  ];
}

/** A tree sampler that accepts less than this is held back by the rules. */
const SCARCE = 0.02;

/** What the diagnostics of a finished run call for. */
export function runWarnings(report: Findings, precision: number): string[] {
  const { stopped, chains, shareBelow, shareInterval, rHat, effectiveSamples, obstacle, methods } = report;
  if (!stopped) return [];
  const interrupted =
    isInterrupted(report) &&
    `The run was stopped ${stopped === "time" ? "at its time limit" : "on request"}, before its planned end. It can be saved and continued.`;
  if (interrupted && report.samples === 0) return [interrupted];
  const means = chains.map((chain) => chain.mean);
  const wide = shareBelow !== null && shareInterval !== null && margin(shareBelow, shareInterval) > precision;
  const unsettled = Object.entries(report.scores).filter(([, ranking]) => !ranking.converged);
  const warnings = [
    interrupted,
    obstacle === "still" && "No chain has left its starting plan, so the run has not converged.",
    obstacle !== "still" &&
      obstacle !== "short" &&
      rHat >= MOST_R_HAT &&
      `The run has not converged: R-hat is ${rHat.toFixed(3)}, where under ${MOST_R_HAT} is needed` +
        (chains.length > 1
          ? `, and the chains disagree, with means from ${Math.min(...means).toFixed(1)} to ${Math.max(...means).toFixed(1)} cut edges.`
          : ", as the halves of the chain disagree."),
    effectiveSamples < FEWEST_EFFECTIVE_SAMPLES &&
      `The effective sample size is ${whole(effectiveSamples)}, where ${FEWEST_EFFECTIVE_SAMPLES} are needed.`,
    stopped === "budget" &&
      obstacle !== "stuck" &&
      obstacle !== "still" &&
      `The budget of ${whole(chains[0].steps)} steps for each chain ended before ` +
        (wide
          ? `the share was known to ±${Number((100 * precision).toFixed(2))} points`
          : "the run was long enough") +
        ". Give --steps to run longer.",
    (obstacle === "disagree" || obstacle === "short") &&
      methods.method !== "flip" &&
      report.acceptanceRate < SCARCE &&
      `Only ${percent(report.acceptanceRate, 1)} of proposals were accepted, so the chains move slowly. ` +
        `A looser --tolerance${methods.compactnessFloor ? " or --compactness-slack" : ""} would help.`,
    chains.length === 1 && "One chain cannot show whether the result depends on its start. Use --chains 4.",
    methods.acceptedOnly &&
      "Only accepted steps were recorded, as in the paper. That favours plans from which the chain moves easily.",
    !obstacle &&
      unsettled.length > 0 &&
      `The chains have not converged on ${listed(unsettled.map(([name]) => name))}. Run more steps before quoting those ranks.`,
  ];
  return warnings.filter((warning) => warning !== false);
}
