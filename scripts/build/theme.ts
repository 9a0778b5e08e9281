import { DARK, LIGHT, type Colours } from "../../src/components/appearance/colours.js";
import { dashed } from "../../src/engine/settings.js";

export interface ThemeProperty {
  name: string;
  description: string;
  light?: string;
  dark?: string;
}

const COLOURS: Record<keyof Colours, string> = {
  text: "Text.",
  muted: "Secondary text.",
  background: "The ground behind the pictures. It follows the page where the page has one.",
  surface: "Panels and notices.",
  border: "Rules and outlines.",
  grid: "Grid lines.",
  accent: "Buttons, sliders and hyperlinks.",
  link: "The network's links.",
  cut: "The links that a plan cuts.",
  point: "The points.",
  bar: "Bars at or above the reference plan.",
  barBelow: "Bars below the reference plan.",
  reference: "The reference plan's mark.",
  edited: "The mark of the plan in the editor.",
  warning: "Warnings.",
  error: "Errors.",
  districts: "A district's fill.",
  chains: "A chain's line.",
};

/** The CSS properties that every visual element reads. */
export const THEME: ThemeProperty[] = [
  { name: "--postal-font", description: "The typeface. By default, the system's." },
  { name: "--postal-heading-font", description: "The headlines' typeface." },
  { name: "--postal-font-size", description: "The size of body text. By default, 15px." },
  ...(Object.entries(COLOURS) as [keyof Colours, string][]).flatMap(([key, description]) =>
    [LIGHT[key]].flat().map((light, i) => ({
      name: `--postal-${Array.isArray(LIGHT[key]) ? `${key.slice(0, -1)}-${i + 1}` : dashed(key)}`,
      description,
      light,
      dark: [DARK[key]].flat()[i],
    })),
  ),
];
