import { css, unsafeCSS } from "lit";
import { MAP_HEIGHT } from "../appearance/room.js";

export const mapStyles = css`
  .postal-frame {
    --_map-height: ${unsafeCSS(MAP_HEIGHT)};
  }
  .map {
    position: relative;
    height: var(--_map-height);
    -webkit-user-select: none;
    user-select: none;
  }
  .postal-empty {
    min-height: var(--_map-height);
  }
  .surface,
  .overlay {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    overflow: hidden;
  }
  .surface {
    touch-action: pan-x pan-y;
  }
  .zoomed .surface {
    cursor: grab;
  }
  .zoomed .overlay {
    box-shadow: inset 0 0 0 1px var(--postal-border);
  }
  .overlay,
  .surface canvas,
  .details,
  .keys {
    pointer-events: none;
  }
  .surface canvas {
    position: absolute;
    top: 0;
    left: 0;
    max-width: none;
    transform-origin: 0 0;
  }
  .zoom {
    position: absolute;
    top: 4px;
    right: 4px;
    display: grid;
    gap: 3px;
  }
  .zoom button {
    display: grid;
    place-items: center;
    width: 28px;
    height: 28px;
    min-height: 0;
    padding: 0;
  }
  /* They keep the focus when they have nothing more to do, and otherwise stay off the map. */
  .zoom [aria-disabled="true"]:not(:focus) {
    visibility: hidden;
  }
  .zoom svg {
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.6;
  }
  .details,
  .keys {
    position: absolute;
    padding: 0.45em 0.7em;
    border: 1px solid var(--postal-border);
    border-radius: 4px;
    background: var(--postal-background);
    font-size: 0.85em;
    line-height: 1.35;
  }
  .details {
    top: 0;
    left: 0;
    z-index: 2;
    width: max-content;
    max-width: min(22em, 100%);
    box-shadow: 0 2px 8px rgb(0 0 0 / 0.14);
  }
  .keys {
    display: none;
    inset: calc(100% + 6px) 0 auto;
    z-index: 1;
    color: var(--postal-muted);
  }
  .surface:focus-visible ~ .keys {
    display: block;
  }
  .chosen {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 1em;
    padding-block: 0.25em;
  }
  .slider {
    display: flex;
    flex: 1 1 20em;
    align-items: center;
    gap: 0.7em;
    font-size: 0.93em;
  }
  .slider input {
    flex: 1;
    min-width: 4em;
  }
  .slider b {
    min-width: 4.2em;
    white-space: nowrap;
  }
  table + table {
    margin-top: 1.2em;
  }
`;
