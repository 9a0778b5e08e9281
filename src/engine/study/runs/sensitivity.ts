import { BUDGET_BLOCKS } from "../../ensemble/schedule.js";
import { InputError, isInputError } from "../../errors.js";
import type { SampleReport, SensitivityReport, SensitivityRow, VariedSetting } from "../../results.js";
import type { Settings } from "../../settings.js";
import type { Analysis } from "../analysis/analysis.js";
import { partOf, type Control } from "./job.js";
import type { Kind } from "./kind.js";
import { analyse } from "../analysis/pipeline.js";
import { Sampling, SECOND_BUDGET_BLOCKS } from "../ensemble/sampling.js";

const VALUES: Record<VariedSetting, (number | string)[]> = {
  percentile: [50, 75, 90, 95, 100],
  tolerance: [0.01, 0.02, 0.05, 0.1],
  compactnessSlack: [0, 0.05, 0.2, 1],
  cutRule: ["crossing", "endpoints"],
};

/** The other settings are run less finely than the study's own. */
const PRECISION = 0.02;

const UNKNOWN = { cutEdges: null, admissible: null, mean: null, shareBelow: null, shareTied: null };

/** The rows that make a difference to this study. */
function emptyRows({ settings, network, graph, stages, cutRule }: Analysis): SensitivityRow[] {
  const own: Record<VariedSetting, number | string | null | false> = {
    percentile: network !== null && network.percentile,
    tolerance: settings.tolerance,
    compactnessSlack:
      graph.measured && (settings.compactnessFloor === null ? settings.compactnessSlack : null),
    cutRule: !!stages.candidates?.crossing && cutRule,
  };
  return (Object.keys(VALUES) as VariedSetting[]).flatMap((setting) => {
    const mine = own[setting];
    if (mine === false) return [];
    const values = [...new Set([...VALUES[setting], ...(mine === null ? [] : [mine])])];
    return values
      .sort((a, b) => (a < b ? -1 : 1))
      .map((value) => ({
        setting,
        value,
        current: value === mine,
        ...UNKNOWN,
        shareInterval: null,
        standing: null,
        converged: false,
        error: null,
      }));
  });
}

function varied(settings: Settings, { setting, value }: SensitivityRow): Settings {
  return {
    ...settings,
    ...(setting === "percentile" && { epsilon: null }),
    ...(setting === "compactnessSlack" && { compactnessFloor: null }),
    precision: Math.max(settings.precision, PRECISION),
    [setting]: value,
  };
}

function figures(report: SampleReport): Partial<SensitivityRow> {
  if (report.samples === 0) return { error: "The run was stopped before its first sample." };
  const { reference, mean, shareBelow, shareTied, shareInterval, standing, converged } = report;
  const { cutEdges, admissible } = reference!;
  return { cutEdges, admissible, mean, shareBelow, shareTied, shareInterval, standing, converged };
}

/** The verdict under other settings, one changed at a time. */
export class Varying {
  report: SensitivityReport | null = null;

  /** @param known The study's finished report, which saves running its own settings again. */
  constructor(
    private readonly analysis: Analysis,
    private readonly known: SampleReport | null,
  ) {}

  async run(control: Control): Promise<SensitivityReport> {
    const { analysis, known } = this;
    if (analysis.referenceScore?.districts.length !== analysis.problem().rules.districts) {
      throw new InputError(
        "A sensitivity analysis needs a reference plan with the ensemble's number of districts.",
        "Give --plan, and leave out --districts.",
      );
    }
    let rows = emptyRows(analysis);
    this.report = { rows };
    const others = rows.filter((row) => !row.current);
    let done = 0;
    let steps = 0;
    const sample = async (variant: Analysis, budget: number): Promise<SampleReport> => {
      const before = steps;
      const part = partOf(control, (progress, taken) =>
        control.tell((done + progress) / (others.length + 1), (steps = before + taken)),
      );
      return (await new Sampling(variant).sample(part, budget)).report;
    };
    const fill = (which: (row: SensitivityRow) => boolean, result: Partial<SensitivityRow>): void => {
      rows = rows.map((row) => (which(row) ? { ...row, ...result } : row));
      this.report = { rows };
      done++;
      control.announce();
    };

    fill((row) => row.current, figures(known ?? (await sample(analysis, BUDGET_BLOCKS))));
    for (const other of others) {
      if (control.interruption()) {
        fill((row) => row === other, { error: "The run was stopped before this setting." });
        continue;
      }
      let result: Partial<SensitivityRow>;
      try {
        const variant = await control.step((signal) =>
          analyse(analysis.stages, varied(analysis.settings, other), signal),
        );
        result = figures(await sample(variant, SECOND_BUDGET_BLOCKS));
      } catch (error) {
        if (!isInputError(error)) throw error;
        result = { error: error.message };
      }
      fill((row) => row === other, result);
    }
    return this.report;
  }
}

export const sensitivity: Kind<Varying, SensitivityReport> = {
  create: (analysis, sampled) => new Varying(analysis, sampled),
  save: ({ report }, { status }) => (status === "done" ? report : null),
  reopen: (analysis, report) => ({ run: Object.assign(new Varying(analysis, null), { report }), steps: 0 }),
};
