/** Pools the ensembles of saved studies that differ only in how they were seeded, started and stopped. */

import type { Chain } from "../../ensemble/chain.js";
import { including } from "../../ensemble/trade-off.js";
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { epsilonAt } from "../../network/epsilon.js";
import type { Saved, SavedEnsemble } from "../../saved/saved.js";
import { whole } from "../../text.js";
import { Analysis } from "../analysis/analysis.js";
import { finalReport, interimReport, rankOn, worded } from "../ensemble/findings.js";
import { findRange } from "../ensemble/range.js";
import type { Control } from "../runs/job.js";
import { savedSettings } from "../analysis/saved-settings.js";

interface Part {
  name: string;
  saved: Saved;
  sample: SavedEnsemble;
  analysis: Analysis;
}

/** Two machines may differ in the last digits of an area or a length. */
const ROUNDING = 1e-9;

function alike(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= ROUNDING * Math.abs(a);
  if (!a || !b || typeof a !== "object" || typeof b !== "object") return a === b;
  const [first, second] = [a, b] as ArrayLike<unknown>[];
  for (let i = 0; i < first.length; i++) if (!alike(first[i], second[i])) return false;
  return first.length === second.length;
}

/** What must be the same in every part, by its name in a message. A value is a scalar or a list. */
function traits({ analysis, sample }: Part): Record<string, unknown> {
  const { dataset, network, cutRule, floor, settings } = analysis;
  const { units, points, reference, regions, votes } = dataset;
  const { a, b, border } = units.neighbours;
  const { method, acceptedOnly, burnIn } = sample.chains[0].spec;
  return {
    units: [units.ids, a, b, border, units.area, units.perimeter],
    populations: units.population,
    points: [points?.coordinates, points?.unit],
    "reference plans": [reference?.assignment],
    regions: [regions?.region],
    votes: [votes?.first, votes?.second],
    "kinds of network": network?.kind,
    "values of ε": network?.epsilon,
    "cut rules": cutRule,
    networks: [network?.edges, analysis.links.totalWeight],
    "numbers of districts": analysis.problem().rules.districts,
    tolerances: settings.tolerance,
    "compactness floors": floor ?? "none",
    samplers: method,
    "values of --accepted-only": acceptedOnly,
    "burn-ins": burnIn,
    "revisions of the sampler": sample.samplerRevision,
  };
}

function toPart({ name, saved }: { name: string; saved: Saved }): Part {
  const { dataset, bars, candidates, sample } = saved;
  if (!sample?.report.samples) {
    throw new InputError(
      `${name} has no ensemble to merge.`,
      "Save each run with sample --out FILE.mailman.",
    );
  }
  const settings = savedSettings(saved);
  const epsilon = bars && (settings.epsilon ?? epsilonAt(bars, settings.percentile));
  const analysis = new Analysis(settings, { dataset, bars, candidates, epsilon, lacking: null, saved });
  return { name, saved, sample, analysis };
}

function checkMergeable(parts: Part[]): void {
  const ours = traits(parts[0]);
  const seeds = new Map<number, Part>();
  for (const part of parts) {
    for (const [trait, value] of Object.entries(traits(part))) {
      if (alike(ours[trait], value)) continue;
      const values = typeof value === "object" ? "" : ` (${String(ours[trait])} and ${String(value)})`;
      throw new InputError(
        `${parts[0].name} and ${part.name} are not runs of one study: they have different ${trait}${values}.`,
        "Sample each with the same version, files and options, and another --seed.",
      );
    }
    for (const { spec } of part.sample.chains) {
      const other = seeds.get(spec.seed) ?? part;
      if (other !== part) {
        throw new InputError(
          `${other.name} and ${part.name} were both sampled with the seed ${spec.seed}, so their steps would count twice.`,
          "Leave one out, or sample it again with another --seed.",
        );
      }
      seeds.set(spec.seed, part);
    }
  }
}

/** A part may have looked further ahead for edges than the first did, and so number its sets otherwise. */
function renumbered(chain: Chain, from: Analysis, to: Analysis): Chain {
  if (!from.edges || !to.edges) return chain;
  const setCuts = new Float64Array(to.links.weight.length);
  for (let e = 0; e < to.edges.count; e++) {
    if (to.edges.set[e] >= 0) setCuts[to.edges.set[e]] = chain.setCuts[from.edges.set[e]];
  }
  return { ...chain, setCuts };
}

function unevenWarning(chains: Chain[]): string[] {
  const lengths = chains.map(({ draws }) => draws.length);
  const shortest = chains[lengths.indexOf(Math.min(...lengths))];
  if (4 * shortest.draws.length >= Math.max(...lengths)) return [];
  return [
    `The chains of seed ${shortest.spec.seed} are far shorter than others, with ${whole(shortest.state.step)} steps, ` +
      "and the diagnostics credit no chain with more than the shortest. Merge runs of like length.",
  ];
}

/** The best plans of every search, under the report of the one that found the fewest cuts. */
function mergeSearches(parts: Part[]): Saved["optimize"] {
  const searches = parts.flatMap(({ saved }) => saved.optimize ?? []);
  if (searches.length === 0) return null;
  const found = searches.flatMap((search) => search.found).reduce(including, []);
  const { report } = searches.find((search) => search.found.includes(found.at(-1)!))!;
  const tradeOff = found.map(({ largestDeviation, cutEdges }) => ({ largestDeviation, cutEdges }));
  const steps = searches.reduce((total, search) => total + search.report.steps, 0);
  return { found, report: { ...report, tradeOff, steps } };
}

export async function mergeStudies(
  studies: { name: string; saved: Saved }[],
  signal: AbortSignal,
): Promise<Saved> {
  const parts = studies.map(toPart);
  checkMergeable(parts);
  // By seed, so that the order of the files changes nothing.
  parts.sort((a, b) => a.sample.chains[0].spec.seed - b.sample.chains[0].spec.seed);
  // A baked study has lost its exact shapes.
  const { analysis, saved, sample } = parts.find(({ saved }) => saved.dataset.units.shapes) ?? parts[0];
  const chains = parts.flatMap((part) =>
    part.sample.chains.map((chain) => renumbered(chain, part.analysis, analysis)),
  );
  const warnings = [...new Set([...parts.flatMap((part) => part.sample.warnings), ...unevenWarning(chains)])];
  const control: Pick<Control, "step"> = { step: (work) => work(signal) };
  const interim = interimReport(
    analysis,
    chains,
    await rankOn(analysis, chains, "cutEdges", control),
    warnings,
  );
  const verdict = await finalReport(analysis, chains, interim, "steps", control);
  const ranged = await findRange(analysis, chains, verdict, control);
  // The share without the floor comes from an ensemble of its own, which is not kept, and so not pooled.
  const { withoutFloor, otherNetwork } = sample.report;
  const report = worded({
    ...verdict,
    ...ranged,
    withoutFloor,
    otherNetwork: ranged.otherNetwork && {
      ...ranged.otherNetwork,
      withoutFloor: otherNetwork?.withoutFloor ?? null,
    },
  });
  return {
    ...saved,
    settings: { ...saved.settings, chains: Math.min(chains.length, LIMITS.chains) },
    sample: { ...sample, chains, warnings, report, unfinished: null },
    optimize: mergeSearches(parts),
    // Its rows for the study's own settings would contradict the merged verdict.
    sensitivity: null,
  };
}
