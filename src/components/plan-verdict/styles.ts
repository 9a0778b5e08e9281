import { css } from "lit";
import { room } from "../appearance/room.js";

/** A reader's headline, with the sentences under it. */
export const leadStyles = css`
  .lead {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em;
  }
  .lead .title {
    margin: 0;
    font-size: clamp(1.55em, 5cqi, 2.3em);
    line-height: 1.13;
    letter-spacing: -0.02em;
  }
  .standfirst {
    font-size: clamp(1.07em, 2.8cqi, 1.25em);
    line-height: 1.4;
  }
  .standfirst strong {
    font-weight: 600;
  }
`;

export const styles = css`
  ${room("plan-verdict")}
  .lead:not(:last-child),
  .postal-frame > .controls {
    margin-bottom: 1em;
  }
  .method summary {
    color: var(--postal-accent);
  }
  .kicker .title {
    margin-bottom: 0.3em;
    color: var(--postal-accent);
    font: 700 0.87em / 1.45 var(--postal-font);
    letter-spacing: 0;
  }
  .sentence {
    max-width: 44em;
    margin-bottom: 0.7em;
    font: 400 clamp(1.2em, 3.4cqi, 1.5em) / 1.33 var(--postal-heading-font, var(--postal-font));
    letter-spacing: -0.01em;
    text-wrap: pretty;
  }
  .further {
    display: block;
    margin-top: 0.6em;
    font: 400 0.78em / 1.45 var(--postal-font);
    letter-spacing: 0;
  }
  .chart {
    min-height: 84px;
  }
  .legend {
    margin-bottom: 1.2em;
  }
  .postal-state .controls {
    width: min(100%, 30em);
    column-gap: 1em;
    text-align: start;
  }
  summary {
    width: fit-content;
    margin-bottom: 0.9em;
    color: var(--postal-warning);
    font-size: 0.87em;
    font-weight: 600;
  }
  .details {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 21em), 1fr));
    flex: 1;
    gap: 1.2em 2em;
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
    display: flex;
    flex-direction: column;
    padding: 0.7em 1em 0.9em;
    border-radius: 4px;
    background: var(--postal-surface);
    font-size: 0.87em;
    overflow-wrap: anywhere;
  }
  @media screen {
    .methods p {
      flex: 1 0 auto;
      height: 13.05em;
      padding-bottom: 1.45em;
      overflow-y: auto;
    }
    /* The fade shows that there is more, where scrollbars are hidden. */
    .methods p:not(:focus) {
      mask-image: linear-gradient(to top, transparent, #000 2em);
    }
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
