/** The local network: of the pairs within ε, those that are neighbours in the points' Delaunay triangulation. */
import Delaunator from "delaunator";
import type { Edges } from "../model.js";
import { Classes } from "./classes.js";
import { Components } from "./components.js";
import { edgesWithin } from "./epsilon.js";
import { forEachClique } from "./loops.js";
import { earthCentred, mercator, sortedEdges } from "./space.js";

/** The triangulation's edges, as interleaved pairs that have the lower point first. */
function delaunayPairs(coordinates: Float64Array): number[] {
  const { triangles, halfedges, hull } = new Delaunator(mercator(coordinates));
  const pairs: number[] = [];
  const add = (a: number, b: number): number => pairs.push(Math.min(a, b), Math.max(a, b));
  for (let e = 0; e < triangles.length; e++) {
    if (halfedges[e] < e) add(triangles[e], triangles[e % 3 === 2 ? e - 2 : e + 1]);
  }
  // Points on one line make no triangle, and the hull lists them in order.
  if (triangles.length === 0) for (let i = 1; i < hull.length; i++) add(hull[i - 1], hull[i]);
  return pairs;
}

/** The triangulation's edges that are at most `reach` long. */
export function localEdges(coordinates: Float64Array, reach: number): Edges {
  const edges = sortedEdges(earthCentred(coordinates), delaunayPairs(coordinates));
  const count = edgesWithin(edges, reach);
  const { source, target, length } = edges;
  return { source: source.slice(0, count), target: target.slice(0, count), length: length.slice(0, count) };
}

/** For each number of first edges, from none to all, the rank of H1 of their flag complex. */
export function loopCounts(points: number, edges: Edges): Int32Array {
  const { source, target } = edges;
  const triangles = Array.from(source, (): number[][] => []);
  forEachClique(points, edges, source.length, (e, a, b) => triangles[e].push([e, a, b]));
  const classes = new Classes(source.length);
  const components = new Components(points);
  const loops = new Int32Array(source.length + 1);
  triangles.forEach((closed, e) => {
    if (components.join(source[e], target[e])) classes.add();
    else classes.addGenerator();
    for (const triangle of closed) classes.relate(triangle);
    loops[e + 1] = classes.rank;
  });
  return loops;
}
