import { css, unsafeCSS, type CSSResult } from "lit";
import { controlStyles } from "./control-styles.js";
import { DARK, FONT, LIGHT, mapColours, type Colours } from "./colours.js";

export type { Colours };

function declarations(colours: Colours, declare: (name: string, colour: string) => string): CSSResult {
  let text = "";
  mapColours(colours, (name, colour) => (text += declare(name, colour)));
  return unsafeCSS(text);
}

// The host takes the page's value or the default under a private name, and the frame hands it on under the
// public one. So `var(--postal-text)` always resolves inside an element, and a page can set it anywhere above.
const defaults = (colours: Colours) =>
  declarations(colours, (name, colour) => {
    const fallback = name === "background" ? `var(--_page, ${colour})` : colour;
    return `--_${name}: var(--postal-${name}, ${fallback});`;
  });

const frameStyles = css`
  :host {
    ${defaults(LIGHT)}
    --_font: var(--postal-font, ${unsafeCSS(FONT)});
    display: block;
    box-sizing: border-box;
    container-type: inline-size;
    min-width: 0;
    width: 100%;
    width: -moz-available;
    width: -webkit-fill-available;
    width: stretch;
  }
  :host([data-scheme="dark"]) {
    ${defaults(DARK)}
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host([theme]) {
    background: var(--_background);
  }
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  .postal-probe {
    position: absolute;
    visibility: hidden;
    transition: color 1ms;
  }
  .postal-frame {
    all: initial;
    ${declarations(LIGHT, (name) => `--postal-${name}: var(--_${name});`)}
    --postal-font: var(--_font);
    display: block;
    position: relative;
    box-sizing: border-box;
    min-height: inherit;
    visibility: inherit;
    pointer-events: inherit;
    color: var(--postal-text);
    color-scheme: light;
    font: 400 var(--postal-font-size, 15px) / 1.45 var(--postal-font);
    font-variant-numeric: tabular-nums;
    overflow-wrap: break-word;
    -webkit-text-size-adjust: 100%;
  }
  :host([data-scheme="dark"]) .postal-frame {
    color-scheme: dark;
  }
  :host([theme]) {
    padding: 16px;
  }

  h2,
  h3,
  .title {
    margin: 0 0 0.2em;
    font: 700 1.3em / 1.22 var(--postal-heading-font, var(--postal-font));
    letter-spacing: -0.01em;
    text-wrap: pretty;
  }
  h3:not(.title) {
    font-size: 1em;
    letter-spacing: 0;
  }
  p,
  figure {
    margin: 0;
  }
  .subtitle {
    margin: 0 0 0.9em;
    max-width: 46em;
    color: var(--postal-muted);
  }
  .muted,
  .note {
    color: var(--postal-muted);
  }
  .note {
    font-size: 0.87em;
  }
  a {
    color: var(--postal-accent);
  }
  svg,
  canvas {
    max-width: 100%;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    margin: -1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .notice {
    margin: 0 0 0.8em;
    padding: 0.55em 0.8em;
    border-inline-start: 3px solid var(--postal-border);
    background: var(--postal-surface);
    font-size: 0.93em;
    overflow-wrap: anywhere;
  }
  .notice.warning {
    border-color: var(--postal-warning);
  }
  .notice.error {
    border-color: var(--postal-error);
  }

  .postal-state {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.7em;
    min-height: 11em;
    padding: 0.8em 1.5em;
    border-radius: 4px;
    background: var(--postal-surface);
    color: var(--postal-muted);
    text-align: center;
  }
  /* In a tall box the message stays near the top, where a phone shows it. */
  .postal-state::before,
  .postal-state::after {
    content: "";
    flex: 1;
  }
  .postal-state::before {
    max-height: 11em;
  }
  :host(:not([state="ready"])) .postal-frame {
    display: flex;
    flex-direction: column;
  }
  :host(:not([state="ready"])) .postal-state {
    flex: 1;
  }
  .postal-state p {
    max-width: 34em;
    overflow-wrap: anywhere;
  }
  .postal-state strong {
    color: var(--postal-text);
    font-size: 1.07em;
  }
  .postal-glyph {
    width: 64px;
    height: 40px;
    fill: var(--postal-muted);
    stroke: var(--postal-border);
    stroke-width: 1.5;
  }
  .postal-glyph circle {
    stroke: none;
  }
  .postal-failed .postal-glyph path + path {
    stroke: var(--postal-error);
    stroke-dasharray: 3 3;
  }
  [aria-busy="true"] .postal-glyph {
    animation: postal-pulse 0.9s ease-in-out infinite alternate;
  }
  :host([state="ready"]) .postal-frame[aria-busy="true"]::before {
    content: "";
    position: absolute;
    inset: -4px 0 auto;
    height: 2px;
    background: var(--postal-accent);
    animation: postal-pulse 0.6s ease-in-out infinite alternate;
  }
  @keyframes postal-pulse {
    to {
      opacity: 0.3;
    }
  }

  .postal-footer {
    margin-top: 0.9em;
    padding-top: 0.3em;
    border-top: 1px solid var(--postal-grid);
    font-size: 0.83em;
  }
  .postal-footer-line {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 1.2em;
  }
  .postal-source {
    flex: 1 1 24em;
    padding: 0.3em 0;
    color: var(--postal-muted);
  }
  .postal-panel {
    margin: 0.5em 0 0;
    font-size: 1.08em;
  }

  @media (prefers-reduced-motion: reduce) {
    .postal-frame,
    .postal-frame::before,
    .postal-frame * {
      animation: none !important;
      transition: none !important;
    }
  }
  @media (forced-colors: active) {
    .postal-state,
    .notice {
      border: 1px solid;
    }
    .swatch,
    canvas,
    svg {
      forced-color-adjust: none;
    }
  }
`;

/**
 * What every element starts from. Classes: `title`, `subtitle`, `note`, `muted`, `notice` (with `warning` or
 * `error`), `controls`, `legend`, `swatch`, `scroll`, `number`, `visually-hidden`; on buttons, `primary` and `quiet`.
 */
export const baseStyles = css`
  ${frameStyles}
  ${controlStyles}
`;
