import { css } from "lit";

export const styles = css`
  :host {
    min-height: 26em;
  }
  .postal-frame {
    min-height: 0;
  }
  :host([state="loading"]) .postal-frame {
    min-height: inherit;
  }
  /* The form shows its own failure, beside the controls that mend it. */
  .postal-frame:has(#failure) > .notice,
  .postal-frame:has(+ .rescue #failure) {
    display: none !important;
  }
  .rescue {
    margin-top: 1em;
  }
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1em;
  }
  .form > button {
    justify-self: start;
  }
  .form .notice {
    margin: 0;
  }

  .drop {
    display: grid;
    justify-items: center;
    gap: 0.5em;
    padding: 1.4em 1em;
    border: 1.5px dashed var(--postal-border);
    border-radius: 6px;
    background: var(--postal-surface);
    text-align: center;
  }
  .drop :is(p, .title) {
    max-width: 38em;
    margin: 0;
    text-wrap: balance;
  }
  .drop button {
    margin: 0.3em 0;
  }
  .over {
    border: 1.5px solid var(--postal-accent);
    box-shadow: 0 0 0 2px var(--postal-accent);
  }

  .files {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .files li > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 0.3em 1em;
    padding: 0.5em 0 0.9em;
    border-bottom: 1px solid var(--postal-grid);
  }
  .files :is(.notice, .fields, .read) {
    grid-column: 1 / -1;
  }
  .name,
  .read,
  .controls button {
    overflow-wrap: anywhere;
  }
  .name strong {
    margin-inline-end: 0.4em;
  }
  .name .note {
    display: inline-block;
  }
  .unused .name {
    color: var(--postal-muted);
  }

  .fields {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    align-items: end;
    gap: 0.6em 1em;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.15em;
  }
  .field > span,
  dt {
    color: var(--postal-muted);
    font-size: 0.87em;
  }
  .field > :is(select, input) {
    width: 100%;
    height: 2.3em;
    text-overflow: ellipsis;
  }
  ::placeholder {
    color: var(--postal-muted);
  }
  .asked > :is(select, input) {
    border-color: var(--postal-error);
  }
  .settings {
    display: grid;
    gap: 0.5em;
  }
  code {
    display: inline-block;
    font-size: 0.95em;
    user-select: all;
  }
  summary {
    width: fit-content;
    padding: 0.2em 0;
    color: var(--postal-accent);
    font-size: 0.93em;
    font-weight: 600;
  }
  button.setting {
    min-height: 0;
    padding: 0;
    border: 0;
    background: none;
    color: var(--postal-accent);
    text-decoration: underline;
  }

  .summary {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em;
    padding-top: 0.7em;
    border-top: 1px solid var(--postal-border);
  }
  .heading {
    font-weight: 700;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(4, auto);
    gap: 0.5em 1.5em;
    margin: 0.3em 0 0;
  }
  dd {
    max-width: 17em;
    margin: 0;
    overflow-wrap: anywhere;
  }

  @container (max-width: 560px) {
    .fields,
    dl {
      grid-template-columns: repeat(2, minmax(0, 1fr));
      column-gap: 0.7em;
    }
    .field:first-child {
      grid-column: 1 / -1;
    }
  }
`;
