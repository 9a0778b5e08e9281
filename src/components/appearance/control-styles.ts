import { css } from "lit";

/** Buttons, fields, tables and legends. `:where` keeps the rules easy for an element to override. */
export const controlStyles = css`
  :focus-visible {
    outline: 2px solid var(--postal-accent);
    outline-offset: 2px;
  }
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
  }
  button,
  select,
  textarea,
  input:where(:not([type="range"], [type="checkbox"], [type="radio"], [type="file"])) {
    min-height: 2.3em;
    max-width: 100%;
    margin: 0;
    padding: 0.3em 0.6em;
    border: 1px solid var(--postal-border);
    border-radius: 4px;
    background: var(--postal-background);
    color: var(--postal-text);
    font: inherit;
  }
  button {
    padding-inline: 0.9em;
    font-weight: 600;
    cursor: pointer;
    touch-action: manipulation;
  }
  button:where(:hover:enabled) {
    border-color: var(--postal-text);
  }
  button.primary,
  button:where([aria-pressed="true"]) {
    border-color: var(--postal-text);
    background: var(--postal-text);
    color: var(--postal-background);
  }
  button.quiet {
    min-height: 28px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--postal-accent);
  }
  button.quiet:hover {
    text-decoration: underline;
  }
  button.quiet[aria-expanded]::after {
    content: "";
    display: inline-block;
    width: 0.42em;
    height: 0.42em;
    margin-inline: 0.5em 0.15em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    transform: translateY(-0.25em) rotate(45deg);
  }
  button.quiet[aria-expanded="true"]::after {
    transform: rotate(225deg);
  }
  :disabled {
    opacity: 0.45;
    cursor: default;
  }
  input,
  progress {
    accent-color: var(--postal-accent);
    font: inherit;
  }
  input:where([type="range"]) {
    min-height: 24px;
    margin: 0;
  }
  summary {
    cursor: pointer;
  }

  .scroll {
    position: relative;
    max-height: 24em;
    overflow: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font: inherit;
    color: inherit;
  }
  caption {
    padding-bottom: 0.4em;
    color: var(--postal-muted);
    text-align: start;
  }
  th,
  td {
    padding: 0.35em 0.5em;
    border-bottom: 1px solid var(--postal-grid);
    font-weight: 400;
    text-align: start;
  }
  :is(th, td):where(:first-child) {
    padding-inline-start: 0;
  }
  :is(th, td):where(:last-child) {
    padding-inline-end: 0;
  }
  :where(thead) th {
    border-color: var(--postal-border);
    color: var(--postal-muted);
    font-size: 0.87em;
    font-weight: 600;
    vertical-align: bottom;
  }
  :where(.scroll thead) th {
    position: sticky;
    top: 0;
    background: var(--postal-background);
  }
  .number {
    text-align: end;
  }

  .legend {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2em 1.2em;
    margin: 0.5em 0;
    padding: 0;
    font-size: 0.87em;
    list-style: none;
  }
  .legend > * {
    display: inline-flex;
    align-items: center;
    gap: 0.45em;
  }
  .swatch {
    flex: none;
  }
`;
