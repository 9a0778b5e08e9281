import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("plan-scorecard")}
  [part="fit"] {
    margin: 0.6em 0;
  }
  .tables {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1.6em 2.5em;
  }
  .summary {
    overflow-x: auto;
  }
  .summary ~ .note {
    margin-top: 0.6em;
  }
  .summary thead th {
    overflow-wrap: break-word;
  }
  .summary tr > :first-child {
    position: sticky;
    inset-inline-start: 0;
    background: var(--postal-background);
  }
  .summary tbody tr:first-child > * {
    font-weight: 700;
  }
  td {
    white-space: nowrap;
  }
  .broken {
    color: var(--postal-warning);
    font-weight: 700;
  }

  .plans {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 19em), 1fr));
    gap: 1.6em 2em;
  }
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 1em;
    margin-bottom: 0.3em;
  }
  .top > :first-child {
    display: grid;
    justify-items: start;
    overflow-wrap: anywhere;
  }
  .top [aria-disabled="true"] {
    color: var(--postal-muted);
    font-weight: 400;
    text-decoration: none;
    cursor: default;
  }
  .map {
    flex: none;
    width: 8em;
    height: 5.2em;
  }
  .plan table {
    font-size: 0.87em;
  }
  .plan thead th {
    font-size: 0.87em;
    line-height: 1.2;
  }
  .plan :is(th, td):not(:first-child) {
    padding-inline: 0.4em 0;
  }
  .plan tbody tr {
    cursor: pointer;
  }
  .plan tbody tr:hover,
  .chosen {
    background: var(--postal-surface);
  }
  .chosen > * {
    font-weight: 700;
  }
  .plan tbody th {
    padding: 0;
  }
  .plan tbody button {
    display: flex;
    align-items: center;
    gap: 0.5em;
    width: 100%;
    min-height: 2.1em;
    padding: 0 0.2em;
    border: 0;
    outline-offset: -2px;
    background: none;
    color: inherit;
    font-weight: inherit;
  }
  .plan .notice {
    margin: 0.6em 0 0;
    font-size: 0.87em;
  }
  .notice ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  @container (width >= 680px) {
    .single {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
  @container (width < 480px) {
    .summary {
      font-size: 0.87em;
    }
    .summary :is(th, td):not(:first-child) {
      padding-inline: 0.6em 0;
    }
    .summary tr > :first-child {
      padding-inline-end: 0;
    }
  }
`;
