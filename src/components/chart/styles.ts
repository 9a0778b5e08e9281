import { css } from "lit";

export const chartStyles = css`
  /* Messages come between the heading and the controls that they are about. */
  .heading {
    order: -1;
  }

  .chart {
    position: relative;
    min-width: 0;
    direction: ltr;
  }
  .chart > svg {
    display: block;
    height: auto;
  }
  .overlay {
    position: absolute;
    inset: 0;
    border-radius: 2px;
    touch-action: pan-y pinch-zoom;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .picker {
    cursor: pointer;
  }
  .picker svg {
    display: block;
    fill: none;
  }
  .picker .hovered,
  .picker:focus-visible .start {
    fill: var(--postal-text);
    fill-opacity: 0.3;
  }
  .picker .chosen {
    fill: var(--postal-text);
  }

  .run {
    min-width: 7.5em;
  }
  .progress {
    display: grid;
    flex: 1 1 11em;
    gap: 0.2em;
  }
  .progress .note {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 1em;
  }
  progress {
    width: 100%;
    height: 4px;
    border: 0;
    appearance: none;
    background: var(--postal-grid);
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--postal-accent);
  }
  progress::-moz-progress-bar {
    background: var(--postal-accent);
  }
  @media (forced-colors: active) {
    progress {
      appearance: auto;
      height: 1em;
    }
    .chart {
      forced-color-adjust: none;
      background: var(--postal-background);
    }
  }
`;
