/** Looks up a phrase and fills its `{name}` places. */
export type Say = (key: PhraseKey, values?: Record<string, string | number>) => string;

export type PhraseKey = keyof typeof PHRASES;

/** The words of the verdict and the methods note. The command and the elements share them. */
// prettier-ignore
export const PHRASES = {
  "say.measure.links": "{count} links between nearby points",
  "say.measure.standIn": "{count} links between nearby ZIP code locations (a stand-in for post offices)",
  "say.measure.adjacency": "{count} links between neighbouring units",
  "say.measure.links.single": "1 link between nearby points",
  "say.measure.standIn.single": "1 link between nearby ZIP code locations (a stand-in for post offices)",
  "say.measure.adjacency.single": "1 link between neighbouring units",
  "say.placed": "The reference plan{caveat} cuts {measure}; {share} of the sampled admissible plans cut fewer (95% interval {low} to {high}){ties}, {standing}.",
  "say.caveat": ", which is not itself admissible,",
  "say.ties": " and {tied} cut exactly as many",
  "say.under": "under {share}",
  "say.over": "over {share}",
  "say.standing.ordinary": "so it is not unusual among them",
  "say.standing.high": "so it cuts unusually many, beyond the middle 95% of them",
  "say.standing.low": "so it cuts unusually few, beyond the middle 95% of them",
  "say.standing.nearHigh": "which is too close to the top 2.5% to tell whether it is unusual",
  "say.standing.nearLow": "which is too close to the bottom 2.5% to tell whether it is unusual",
  "say.unplaced": "The sampled admissible plans cut {measure} on average (standard deviation {sd}); there is no reference plan of {districts} districts to place among them.",
  "say.obstacle.stuck": "There is no verdict: the chains cannot converge, because single flips can never move some units ({units}), so the result depends on where they start; sample with ReCom instead.",
  "say.obstacle.stuckApart": "There is no verdict: the chains disagree (R-hat {rHat}), because single flips can never move some units ({units}), so the result depends on where they start; sample with ReCom instead.",
  "say.obstacle.still": "There is no verdict: no chain has left its starting plan; loosen the population tolerance θ or the compactness rule κ, or use finer units.",
  "say.obstacle.disagree": "There is no verdict: the chains disagree (R-hat {rHat}, where under 1.01 is needed); {remedy}.",
  "say.obstacle.short": "There is no verdict: the samples are worth only {effective} independent plans, where 400 are needed; {remedy}.",
  "say.remedy.steps": "run more steps, or loosen θ or κ so that the chains move more freely",
  "say.remedy.recom": "sample with ReCom instead, or run more steps",
  "say.remedy.wait": "sampling has not finished",
  "say.more": "{count} more",

  "say.note.units": "Data: {units} units from {source}{table}.",
  "say.note.table": ", joined with {source}",
  "say.note.plan": "Reference plan: {source}.",
  "say.note.points": "Network: {points} points from {source}; {edges} links between those at most ε = {epsilon} m apart{scale}.",
  "say.note.standIn": "Network: {points} ZIP code locations from GeoNames, a stand-in for post offices; {edges} links between those at most ε = {epsilon} m apart{scale}.",
  "say.note.percentile": " (percentile {percentile} of the lengths of the Vietoris-Rips persistence bars in dimensions 0 and 1)",
  "say.note.crossing": "A link is cut when its straight segment passes through two or more districts.",
  "say.note.endpoints": "A link is cut when its ends lie in different districts.",
  "say.note.adjacency": "A link joins two neighbouring units, and is cut when they lie in different districts.",
  "say.note.rules": "Admissible plans have {districts} connected districts, each within θ = {tolerance} of the ideal population{compactness}.",
  "say.note.floor": " and with a Polsby-Popper score of at least {floor}{slack}",
  "say.note.slack": " (κ = {slack} below the reference plan's lowest)",
  "say.note.noFloor": ", with no compactness rule",
  "say.note.recom": "Sampler: ReCom, which picks two districts through a uniformly chosen adjacency cut edge, draws one {tree} and cuts a uniformly chosen balanced edge.",
  "say.note.uniformTree": "uniform spanning tree",
  "say.note.regionTree": "spanning tree that keeps the regions of {regions} whole where it can",
  "say.note.reversible": "Sampler: reversible ReCom with a Metropolis-Hastings step, whose target is the spanning-tree distribution.",
  "say.note.flip": "Sampler: single flips of a uniformly chosen unit to a uniformly chosen district.",
  "say.note.run": "Chains: {chains} (starts: {starts}), with {steps} proposals in all and a burn-in of {burnIn} each; {samples} samples, {counting}; seed {seeds}.",
  "say.note.allSteps": "a rejected step counting its plan again",
  "say.note.acceptedOnly": "of accepted steps only",
  "say.note.converged": "Rank-normalised split R-hat {rHat}, effective sample size {effective}. The interval covers Monte Carlo error only, not the choice of data, rules or sampler.",
  "say.note.unconverged": "Rank-normalised split R-hat {rHat}, effective sample size {effective}: the run has not converged, and its figures should not be quoted.",
  "say.note.version": "Computed with traveling-mailman {version}, after N. Colón Vargas, “The Traveling Mailman” (2024).",
  "say.start.reference": "the reference plan",
  "say.start.kmeans": "SRKMeans",
  "say.start.random": "random trees",

  "say.varied.none": "No setting has given a converged result, so nothing can be said about sensitivity.",
  "say.varied.same": "Across {count} settings, from {low} to {high} of the sampled plans cut fewer links than the reference plan, and {standing}{left}.",
  "say.varied.ordinary": "it is not unusual under any of them",
  "say.varied.high": "it cuts unusually many under all of them",
  "say.varied.low": "it cuts unusually few under all of them",
  "say.varied.mixed": "it is unusual, or too close to tell, under {count} of them",
  "say.varied.left": " (settings without a converged result: {count})",
} as const;

export const sayInEnglish: Say = (key, values = {}) =>
  PHRASES[key].replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
