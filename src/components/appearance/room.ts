/**
 * The height that each element keeps in every state, so that the text below it does not move. The elements'
 * styles and `reserve.css`, which serves until the script has run, are both made from this table.
 */
import { unsafeCSS, type CSSResult } from "lit";

/** A map's height follows the width and not the data, so that it is known before anything has loaded. */
export const MAP_HEIGHT = "var(--postal-map-height, clamp(260px, 66cqw, 600px))";

/** The element's least width for each of its heights, in pixels. */
const WIDTHS = [0, 325, 375, 440, 520, 600, 680, 800, 900];

/** In ems, a map apart: what the Iowa example needs in English, in a wide typeface. */
// prettier-ignore
const ROOMS: Record<string, { ems: number[]; mapped?: true; still?: number }> = {
  "postal-network": { ems: [32, 31, 28, 25, 20, 17, 17, 17, 17], mapped: true, still: 3 },
  "ensemble-map": { ems: [34, 31, 28, 26, 23, 19, 19, 19, 18], mapped: true, still: 2 },
  "plan-editor": { ems: [44, 42, 41, 38, 34, 26, 25, 25, 25], mapped: true },
  "plan-sampler": { ems: [94, 91, 89, 89, 85, 61, 57, 56, 55] },
  "cut-edge-histogram": { ems: [48, 46, 45, 45, 41, 40, 40, 40, 40] },
  "plan-verdict": { ems: [67, 65, 60, 55, 51, 51, 42, 38, 36] },
  "persistence-barcode": { ems: [81, 79, 78, 78, 71, 43, 41, 41, 40] },
  "plan-scorecard": { ems: [53, 50, 49, 49, 49, 48, 32, 31, 30] },
  "verdict-range": { ems: [42, 40, 38, 36, 35, 34, 33, 33, 33] },
  "split-places": { ems: [46, 44, 42, 38, 36, 36, 32, 31, 31] },
  "town-finder": { ems: WIDTHS.map(() => 5.5) },
  "plan-comparison": { ems: WIDTHS.map(() => 36) },
  "postal-story": { ems: [60, 60, 60, 60, 60, 60, 60, 60, 60] },
  "plan-sensitivity": { ems: [60, 60, 58, 56, 51, 50, 50, 48, 48] },
};

/** `selector` gives the box to size, for a host that has these attributes. */
function rules(tag: string, selector: (attributes: string) => string): string {
  const { ems, mapped, still } = ROOMS[tag];
  const steps = WIDTHS.map(
    (width, i) => `@container (width >= ${width}px) { ${selector("")} { --_room: ${ems[i]}em } }`,
  );
  const height = `calc(var(--_room) - var(--_spared, 0em) + ${mapped ? MAP_HEIGHT : "0px"})`;
  return [
    ...steps,
    `${selector("")} { min-height: var(--postal-min-height, ${height}) }`,
    ...(still ? [`${selector('[controls="none"]')} { --_spared: ${still}em }`] : []),
  ].join("\n");
}

/** An element's styles for keeping its room. What it does not fill is left above the source line. */
export function room(tag: string): CSSResult {
  return unsafeCSS(`
    ${rules(tag, (attributes) => `${attributes && `:host(${attributes})`} .postal-frame`)}
    .postal-frame { display: flex; flex-direction: column }
    .postal-empty { flex: 1 }
    .postal-footer { margin-top: auto }
    .postal-frame > :has(+ .postal-footer) { margin-bottom: 0.9em }`);
}

/** The text of `reserve.css`. */
export function reserveSheet(): string {
  const tags = Object.keys(ROOMS);
  const waiting = `:where(${tags.join(", ")}):not(:defined, [hidden])`;
  const spacer = 'content: ""; display: block; font-size: var(--postal-font-size, 15px)';
  return [
    `${waiting} { display: block; box-sizing: border-box; width: 100%; container-type: inline-size }`,
    `${waiting}[theme] { padding: 16px }`,
    `${waiting}:empty::before { ${spacer} }`,
    // A baked element holds a picture for readers without scripts.
    `@media (scripting: enabled) { ${waiting}:has(> noscript)::before { ${spacer} } }`,
    ...tags.map((tag) => rules(tag, (attributes) => `${tag}${attributes}::before`)),
  ].join("\n");
}
