import { compileGraph } from "../../src/engine/problem/graph.js";
import { adjacencyLinks } from "../../src/engine/problem/links.js";
import { rulesFor } from "../../src/engine/problem/rules.js";

/** The neighbouring pairs of a grid whose cells are numbered row by row. */
export function gridPairs(columns, rows) {
  const pairs = [];
  for (let u = 0; u < columns * rows; u++) {
    if ((u + 1) % columns) pairs.push([u, u + 1]);
    if (u + columns < columns * rows) pairs.push([u, u + columns]);
  }
  return pairs;
}

/** A problem on a grid of unit squares, scored by adjacency cut edges. */
export function gridProblem(columns, rows, districts, options = {}) {
  const { tolerance = 0, floor = null, people = () => 1, region = null, votes = null } = options;
  const cells = [...Array(columns * rows).keys()];
  const pairs = gridPairs(columns, rows);
  const units = {
    ids: cells.map(String),
    names: cells.map(String),
    population: Float64Array.from(cells, people),
    neighbours: {
      a: Int32Array.from(pairs, ([a]) => a),
      b: Int32Array.from(pairs, ([, b]) => b),
      border: new Float64Array(pairs.length).fill(1),
    },
    area: new Float64Array(cells.length).fill(1),
    perimeter: new Float64Array(cells.length).fill(4),
    centroids: Float64Array.from(cells.flatMap((u) => [(u % columns) / 100, Math.floor(u / columns) / 100])),
    shapes: null,
    columns: {},
  };
  const regions = region && {
    column: "r",
    region: Int32Array.from(cells, region),
    count: Math.max(...cells.map(region)) + 1,
  };
  const graph = compileGraph({ units, regions, votes });
  return { graph, links: adjacencyLinks(graph), rules: rulesFor(graph, districts, tolerance, floor) };
}

/** A grid of 0.1° squares as GeoJSON. `properties(column, row)` adds to each cell's id and 100 people. */
export function gridUnits(columns, rows, properties = () => ({})) {
  const features = [...Array(columns * rows).keys()].map((u) => {
    const [column, row] = [u % columns, Math.floor(u / columns)];
    const ring = [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
      [0, 0],
    ].map(([x, y]) => [-95 + (column + x) / 10, 41 + (row + y) / 10]);
    return {
      type: "Feature",
      properties: { id: `u${String(u).padStart(4, "0")}`, population: 100, ...properties(column, row) },
      geometry: { type: "Polygon", coordinates: [ring] },
    };
  });
  return { type: "FeatureCollection", features };
}

/** Units in one line, as a graph. */
export function lineGraph(populations) {
  return {
    nodes: populations.map((population, id) => ({ id, population })),
    adjacency: populations.map((_, u) =>
      [u - 1, u + 1].filter((v) => v >= 0 && v < populations.length).map((id) => ({ id })),
    ),
  };
}
