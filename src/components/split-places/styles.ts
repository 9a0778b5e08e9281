import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("split-places")}
  .views {
    gap: 0.4em;
    margin: 0.3em 0 0.7em;
    font-size: 0.87em;
  }
  .views button {
    padding-inline: 0.8em;
    border-radius: 2em;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 20em), 1fr));
    gap: 0 2em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: start;
    align-items: baseline;
    gap: 0 0.8em;
    padding: 0.4em 0 0.5em;
    border-top: 1px solid var(--postal-grid);
  }
  li p {
    grid-column: 1 / -1;
    font-size: 0.93em;
    line-height: 1.35;
  }
  .town {
    justify-self: start;
    text-align: start;
    font-weight: 700;
  }
  .more {
    align-self: start;
    font-size: 0.93em;
  }
`;
