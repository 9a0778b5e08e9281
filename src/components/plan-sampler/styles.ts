import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("plan-sampler")}
  .fields {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.6em 0.8em;
  }
  .fields label {
    display: grid;
    flex: 1 1 6.6em;
    gap: 0.15em;
    min-width: 0;
  }
  .fields span {
    color: var(--postal-muted);
    font-size: 0.83em;
  }
  .fields :is(select, [type="number"]) {
    width: 100%;
    min-width: 0;
    height: 2.3em;
  }
  .fields :is(.method, .start, .regions, .search) {
    flex-basis: 11em;
  }
  details .fields :is(.start, .regions, .search) {
    min-width: min(16em, 100%);
  }
  .fields :is(.method, .network) {
    flex-basis: 8.4em;
  }
  .fields .seed {
    flex: 0.3 1 4em;
  }
  .fields .switch {
    display: flex;
    flex-basis: 13em;
    align-items: center;
    gap: 0.4em;
    min-height: 2.3em;
  }
  ::placeholder {
    color: var(--postal-muted);
  }
  [aria-invalid="true"] {
    border-color: var(--postal-error);
    box-shadow: 0 0 0 1px var(--postal-error);
  }
  details {
    margin: 0.4em 0 0.6em;
  }
  summary {
    width: fit-content;
    padding: 0.3em 0;
    color: var(--postal-accent);
    font-size: 0.87em;
    font-weight: 600;
  }
  details .note {
    margin-top: 0.6em;
  }
  .controls .progress {
    flex-basis: 9em;
  }
  [part="reset-button"] {
    margin-inline-end: 0.4em;
  }

  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
    gap: 1em 24px;
    margin: 1.2em 0 0.9em;
  }
  .map,
  .chart {
    height: 260px;
  }
  .pair > :first-child figcaption {
    text-align: center;
  }
  .chart + figcaption {
    margin-top: 0.5em;
  }
  .trace {
    display: flex;
    flex-direction: column;
    min-height: calc(260px + 5.2em);
  }
  .unmapped .pair {
    grid-template-columns: minmax(0, 1fr);
  }
  .unmapped .pair > :first-child .map {
    display: none;
  }

  .diagnostics {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 0.5em 1em;
    margin: 0;
  }
  dd {
    margin: 0;
    font-weight: 600;
  }
  .diagnostics,
  .row {
    padding: 0.6em 0;
    border-top: 1px solid var(--postal-grid);
  }
  .row {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    min-height: 3.6em;
  }
  .row button {
    flex: none;
  }
  .row strong {
    white-space: nowrap;
  }
  .results {
    margin-bottom: 0;
  }
  table + table {
    margin-top: 1em;
  }

  @container (width < 600px) {
    .pair {
      grid-template-columns: minmax(0, 1fr);
    }
    .map {
      height: 170px;
    }
    .trace {
      min-height: calc(260px + 9.2em);
    }
    .fields :is(.start, .regions, .search) {
      flex-basis: 100%;
    }
    .fields label:not(.start, .regions, .search, .switch) {
      flex: 1 1 40%;
    }
    .diagnostics {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .row {
      font-size: 0.93em;
    }
  }
`;
