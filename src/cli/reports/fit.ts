import type { Dataset, Plan } from "../../engine/model.js";
import { fitSentences } from "../../engine/report/fit.js";
import { FIT } from "../../engine/report/phrases/fit.js";
import type { ScoreReport } from "../../engine/results.js";
import { paragraph } from "../terminal.js";

const say = (key: keyof typeof FIT, values: Record<string, string | number> = {}): string =>
  FIT[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));

/** Which plan was scored, of when, and what fitting it to whole units changed. Empty where there is nothing to say. */
export function fitText(score: ScoreReport | null, { reference }: Pick<Dataset, "reference">): string {
  const enacted: Plan["enacted"] = score?.name === reference?.name ? reference?.enacted : null;
  const sentences = [
    ...(enacted ? [`Plan: ${score!.name}.`, say("say.plan.vintage", { year: enacted.year })] : []),
    ...(score ? fitSentences(score, say, (count) => `${count} more`) : []),
  ];
  return sentences.length > 0 ? paragraph(sentences.join(" ")) : "";
}
