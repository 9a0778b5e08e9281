import { InputError } from "../engine/errors.js";
import type { Plan } from "../engine/model.js";
import { filesRead } from "../engine/report/read.js";
import { inadmissibleWarning } from "../engine/report/warnings.js";
import { readingOf, type PlanChoice } from "../engine/study/plans.js";
import type { RunKind } from "../engine/study/runs/kinds.js";
import type { Study } from "../engine/study/study.js";
import { checkContinuable, howToContinue, toContinue } from "./continuing.js";
import { stoppable } from "./interrupting.js";
import { checkContents, checkPlaces, parseOutputs, writeOutputs, type Offer } from "./outputs.js";
import { networkText } from "./reports/network.js";
import { optimizeText } from "./reports/optimize.js";
import { sections } from "./reports/parts.js";
import { readText } from "./reports/read.js";
import { sampleText } from "./reports/sample.js";
import { scoreText } from "./reports/score.js";
import { sensitivityText } from "./reports/sensitivity.js";
import { withStudy, type StudyFlags } from "./session.js";
import { printable } from "./terminal.js";

export type Flags = StudyFlags & {
  json?: boolean;
  out?: string[];
  figure?: string[];
  lang?: string;
  pick?: string;
  continue?: string;
};

interface Outcome {
  /** What `--json` prints. */
  report: object;
  text: string;
  warnings?: readonly string[];
  plan?: Plan;
}

export interface Task extends Offer {
  summary: string;
  /** The run that it makes. */
  kind: RunKind | null;
  run(study: Study, pick?: PlanChoice): Promise<Outcome>;
}

const PLAN_FILES = {
  ".csv": "plan.csv",
  ".geojson": "plan.geojson",
  ".parquet": "plan.parquet",
  ".geoparquet": "plan.geoparquet",
} as const;

export const COMMANDS = {
  network: {
    summary: "persistence, ε and the network",
    kind: null,
    formats: {
      ".geojson": "network.geojson",
      ".csv": "network.csv",
      ".arrow": "network.arrow",
      ".parquet": "network.parquet",
      ".geoparquet": "network.geoparquet",
      ".json": "graph.json",
    },
    figure: "network",
    async run(study) {
      const report = await study.network();
      return { report, text: networkText(report, study.analysis!.stages.bars!) };
    },
  },
  score: {
    summary: "the scores of one plan",
    kind: null,
    formats: PLAN_FILES,
    figure: "network",
    async run(study, pick) {
      const { reference, planColumns } = study.analysis!.dataset;
      const guess = !pick && !reference && planColumns.length === 1 ? planColumns[0] : undefined;
      const plan = await study.plan(pick ?? guess);
      const report = await study.score(plan);
      return {
        report,
        text: scoreText(report, study.analysis!),
        warnings: [
          ...(guess ? [`No --plan was given, so the column ${guess} is scored.`] : []),
          ...inadmissibleWarning(report),
        ],
        plan,
      };
    },
  },
  sample: {
    summary: "an ensemble and the verdict on the reference plan",
    kind: "sample",
    formats: {
      ".arrow": "samples.arrow",
      ".csv": "samples.csv",
      ".parquet": "samples.parquet",
      ".geojson": "network.geojson",
      ".geoparquet": "network.geoparquet",
    },
    named: ["range.csv", "splits.csv", "splits.geojson", "joins.csv", "towns.csv", "counties.csv"],
    figure: "histogram",
    async run(study) {
      const report = await study.sample();
      return { report, text: sampleText(report, study.snapshot!.dataset), warnings: report.warnings };
    },
  },
  optimize: {
    summary: "the admissible plan with the fewest cuts that it can find",
    kind: "optimize",
    formats: PLAN_FILES,
    figure: "network",
    async run(study) {
      const report = await study.optimize();
      const plan = await study.plan("optimized");
      return { report, text: optimizeText(report, study.analysis!), warnings: report.warnings, plan };
    },
  },
  sensitivity: {
    summary: "the verdict across percentile, θ, κ and cut rule",
    kind: "sensitivity",
    formats: { ".csv": "sensitivity.csv" },
    figure: "sensitivity",
    async run(study) {
      const report = await study.sensitivity();
      return { report, text: sensitivityText(report, study.analysis!) };
    },
  },
} satisfies Record<string, Task>;

/** "2:15000" is the plan of chain 2 after that step. Anything else is a name, a column or a file. */
function parsePick(text: string): PlanChoice {
  const [, chain, step] = /^(\d+):([\d,_]+)$/.exec(text.trim()) ?? [];
  if (chain) return { chain: Number(chain), step: Number(step.replace(/[,_]/g, "")) };
  if (!/^[-\d.,]*:[-\d.,]*$/.test(text.trim())) return text;
  throw new InputError(`There is no plan "${text}".`, "Give --pick a chain and a step, such as 0:5000.");
}

export async function runCommand(task: Task, flags: Flags): Promise<void> {
  const { json, out = [], figure = [], lang, pick, continue: carryOn, ...given } = flags;
  const options = carryOn === undefined ? given : toContinue(carryOn, given);
  const choice = pick === undefined ? undefined : parsePick(pick);
  const outputs = parseOutputs(task, out, figure);
  await checkPlaces(outputs, { ...options, pick });
  await withStudy(
    options,
    async (study, progress) => {
      await checkContents(outputs, study, task.kind);
      if (carryOn !== undefined) checkContinuable(carryOn, study);
      const work = async (): Promise<Outcome> => {
        if (carryOn !== undefined) await study.sample({ continue: true });
        return task.run(study, choice);
      };
      const outcome = await (task.kind ? stoppable(study, work) : work());
      const { warnings = [], plan } = outcome;
      const picked = plan && readingOf(plan);
      const files = filesRead([...study.snapshot!.dataset.recognised, ...(picked?.recognised ?? [])]);
      const report = { ...outcome.report, files };
      const text = sections(outcome.text, readText(files));
      progress.warn([...(picked?.warnings ?? []), ...warnings]);
      progress.end();
      process.stdout.write(`${json ? JSON.stringify(report, null, 2) : printable(text)}\n`);
      await writeOutputs(outputs, study, { report, plan, lang });
      if (task.kind === "sample" && study.jobs.of("sample")?.unfinished)
        process.stderr.write(`${printable(howToContinue(outputs))}\n`);
    },
    task !== COMMANDS.network,
  );
}
