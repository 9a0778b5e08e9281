import { InputError } from "../engine/errors.js";
import { inadmissibleWarning } from "../engine/report/warnings.js";
import type { StudyOptions } from "../engine/settings.js";
import { createStudy, type Study } from "../engine/study/study.js";
import { configure } from "../engine/worker/pool.js";
import { showProgress } from "./progress.js";
import { networkText, optimizeText, sampleText, scoreText, sensitivityText } from "./reports.js";
import { printable } from "./terminal.js";

export type Flags = StudyOptions & { json?: boolean; workers?: string };

interface Outcome {
  /** What `--json` prints. */
  report: object;
  text: string;
  warnings?: readonly string[];
}

export const COMMANDS = {
  network: {
    summary: "persistence, ε and the network",
    async run(study: Study): Promise<Outcome> {
      const report = await study.network();
      return { report, text: networkText(report, study.analysis!.stages.bars!) };
    },
  },
  score: {
    summary: "the scores of one plan",
    async run(study: Study): Promise<Outcome> {
      const report = await study.score();
      return { report, text: scoreText(report, study.analysis!), warnings: inadmissibleWarning(report) };
    },
  },
  sample: {
    summary: "an ensemble and the verdict on the reference plan",
    async run(study: Study): Promise<Outcome> {
      const report = await study.sample();
      return { report, text: sampleText(report), warnings: report.warnings };
    },
  },
  optimize: {
    summary: "the admissible plan with the fewest cuts that it can find",
    async run(study: Study): Promise<Outcome> {
      const report = await study.optimize();
      return { report, text: optimizeText(report, study.analysis!), warnings: report.warnings };
    },
  },
  sensitivity: {
    summary: "the verdict across percentile, θ, κ and cut rule",
    async run(study: Study): Promise<Outcome> {
      const report = await study.sensitivity();
      return { report, text: sensitivityText(report, study.analysis!) };
    },
  },
};

export type CommandName = keyof typeof COMMANDS;

export async function runCommand(name: CommandName, { json, workers, ...options }: Flags): Promise<void> {
  if (workers !== undefined) configure({ workers: /^\d+$/.test(workers) ? Number(workers) : NaN });
  if (options.percentile != null && options.epsilon != null) {
    throw new InputError("Both --percentile and --epsilon set the network's scale.", "Give one of them.");
  }
  const study = createStudy(options);
  const progress = showProgress(study);
  try {
    await study.ready();
    progress.warn(study.warnings);
    const { report, text, warnings = [] } = await COMMANDS[name].run(study);
    progress.warn(warnings);
    progress.end();
    process.stdout.write(`${json ? JSON.stringify(report, null, 2) : printable(text)}\n`);
  } finally {
    progress.end();
    study.reset();
  }
}
