import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("cut-edge-histogram")}
  .subtitle {
    min-height: 2.9em;
    margin-bottom: 0.2em;
    color: var(--postal-text);
  }
  .chart {
    min-height: 330px;
    margin-top: 0.2em;
  }
  .choice {
    display: flex;
    align-items: center;
    gap: 0.9em;
    min-height: 4.4em;
    margin: 0.4em 0;
    padding: 0.3em 0.8em;
    border-radius: 4px;
    background: var(--postal-surface);
    font-size: 0.87em;
  }
  .choice p {
    display: grid;
    flex: 1;
  }
  .choice strong {
    font-weight: 600;
  }
  .map {
    flex: none;
    width: 5.4em;
    height: 3.6em;
  }
  .curves {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1.2em;
    font-size: 0.87em;
  }
  .curves label {
    display: inline-flex;
    align-items: center;
    gap: 0.4em;
    min-height: 28px;
    cursor: pointer;
  }
  .curves input {
    margin: 0;
  }
  .reader .subtitle {
    min-height: 0;
    color: var(--postal-muted);
  }
  .reader .chart {
    min-height: 220px;
  }
  @container (width < 520px) {
    .subtitle {
      min-height: 5.8em;
    }
    .chart {
      min-height: 280px;
    }
    .choice {
      min-height: 6.5em;
    }
  }
`;
