import { axisX, gridY, line, plot, ruleY, text, type Markish } from "@observablehq/plot";

const STEPS: (() => Markish)[] = [
  () => null,
  () => [ruleY([0]), line([0, 1], { x: Number, y: Number, z: String, stroke: () => "red" })],
  () => [axisX([0, 1]), gridY([0, 1]), text(["0"], { frameAnchor: "top" })],
];

let hasBegun = false;

/** A page's first chart takes three times as long as the others, so Plot's code is run in parts while the page is idle. */
export function warmPlot(): void {
  if (hasBegun || typeof requestIdleCallback === "undefined") return;
  hasBegun = true;
  const run = (step: number): void => {
    plot({ x: { axis: null }, y: { axis: null }, marks: [STEPS[step]()] });
    if (step + 1 < STEPS.length) requestIdleCallback(() => run(step + 1));
  };
  requestIdleCallback(() => run(0));
}
