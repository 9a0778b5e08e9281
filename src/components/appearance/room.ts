/**
 * The height that each element keeps in every state, so that the text below it does not move. The elements'
 * styles and `reserve.css`, which serves until the script has run, are both made from this table.
 */
import { unsafeCSS, type CSSResult } from "lit";

/** A map's height follows the width and not the data, so that it is known before anything has loaded. */
export const MAP_HEIGHT = "var(--postal-map-height, clamp(260px, 66cqw, 600px))";

/** The element's least width for each of its heights, in pixels. */
const WIDTHS = [0, 325, 375, 440, 520, 600, 680, 800, 900];

/** In ems, a map apart: what the Iowa example needs in English, in a wide typeface. `reader` where that mode needs less. */
// prettier-ignore
const ROOMS: Record<string, { ems: number[]; reader?: number[]; mapped?: true; still?: number }> = {
  "postal-network": { ems: [32, 31, 28, 25, 20, 19, 18, 17, 17], mapped: true, still: 3 },
  "ensemble-map": { ems: [34, 31, 28, 26, 23, 19, 19, 19, 18], mapped: true, still: 2 },
  "plan-editor": { ems: [44, 42, 41, 38, 34, 26, 25, 25, 25], mapped: true },
  "plan-sampler": { ems: [98, 96, 91, 90, 88, 65, 59, 58, 56], reader: [65, 63, 60, 59, 58, 40, 38, 38, 38] },
  "cut-edge-histogram": { ems: [53, 52, 48, 46, 46, 43, 42, 42, 42], reader: [44, 42, 41, 40, 40, 37, 35, 35, 35] },
  "plan-verdict": { ems: [76, 72, 69, 64, 58, 56, 48, 44, 42], reader: [37, 34, 34, 30, 30, 30, 30, 28, 26] },
  "persistence-barcode": { ems: [81, 81, 78, 78, 75, 44, 43, 41, 41] },
  "plan-scorecard": { ems: [54, 54, 50, 49, 49, 49, 36, 31, 31] },
  "verdict-range": { ems: [39, 37, 36, 35, 34, 32, 30, 29, 29] },
  "split-places": { ems: [53, 50, 44, 40, 39, 38, 35, 31, 31] },
  "town-finder": { ems: WIDTHS.map(() => 5.5) },
  "plan-comparison": { ems: WIDTHS.map(() => 36) },
  "postal-story": { ems: WIDTHS.map(() => 60) },
  "plan-sensitivity": { ems: [60, 60, 58, 56, 51, 50, 50, 48, 48] },
};

/** `selector` gives the box to size, for a host that has these attributes, and `forReader` that box in the reader's mode. */
function rules(tag: string, selector: (attributes: string) => string, forReader: string): string {
  const { ems, reader, mapped, still } = ROOMS[tag];
  const steps = WIDTHS.map((width, i) => {
    const less = reader ? `${forReader} { --_room: ${reader[i]}em }` : "";
    return `@container (width >= ${width}px) { ${selector("")} { --_room: ${ems[i]}em } ${less} }`;
  });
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
    ${rules(tag, (attributes) => `${attributes && `:host(${attributes})`} .postal-frame`, ".postal-frame.reader")}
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
    ...tags.map((tag) =>
      rules(
        tag,
        (attributes) => `${tag}${attributes}::before`,
        `${tag}[reader]:not([reader="false"])::before`,
      ),
    ),
  ].join("\n");
}
