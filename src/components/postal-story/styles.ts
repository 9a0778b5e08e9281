import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("postal-story")}
  .postal-frame {
    --_text-width: var(--postal-story-text-width, calc(46 * var(--postal-font-size, 15px)));
  }
  article {
    --postal-min-height: 0;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    justify-items: center;
    gap: clamp(1.9em, 4cqi, 2.8em);
  }
  article > * {
    width: 100%;
    max-width: var(--_text-width);
  }
  article > .wide {
    max-width: var(--postal-story-map-width, 64em);
  }
  .postal-footer {
    align-self: center;
    width: 100%;
    max-width: var(--_text-width);
  }
  /* Only the map itself is wide. Its words keep to the column. */
  .wide::part(title),
  .wide::part(subtitle),
  .wide::part(legend),
  .wide::part(chosen),
  .wide::part(footer) {
    max-width: none;
    margin-inline: max(0px, (100% - var(--_text-width)) / 2);
  }
  town-finder {
    margin-top: -1em;
  }
  header,
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.7em;
  }
  .intro {
    color: var(--postal-muted);
  }
  header .controls {
    column-gap: 1em;
  }

  .networks {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 17em), 1fr));
    gap: 0.6em 1em;
    margin: 0;
  }
  .networks > div {
    padding: 0.65em 0.9em 0.75em;
    border-top: 3px solid var(--postal-border);
    background: var(--postal-surface);
  }
  .networks > .leads {
    border-color: var(--postal-accent);
  }
  dt {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 1em;
    color: var(--postal-muted);
    font-size: 0.87em;
  }
  dt strong {
    color: var(--postal-accent);
  }
  dd {
    margin: 0;
    font-size: 0.93em;
  }
  dd strong {
    display: block;
    font-size: 1.2em;
  }

  .folds {
    border-top: 1px solid var(--postal-grid);
  }
  details + details {
    border-top: 1px solid var(--postal-grid);
  }
  summary {
    padding: 0.7em 0;
    font-weight: 600;
  }
  details > :not(summary) {
    margin-bottom: 0.8em;
  }
  .technical {
    overflow-wrap: anywhere;
  }
  .postal-frame > article:has(+ .postal-footer) {
    margin-bottom: 0;
  }
`;
