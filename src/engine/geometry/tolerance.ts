import type { Shapes } from "../model.js";

/** Covers two lines that were each rounded to six decimals. About 22 cm. */
const FINE = 2e-6;
/** The same for five decimals. About 1.7 m. */
const COARSE = 1.5e-5;

/** The width in degrees of the widest gap or overlap that counts as a hairline. */
export function hairline({ coordinates }: Shapes): number {
  for (let i = 0; i < coordinates.length; i++) {
    const scaled = coordinates[i] * 1e5;
    if (Math.abs(scaled - Math.round(scaled)) > 1e-4) return FINE;
  }
  return COARSE;
}
