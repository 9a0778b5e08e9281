import { css } from "lit";

export const styles = css`
  .postal-frame {
    --_around: 16em;
  }
  @container (width < 560px) {
    .postal-frame {
      --_around: 31em;
    }
  }
  .subtitle {
    margin-bottom: 0.6em;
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
  .controls,
  .notice:not(.error) {
    margin: 0.7em 0 0;
  }
  .slider {
    max-width: 36em;
  }
`;
