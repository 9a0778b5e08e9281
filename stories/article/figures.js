/** Starts the sampling, and keeps the figures in the prose equal to those in the graphics. */
import { setStrings } from "/dist/traveling-mailman.js";

const whole = (x) => x?.toLocaleString("en-US", { maximumFractionDigits: 0 });
const percent = (x) => x?.toLocaleString("en-US", { style: "percent", maximumFractionDigits: 1 });
const kilometres = (metres) => metres && `${(metres / 1000).toFixed(1)} km`;

const STANDINGS = {
  low: "That is unusually few cuts: outside the middle 95% of the maps.",
  nearLow: "That is too close to the low end to say whether it is unusual.",
  ordinary: "That is within the middle 95% of the maps, so on this count it is not unusual.",
  nearHigh: "That is too close to the high end to say whether it is unusual.",
  high: "That is unusually many cuts: outside the middle 95% of the maps.",
};

function standing({ results: { sample }, runs, error }) {
  if (sample?.stopped) return STANDINGS[sample.standing] ?? "This run gives no verdict.";
  const isHalted = error || runs.sample.error || runs.sample.status === "paused";
  return isHalted ? "Sampling has stopped, so there is no verdict yet." : "Drawing maps…";
}

function firmness(range) {
  if (!range) return "";
  const [low, high] = range.shareBelow.map((share) => `${Math.round(100 * share)}%`);
  return `With the data varied, the share runs from ${low} to ${high}, and the verdict is ${range.firm ? "firm" : "not firm"}.`;
}

setStrings("en", { "map.referencePlan": "the enacted map" });

const [iowa, scale, paper] = ["iowa", "scale", "paper"].map((id) => document.getElementById(id).study);

function figures() {
  const { network, reference, sample } = iowa.results;
  // Neither a run that goes on nor one that has not converged is quoted.
  const final = sample?.stopped && sample.converged ? sample : null;
  const explored = scale.results.network ?? network;
  const flips = paper.results.sample?.stopped ? paper.results.sample.chains : [];
  return {
    points: whole(network?.points),
    epsilon: kilometres(network?.epsilon),
    metres: network && `${whole(network.epsilon)} m`,
    links: whole(network?.edges),
    cuts: whole(reference?.cutEdges),
    tolerance: percent(iowa.settings.tolerance),
    mean: whole(final?.mean),
    share: percent(final?.shareBelow),
    recom: iowa.settings.method === "recom" ? percent(final?.shareBelow) : "not run",
    standing: standing(iowa),
    firmness: firmness(final?.range),
    "scale.epsilon": kilometres(explored?.epsilon),
    "scale.links": whole(explored?.edges),
    "paper.fromEnacted": percent(flips.find(({ start }) => start === "reference")?.shareBelow),
  };
}

function fill() {
  const values = figures();
  for (const element of document.querySelectorAll("[data-figure]")) {
    const text = values[element.dataset.figure] ?? "…";
    if (element.textContent !== text) element.textContent = text;
  }
}

for (const study of [iowa, scale, paper]) study.addEventListener("change", fill);
fill();
// The elements show a failure, and a reader who resets the run ends this promise.
iowa.sample().catch(() => {});
