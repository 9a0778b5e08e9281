/** Lengths and areas on the WGS84 ellipsoid. Angles are in degrees. */

export const RADIANS = Math.PI / 180;

const EQUATORIAL_RADIUS = 6_378_137;
const MEAN_RADIUS = 6_371_008.8;
const FLATTENING = 1 / 298.257223563;
/** The square of the eccentricity. */
const E2 = FLATTENING * (2 - FLATTENING);

/** Over this many degrees of latitude, the midpoint rule is good to one part in 10⁸. */
const STEP = 0.01;

function stepsBetween(y0: number, y1: number): number {
  return Math.min(1000, Math.floor(Math.abs(y1 - y0) / STEP) + 1);
}

/** The length of a segment that is straight in longitude and latitude, as GeoJSON defines it. */
export function segmentLength(x0: number, y0: number, x1: number, y1: number): number {
  const steps = stepsBetween(y0, y1);
  const dx = (x1 - x0) / steps;
  const dy = (y1 - y0) / steps;
  let sum = 0;
  for (let i = 0; i < steps; i++) {
    const sin2 = Math.sin((y0 + (i + 0.5) * dy) * RADIANS) ** 2;
    const w2 = 1 - E2 * sin2;
    const north = (dy * (1 - E2)) / w2;
    sum += Math.sqrt((north * north + dx * dx * (1 - sin2)) / w2);
  }
  return sum * EQUATORIAL_RADIUS * RADIANS;
}

/** The area between the equator and a parallel, per degree of longitude. */
export function zoneArea(latitude: number): number {
  const sin = Math.sin(latitude * RADIANS);
  const k = E2 * sin * sin;
  const series = 1 + k * (2 / 3 + k * (3 / 5 + k * (4 / 7 + (k * 5) / 9)));
  return EQUATORIAL_RADIUS ** 2 * (1 - E2) * RADIANS * sin * series;
}

/** The mean of `zoneArea` along a segment, by two-point Gaussian quadrature where the segment is long. */
export function meanZoneArea(y0: number, y1: number): number {
  const middle = (y0 + y1) / 2;
  if (Math.abs(y1 - y0) < 1e-3) return zoneArea(middle);
  const offset = (y1 - y0) / Math.sqrt(12);
  return (zoneArea(middle - offset) + zoneArea(middle + offset)) / 2;
}

/** The shortest distance on the ground: the chord, bent to the Earth's mean radius. */
export function groundDistance(x0: number, y0: number, x1: number, y1: number): number {
  const sin0 = Math.sin(y0 * RADIANS);
  const sin1 = Math.sin(y1 * RADIANS);
  const normal0 = EQUATORIAL_RADIUS / Math.sqrt(1 - E2 * sin0 * sin0);
  const normal1 = EQUATORIAL_RADIUS / Math.sqrt(1 - E2 * sin1 * sin1);
  const axial0 = normal0 * Math.cos(y0 * RADIANS);
  const axial1 = normal1 * Math.cos(y1 * RADIANS);
  const chord = Math.sqrt(
    (axial1 - axial0) ** 2 +
      4 * axial0 * axial1 * Math.sin(((x1 - x0) * RADIANS) / 2) ** 2 +
      ((1 - E2) * (normal1 * sin1 - normal0 * sin0)) ** 2,
  );
  return 2 * MEAN_RADIUS * Math.asin(Math.min(1, chord / (2 * MEAN_RADIUS)));
}

/** The stereographic projection about a point. It keeps circles, so what is nearest stays nearest. */
export function stereographic(coordinates: ArrayLike<number>, x0: number, y0: number): Float64Array {
  const conformal = (y: number): number => Math.atan((1 - E2) * Math.tan(y * RADIANS));
  const sin0 = Math.sin(conformal(y0));
  const cos0 = Math.cos(conformal(y0));
  const projected = new Float64Array(coordinates.length);
  for (let i = 0; i < coordinates.length; i += 2) {
    const longitude = (coordinates[i] - x0) * RADIANS;
    const latitude = conformal(coordinates[i + 1]);
    const sin = Math.sin(latitude);
    const cos = Math.cos(latitude);
    const toward = cos * Math.cos(longitude);
    const scale = (2 * MEAN_RADIUS) / Math.max(1e-9, 1 + sin0 * sin + cos0 * toward);
    projected[i] = scale * cos * Math.sin(longitude);
    projected[i + 1] = scale * (cos0 * sin - sin0 * toward);
  }
  return projected;
}
