import type { MixtureComponent, Normal, SkewNormal } from "../results.js";

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

function density(z: number): number {
  return Math.exp(-0.5 * z * z) / ROOT_TWO_PI;
}

/** The standard normal distribution function, to about 13 significant digits in both tails. */
export function phi(z: number): number {
  const x = Math.abs(z);
  if (x < 3) {
    // Φ(z) = 1/2 + φ(z) (z + z³/3 + z⁵/(3·5) + ...)
    let series = z;
    for (let term = z, k = 3; Math.abs(term) > 1e-17; k += 2) series += term *= (z * z) / k;
    return 0.5 + density(z) * series;
  }
  // Laplace's continued fraction for the tail.
  let fraction = x;
  for (let k = 50; k >= 1; k--) fraction = x + k / fraction;
  const tail = density(x) / fraction;
  return z < 0 ? tail : 1 - tail;
}

/** The inverse of `phi`, for 0 < p < 1. */
export function probit(p: number): number {
  const tail = Math.min(p, 1 - p);
  // Abramowitz and Stegun 26.2.22, good to 0.003, and then Halley's method.
  const t = Math.sqrt(-2 * Math.log(tail));
  let z = (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t)) - t;
  for (let i = 0; i < 2; i++) {
    const step = (phi(z) - tail) / density(z);
    z -= step / (1 + (z * step) / 2);
  }
  return p < 0.5 ? z : -z;
}

export function normalDensity(x: number, { mean, variance }: Normal): number {
  const sd = Math.sqrt(variance);
  return density((x - mean) / sd) / sd;
}

export function normalCdf(x: number, { mean, variance }: Normal): number {
  return phi((x - mean) / Math.sqrt(variance));
}

export function mixtureDensity(x: number, components: readonly MixtureComponent[]): number {
  return components.reduce((total, component) => total + component.weight * normalDensity(x, component), 0);
}

/** The probability that a Gaussian mixture puts below `x`. */
export function mixtureCdf(x: number, components: readonly MixtureComponent[]): number {
  return components.reduce((total, component) => total + component.weight * normalCdf(x, component), 0);
}

export function skewNormalDensity(x: number, { location, scale, shape }: SkewNormal): number {
  const z = (x - location) / scale;
  return (2 * density(z) * phi(shape * z)) / scale;
}

/** Owen's T function, by Simpson's rule over the angle, where the integrand is bounded. */
function owensT(h: number, a: number): number {
  const intervals = 512;
  const width = Math.atan(a) / intervals;
  let total = 0;
  for (let i = 0; i <= intervals; i++) {
    const weight = i === 0 || i === intervals ? 1 : i % 2 ? 4 : 2;
    total += weight * Math.exp((-0.5 * h * h) / Math.cos(i * width) ** 2);
  }
  return (total * width) / (6 * Math.PI);
}

export function skewNormalCdf(x: number, { location, scale, shape }: SkewNormal): number {
  const z = (x - location) / scale;
  return Math.min(1, Math.max(0, phi(z) - 2 * owensT(z, shape)));
}
