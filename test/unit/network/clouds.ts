import fc from "fast-check";
import { Random } from "../../../src/engine/random.js";

/** Each gives point `i` of `n`, within about one unit of the origin. */
const shapes = {
  uniform: (random) => [2 * random.float() - 1, 2 * random.float() - 1],
  clustered: (random, i) => {
    const spread = 0.5 * random.float() ** 4;
    return [Math.cos(i % 5) + spread * random.float(), Math.sin(2 * (i % 5)) * 0.5 + spread * random.float()];
  },
  ring: (random) => {
    const [angle, radius] = [2 * Math.PI * random.float(), 0.8 + 0.2 * random.float()];
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  },
  circle: (_, i, n) => [Math.cos((2 * Math.PI * i) / n), Math.sin((2 * Math.PI * i) / n)],
  grid: (random) => [(random.below(9) - 4) / 4, (random.below(9) - 4) / 4],
  honeycomb: (random) => {
    const row = random.below(7) - 3;
    return [(random.below(7) - 3 + (row & 1) / 2) / 4, (row * Math.sqrt(3)) / 8];
  },
  copies: (random) => [random.below(3) - 1, random.below(3) - 1],
  nearCopies: (random) => [random.below(3) - 1 + 10 ** (-14 * random.float() - 2), random.below(3) - 1],
  lines: (random, i) => [2 * random.float() - 1, (i % 2) / 3],
  meridian: (random) => [0, 2 * random.float() - 1],
};

/** Centre and half-width in degrees: a street, a county, the equator, 180°, a pole, a continent and the globe. */
const windows = [
  [-93, 42, 0.001, 0.001],
  [-93, 42, 0.3, 0.2],
  [0, 0, 0.25, 0.25],
  [-180, 52, 5, 3],
  [0, 89, 180, 1],
  [-97, 38, 28, 12],
  [0, 0, 180, 90],
];

/** Interleaved longitudes and latitudes. */
export function clouds(most) {
  return fc
    .record({
      shape: fc.constantFrom(...Object.keys(shapes)),
      window: fc.constantFrom(...windows),
      size: fc.nat().map((seed) => 2 + new Random(seed).below(most - 1)),
      seed: fc.nat(),
    })
    .map(({ shape, window: [longitude, latitude, width, height], size, seed }) => {
      const random = new Random(seed);
      const points = Array.from({ length: size }, (_, i) => shapes[shape](random, i, size));
      return Float64Array.from(points.flatMap(([x, y]) => [longitude + width * x, latitude + height * y]));
    });
}

/** A square grid beside the equator, where its sides tie to within a millimetre. */
export function grid(side, metres) {
  const step = (i, perDegree) => ((i - (side - 1) / 2) * metres) / perDegree;
  const points = Array.from({ length: side * side }, (_, i) => [
    step(i % side, 111_319.4908),
    step(Math.floor(i / side), 110_574.2758),
  ]);
  return Float64Array.from(points.flat());
}
