import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("postal-network")}
  /* A story changes the words above the map at each step, and the map must not move. */
  :host([controls="none"]) header {
    min-height: 7em;
  }
  @container (width < 560px) {
    :host([controls="none"]) header {
      min-height: 12em;
    }
  }
  .subtitle {
    margin-bottom: 0.6em;
  }
  .scale {
    gap: 0.4em 1.5em;
    margin-top: 0.5em;
  }
  /* On a line of its own, so that the slider keeps its length under the hand. */
  .restore {
    margin-top: 0.4em;
  }
  .percentile {
    display: flex;
    align-items: center;
    gap: 0.7em;
    font-size: 0.93em;
  }
  .percentile input {
    width: 5em;
  }
  .chosen,
  .places,
  .integrity {
    margin: 0.7em 0 0;
  }
`;
