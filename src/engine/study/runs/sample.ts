import { InputError } from "../../errors.js";
import type { SavedEnsemble } from "../../saved/saved.js";
import { samplerRevisionOf } from "../ensemble/replaying.js";
import { Sampling } from "../ensemble/sampling.js";
import type { Kind } from "./kind.js";

export const sample: Kind<Sampling, SavedEnsemble> = {
  create: (analysis) => new Sampling(analysis),
  carryOn: (run) => (run.unfinished ? new Sampling(run.analysis, run) : null),

  save(run, { status }) {
    if (status === "running" || status === "paused") {
      throw new InputError(
        "The study cannot be saved while its sampling is unfinished.",
        "Let it end, stop it, or reset it.",
      );
    }
    if (status !== "done") return null;
    const { chains, warnings, report, unfinished } = run;
    return { samplerRevision: samplerRevisionOf(run), chains, warnings, report: report!, unfinished };
  },

  reopen: (analysis, { chains, warnings, report, unfinished }) => ({
    run: Object.assign(new Sampling(analysis), { chains, warnings, report, unfinished }),
    steps: chains.reduce((steps, { state }) => steps + state.step, 0),
  }),
};
