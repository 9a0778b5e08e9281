import { css } from "lit";

export const styles = css`
  .postal-frame {
    min-height: var(--postal-min-height, 5.5em);
  }
  .postal-state {
    min-height: 5.5em;
  }
  .field {
    position: relative;
    max-width: 26em;
    margin-top: 0.5em;
  }
  /* Below 16 pixels, phones zoom in on a field. */
  .field input {
    width: 100%;
    min-height: 44px;
    border-color: var(--postal-muted);
    font-size: max(1em, 16px);
  }
  input::placeholder {
    color: var(--postal-muted);
  }
  #options {
    position: absolute;
    inset: calc(100% + 4px) 0 auto;
    z-index: 3;
    margin: 0;
    padding: 0.2em 0;
    border: 1px solid var(--postal-border);
    border-radius: 4px;
    background: var(--postal-background);
    box-shadow: 0 2px 8px rgb(0 0 0 / 0.14);
    list-style: none;
  }
  /* The host is a stacking context, so the list would lie under the next element of the page. */
  :host(:focus-within) {
    position: relative;
    z-index: 3;
  }
  #options li {
    padding: 0.5em 0.7em;
    cursor: pointer;
  }
  #options :is(li:hover, [aria-selected="true"]) {
    background: var(--postal-surface);
  }
  #options [aria-selected="true"] {
    outline: 2px solid var(--postal-accent);
    outline-offset: -2px;
  }
  .answer p {
    max-width: 46em;
    margin-top: 0.6em;
  }
  .answer p + p {
    margin-top: 0.1em;
  }
  table {
    max-width: 46em;
    margin-top: 0.5em;
    font-size: 0.93em;
  }
  th.number {
    width: 34%;
  }
  td.number {
    line-height: 1.2;
  }
  .split {
    color: var(--postal-cut);
    font-weight: 600;
  }
  .bar {
    display: block;
    width: 100%;
    height: 4px;
    background: var(--postal-grid);
    fill: var(--postal-accent);
  }
  .actions {
    gap: 0 1.4em;
    margin-top: 0.3em;
    font-size: 0.93em;
  }
  [part="caveat"] {
    max-width: 53em;
  }
`;
