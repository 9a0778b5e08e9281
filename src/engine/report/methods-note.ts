import { runsInRounds, SMC, visitsInRound } from "../samplers/pace.js";
import { fitSentences } from "./fit.js";
import { decimal, percentage } from "./numbers.js";
import { sayInEnglish, type Say } from "./phrases.js";
import { localNote, rangeNote } from "./range.js";
import { filesRead, readSentence } from "./read.js";
import { floorSentence, isInterrupted, type Findings } from "./verdict.js";

/** A paragraph to publish under the verdict: data, ε, constraints, sampler, seed and version. */
export function methodsNote(report: Findings, say: Say = sayInEnglish, locale = "en-US"): string {
  const { methods, chains } = report;
  const { sources, network, compactnessFloor: floor, compactnessSlack: slack } = methods;
  const inRounds = runsInRounds(methods.method);
  const count = (value: number): string => decimal(locale, value);
  const distinct = (items: string[]): string => [...new Set(items)].join(", ");
  const start = (name: string): string =>
    name === "reference" || name === "kmeans" || name === "random" ? say(`say.start.${name}`) : name;

  return [
    say("say.note.units", {
      units: count(methods.units),
      source: sources.units,
      table: sources.table ? say("say.note.table", { source: sources.table }) : "",
    }),
    sources.plan && say("say.note.plan", { source: sources.plan }),
    ...(report.reference
      ? fitSentences(report.reference, say, (count) => say("say.more", { count }), locale)
      : []),
    readSentence(filesRead(methods.read), say, locale),
    network &&
      say(network.standIn ? "say.note.standIn" : "say.note.points", {
        points: count(network.points),
        source: sources.points ?? "",
        edges: count(network.edges),
        epsilon: count(network.epsilon),
        scale:
          network.percentile === null ? "" : say("say.note.percentile", { percentile: network.percentile }),
      }),
    localNote(report, say),
    say(`say.note.${methods.cutRule}`),
    say("say.note.rules", {
      districts: count(methods.districts),
      tolerance: percentage(locale, methods.tolerance, 4),
      compactness:
        floor === null
          ? say("say.note.noFloor")
          : say("say.note.floor", {
              floor: decimal(locale, floor, 4),
              slack: slack === null ? "" : say("say.note.slack", { slack: percentage(locale, slack, 4) }),
            }),
    }),
    methods.census && floor !== null && say("say.fit.shore"),
    say(methods.regions && inRounds ? "say.note.autoRegions" : `say.note.${methods.method}`, {
      ...SMC,
      regions: methods.regions ?? "",
      tree: say(methods.regions ? "say.note.regionTree" : "say.note.uniformTree", {
        regions: methods.regions ?? "",
      }),
    }),
    say(inRounds ? "say.note.rounds" : "say.note.run", {
      visits: count(visitsInRound(methods.districts)),
      chains: chains.length,
      starts: distinct(chains.map((chain) => start(chain.start))),
      steps: count(chains.reduce((total, chain) => total + chain.steps, 0)),
      burnIn: count(methods.burnIn),
      samples: count(report.samples),
      counting: say(methods.acceptedOnly ? "say.note.acceptedOnly" : "say.note.allSteps"),
      seeds: distinct(chains.map((chain) => String(chain.seed))),
    }),
    isInterrupted(report) && say("say.note.interrupted"),
    report.samples > 0 &&
      say(report.converged ? "say.note.converged" : "say.note.unconverged", {
        rHat: decimal(locale, report.rHat, 3),
        effective: count(report.effectiveSamples),
      }),
    rangeNote(report, say, locale),
    floorSentence(report, say, locale),
    say("say.note.version", { version: methods.version }),
  ]
    .filter(Boolean)
    .join(" ");
}
