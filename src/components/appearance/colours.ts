/** Resolved colours, for canvas, Plot and exported figures. Each comes from a `--postal-*` CSS property. */
export interface Colours {
  text: string;
  muted: string;
  background: string;
  surface: string;
  border: string;
  grid: string;
  accent: string;
  link: string;
  cut: string;
  point: string;
  bar: string;
  barBelow: string;
  reference: string;
  edited: string;
  warning: string;
  error: string;
  districts: string[];
  chains: string[];
}

export const LIGHT: Colours = {
  text: "#1b1d21",
  muted: "#585e67",
  background: "#ffffff",
  surface: "#f4f4f1",
  border: "#c8cacd",
  grid: "#e6e7e8",
  accent: "#0b6b66",
  link: "#69717b",
  cut: "#8f0f52",
  point: "#2e333a",
  bar: "#b4bcc4",
  barBelow: "#2a8c84",
  reference: "#8f0f52",
  edited: "#9a5200",
  warning: "#825200",
  error: "#b0261c",
  districts: ["#f4d986", "#9ed7d5", "#c6a5dc", "#e6a977", "#c0e7b2", "#e2d0fb", "#a4b49f", "#e9bdb1"],
  chains: ["#0b7f78", "#c27400", "#7a55b5", "#3c434b", "#c4508f", "#6f8a1e", "#3e9bc7", "#8a5a3c"],
};

export const DARK: Colours = {
  text: "#eceef0",
  muted: "#a9b0b9",
  background: "#14161a",
  surface: "#22252b",
  border: "#4b515a",
  grid: "#2d3138",
  accent: "#63cfc3",
  link: "#a6aeb8",
  cut: "#ffa3d1",
  point: "#dfe3e8",
  bar: "#5d6773",
  barBelow: "#4fbdb1",
  reference: "#ffa3d1",
  edited: "#f5b85c",
  warning: "#edc067",
  error: "#ff9c8f",
  districts: ["#7a6013", "#367069", "#55396d", "#5d3000", "#3b5523", "#635581", "#2c4442", "#784848"],
  chains: ["#4fc9bc", "#f0ac3e", "#b79af0", "#d9dde2", "#f08fc0", "#b3cc5c", "#7cc6ee", "#cf9f7f"],
};

/** The colours with each one replaced. `name` is its CSS property less the prefix: `bar-below`, `district-1`. */
export function mapColours(colours: Colours, replace: (name: string, colour: string) => string): Colours {
  const entries = Object.entries(colours).map(([key, value]: [string, string | string[]]) => [
    key,
    Array.isArray(value)
      ? value.map((colour, i) => replace(`${key.slice(0, -1)}-${i + 1}`, colour))
      : replace(
          key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
          value,
        ),
  ]);
  return Object.fromEntries(entries) as Colours;
}

export const FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';
