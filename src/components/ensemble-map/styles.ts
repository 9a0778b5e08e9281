import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("ensemble-map")}
  .subtitle {
    margin-bottom: 0.6em;
  }
  .title + .postal-empty {
    margin-top: 0.6em;
  }
  .legends {
    margin-bottom: 0.5em;
  }
  .legends .legend {
    margin: 0.16em 0;
  }
  .legends div {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.8em;
  }
  .caveat {
    color: var(--postal-warning);
  }
  .controls,
  .caveat,
  .notice:not(.error) {
    margin: 0.7em 0 0;
  }
  .slider {
    max-width: 36em;
  }
`;
