/** What the charts that act as sliders share. */

/** The pointer's place across a chart, in the chart's own pixels. */
export function pointerX(event: MouseEvent, svg: SVGSVGElement): number {
  const { left, width } = svg.getBoundingClientRect();
  return ((event.clientX - left) * Number(svg.getAttribute("width"))) / width;
}

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

/** How many steps a key moves a slider, or 0 for a key that is left to the page. */
export function keySteps(event: KeyboardEvent): number {
  const steps = event.altKey || event.ctrlKey || event.metaKey ? 0 : (STEPS[event.key] ?? 0);
  if (steps) event.preventDefault();
  return steps;
}
