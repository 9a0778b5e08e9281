import { css, unsafeCSS } from "lit";
import { MAP_HEIGHT } from "../appearance/room.js";

export const mapStyles = css`
  .postal-frame {
    --_map-height: ${unsafeCSS(MAP_HEIGHT)};
  }
  .maps {
    position: relative;
  }
  /* For readers the map takes the state's own shape, and leaves no bands of white. */
  .shaped {
    --_map-height: var(
      --postal-map-height,
      clamp(200px, var(--_shape) * (100cqw - 20px) + 20px, min(120cqw, 620px))
    );
  }
  .postal-frame:has(.shaped) {
    min-height: var(--postal-min-height, 0) !important;
  }
  .beside {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    column-gap: 10px;
  }
  .insets {
    display: grid;
    justify-content: center;
  }
  :not(.beside) > .insets:not(:empty) {
    margin-top: 6px;
  }
  .inset {
    position: relative;
    font-size: 13px;
  }
  .inset button {
    position: absolute;
    inset: 0;
    z-index: 1;
    width: 100%;
    border: 0;
    background: none;
    cursor: zoom-in;
  }
  .inset b {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .pane {
    position: relative;
    display: block;
    aspect-ratio: 1;
    overflow: hidden;
  }
  .pane .overlay {
    z-index: 1;
    box-shadow: inset 0 0 0 1px var(--postal-muted);
  }
  .credit {
    grid-column: 1 / -1;
    height: 1.5em;
    color: var(--postal-muted);
    font-size: 10px;
    text-align: end;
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
  .surface canvas,
  .pane canvas {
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
    inset: auto 0 0;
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
