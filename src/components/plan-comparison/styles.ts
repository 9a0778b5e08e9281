import { css } from "lit";

const TWO_ACROSS = css`
  grid-template-columns: repeat(2, minmax(0, 1fr));
  --_across: calc(50cqw - 10px);
`;

export const styles = css`
  .postal-frame {
    min-height: var(--postal-min-height, 36em);
  }
  .choices {
    align-items: end;
    margin-bottom: 0.6em;
    font-size: 0.93em;
  }
  .choices label {
    display: grid;
    flex: 1 1 9em;
    grid-template-columns: minmax(0, 1fr);
    max-width: 22em;
  }
  .choices select {
    text-overflow: ellipsis;
  }
  .views {
    display: flex;
    gap: 0.3em;
  }
  .name {
    font-size: 0.93em;
    font-weight: 700;
  }
  .sides {
    display: grid;
    align-items: end;
    gap: 0 20px;
    --_across: 100cqw;
  }
  @container (width >= 560px) {
    .sides:not(.flat) {
      ${TWO_ACROSS}
    }
  }
  @container (width >= 860px) {
    .sides {
      ${TWO_ACROSS}
    }
  }
  .sides .maps {
    --_map-height: var(
      --postal-map-height,
      clamp(160px, var(--_shape) * (var(--_across) - 20px) + 20px, min(var(--_across), 520px))
    );
  }
  .sides > :first-child .credit {
    visibility: hidden;
  }
  .column {
    margin-top: 0.3em;
    font-size: 0.93em;
  }
  [part="districts"] {
    max-height: min(41em, 80vh);
    margin: 0.4em 0 0.6em;
    font-size: 0.93em;
  }
  table {
    width: auto;
    min-width: min(100%, 36em);
  }
  tbody th {
    white-space: nowrap;
  }
`;
