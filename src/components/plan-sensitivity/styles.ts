import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("plan-sensitivity")}
  .subtitle {
    min-height: 2.9em;
    color: var(--postal-text);
  }
  .heading ~ .controls {
    gap: 1em;
    margin-bottom: 0.9em;
  }
  @container (width < 520px) {
    .subtitle {
      min-height: 5.8em;
    }
  }
`;
