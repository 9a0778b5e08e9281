import type { Shapes } from "../model.js";

/** Some of the shapes, in the given order. */
export function selectShapes(shapes: Shapes, chosen: readonly number[]): Shapes {
  const { ringStart, polygonStart, unitStart } = shapes;
  const [rings, polygons, units] = [[0], [0], [0]];
  const firstVertex = (u: number): number => ringStart[polygonStart[unitStart[u]]];
  const coordinates = new Float64Array(
    2 * chosen.reduce((sum, u) => sum + firstVertex(u + 1) - firstVertex(u), 0),
  );
  for (const u of chosen) {
    const shift = rings[rings.length - 1] - firstVertex(u);
    coordinates.set(
      shapes.coordinates.subarray(2 * firstVertex(u), 2 * firstVertex(u + 1)),
      2 * rings[rings.length - 1],
    );
    for (let p = unitStart[u]; p < unitStart[u + 1]; p++) {
      for (let r = polygonStart[p]; r < polygonStart[p + 1]; r++) rings.push(ringStart[r + 1] + shift);
      polygons.push(rings.length - 1);
    }
    units.push(polygons.length - 1);
  }
  return {
    coordinates,
    ringStart: Uint32Array.from(rings),
    polygonStart: Uint32Array.from(polygons),
    unitStart: Uint32Array.from(units),
  };
}

/** The polygons of one shape, each as a shape of its own. */
export function partsOf(shapes: Shapes, unit: number): Shapes {
  const one = selectShapes(shapes, [unit]);
  return { ...one, unitStart: one.polygonStart.map((_, p) => p) };
}
