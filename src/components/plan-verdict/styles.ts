import { css } from "lit";

export const styles = css`
  :host {
    min-height: 30em;
  }
  .kicker {
    margin-bottom: 0.3em;
    color: var(--postal-accent);
    font-size: 0.87em;
    font-weight: 700;
  }
  .sentence {
    max-width: 44em;
    margin-bottom: 0.7em;
    font: 600 clamp(1.2em, 3.4cqi, 1.55em) / 1.3 var(--postal-heading-font, var(--postal-font));
    letter-spacing: -0.01em;
    text-wrap: pretty;
  }
  .chart {
    min-height: 84px;
  }
  .legend {
    margin-bottom: 1.2em;
  }
  .controls {
    column-gap: 1em;
  }
  .details {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 27em), 1fr));
    align-items: start;
    gap: 1.2em 2.5em;
  }
  .ranks {
    font-size: 0.93em;
  }
  .ranks tbody :is(th, td) {
    vertical-align: top;
  }
  .ranks td {
    white-space: nowrap;
  }
  .ranks .note {
    display: block;
  }
  .methods {
    padding: 0.7em 1em 0.9em;
    border-radius: 4px;
    background: var(--postal-surface);
    font-size: 0.87em;
    overflow-wrap: anywhere;
  }
  .methods > div {
    display: flex;
    align-items: center;
    gap: 0.8em;
    margin-bottom: 0.4em;
  }
  .methods strong {
    margin-inline-end: auto;
  }
  .methods :is(strong, button) {
    flex: none;
  }
`;
