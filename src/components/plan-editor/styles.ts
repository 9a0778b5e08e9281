import { css } from "lit";
import { room } from "../appearance/room.js";

export const styles = css`
  ${room("plan-editor")}
  /* Nothing above the map may change its height, or the map would move under a stroke. */
  .title,
  .comparison,
  .palette b,
  .palette span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .title {
    margin-bottom: 0.1em;
  }
  .subtitle {
    margin-top: 0.3em;
  }
  .palette {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(9.5em, 1fr));
    gap: 0.4em;
  }
  .palette label {
    position: relative;
    display: grid;
    padding: 0.3em 0.6em;
    border: 1px solid var(--postal-border);
    border-radius: 4px;
    font-size: 0.93em;
  }
  .palette label:has(:checked) {
    border-color: var(--postal-text);
    box-shadow: inset 0 0 0 1px var(--postal-text);
    background: var(--postal-surface);
  }
  .palette input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: 4px;
    appearance: none;
    cursor: pointer;
  }
  .palette > label > span {
    display: flex;
    justify-content: space-between;
    gap: 0.5em;
    max-width: 9em;
    color: var(--postal-muted);
  }
  .palette .beyond {
    color: var(--postal-error);
    font-weight: 700;
  }
  @media (forced-colors: active) {
    .palette label:has(:checked) {
      outline: 2px solid;
    }
  }
  .easel {
    margin: 0.5em 0;
  }
  .easel:not(.move) .surface {
    cursor: crosshair;
  }
  .tap .surface {
    touch-action: pan-y;
  }
  .paint .surface {
    touch-action: none;
  }
  .buttons {
    gap: 0.4em;
    font-size: 0.93em;
  }
  .buttons [aria-disabled="true"] {
    border-color: var(--postal-border);
    opacity: 0.45;
    cursor: default;
  }
  .buttons .slider {
    flex: 0 1 14em;
    margin-inline: 0.4em;
    white-space: nowrap;
  }
  .toggle {
    display: flex;
    align-items: center;
    gap: 0.3em;
    min-height: 2.3em;
    white-space: nowrap;
  }
  .share {
    margin-inline-start: auto;
  }
  @container (width < 440px) {
    .buttons button {
      flex: 1 1 28%;
      margin: 0;
    }
  }
  .shared {
    margin-top: 0.4em;
  }
  .standing {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(17em, 100%), 1fr));
    gap: 0.8em 1.5em;
    margin-top: 0.9em;
    font-size: 0.93em;
  }
  .standing > div {
    padding-inline-start: 0.8em;
    border-inline-start: 3px solid var(--postal-border);
  }
  .standing .kept {
    border-color: var(--postal-accent);
  }
  .standing .broken {
    border-color: var(--postal-error);
  }
  .caveat {
    color: var(--postal-warning);
  }
`;
