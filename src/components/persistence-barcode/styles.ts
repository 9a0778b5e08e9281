import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("persistence-barcode")}
  .subtitle {
    min-height: 2.9em;
    margin-bottom: 0.2em;
  }
  .pictures {
    display: grid;
    grid-template-columns: minmax(0, 1fr) min(330px, 45%);
    gap: 1em 28px;
  }
  .legend {
    min-height: 1.45em;
  }
  .chart {
    height: 350px;
    margin-bottom: 0.5em;
  }
  .slider {
    cursor: ew-resize;
  }
  figcaption button {
    display: block;
  }
  figcaption button:disabled {
    visibility: hidden;
  }
  @container (width < 600px) {
    .pictures {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  @container (width < 520px) {
    .subtitle {
      min-height: 5.8em;
    }
  }
`;
