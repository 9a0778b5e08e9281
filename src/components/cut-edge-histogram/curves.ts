import type { Fits } from "../../engine/results.js";
import { mixtureDensity, normalDensity, skewNormalDensity } from "../../engine/statistics/distributions.js";
import type { Colours } from "../appearance/colours.js";

export type CurveName = keyof Fits;

interface Curve {
  density(x: number, fits: Fits): number;
  colour(colours: Colours): string;
  mark: "line" | "dash";
}

export const CURVES: Record<CurveName, Curve> = {
  normal: {
    density: (x, fits) => normalDensity(x, fits.normal),
    colour: (colours) => colours.chains[2],
    mark: "dash",
  },
  skewNormal: {
    density: (x, fits) => skewNormalDensity(x, fits.skewNormal),
    colour: (colours) => colours.chains[1],
    mark: "line",
  },
  mixture: {
    density: (x, fits) => mixtureDensity(x, fits.mixture.components),
    colour: (colours) => colours.text,
    mark: "line",
  },
};

export const CURVE_NAMES = Object.keys(CURVES) as CurveName[];
