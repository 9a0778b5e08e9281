import type { Dataset, Plan } from "../model.js";
import type { ScoreReport } from "../results.js";
import { decimal } from "./numbers.js";
import type { FIT } from "./phrases/fit.js";

type Say = (key: keyof typeof FIT, values?: Record<string, string | number>) => string;

/** A sentence names this many districts. */
const NAMED = 6;

/** A plan's name in the reader's language, with its vintage where it is an enacted one. */
export function planTitle(
  { name, enacted }: Pick<Plan, "name" | "enacted">,
  place: Dataset["place"],
  say: Say,
): string {
  if (!enacted || place === null) return name;
  return say(`say.plan.${enacted.chamber}`, { place, year: enacted.year, congress: enacted.congress ?? "" });
}

/**
 * What fitting changed, a sentence for each kind of change. Empty for a plan that was given unit by unit.
 * @param more Words for the districts that a list leaves out.
 */
export function fitSentences(
  { fit, cutEdges }: ScoreReport,
  say: Say,
  more: (count: number) => string,
  locale = "en-US",
): string[] {
  if (!fit) return [];
  const { by, splitUnits, cutEdgesOnShapes } = fit;
  const about = (kind: "broken" | "unbalanced" | "ragged", ids: string[]): string[] => {
    const shown = ids.length > NAMED + 1 ? [...ids.slice(0, NAMED), more(ids.length - NAMED)] : ids;
    const districts = new Intl.ListFormat(locale.startsWith("en") ? "en-GB" : locale).format(shown);
    return ids.length === 0
      ? []
      : [say(ids.length === 1 ? `say.fit.${kind}.single` : `say.fit.${kind}`, { districts })];
  };
  const split =
    splitUnits === 0 ? "say.fit.whole" : splitUnits === 1 ? "say.fit.split.single" : "say.fit.split";
  return [
    say(split, { count: decimal(locale, splitUnits), rule: say(`say.fit.by.${by}`) }),
    ...(cutEdgesOnShapes === null
      ? []
      : [
          say("say.fit.lines", {
            onShapes: decimal(locale, cutEdgesOnShapes),
            fitted: decimal(locale, cutEdges),
          }),
        ]),
    ...about("broken", fit.brokenByFitting),
    ...about("unbalanced", fit.unbalancedByFitting),
    ...about("ragged", fit.raggedByFitting),
  ];
}
