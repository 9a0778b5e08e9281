import { groundDistance } from "../geometry/ground.js";
import { edgeCuts } from "../scores/integrity.js";
import type { Columns } from "./columns.js";
import type { Subject } from "./subject.js";

export const STAND_IN = "ZIP code location, a stand-in for a post office";

export interface EdgeList {
  columns: Columns;
  /** The ends of each edge, as indexes into `coordinates`. */
  source: Int32Array;
  target: Int32Array;
  coordinates: Float64Array | null;
}

function ends(source: Int32Array, target: Int32Array, named: { ids: string[]; names: string[] }): Columns {
  const pick = (rows: Int32Array, texts: string[]): string[] => Array.from(rows, (row) => texts[row]);
  return {
    source: pick(source, named.ids),
    target: pick(target, named.ids),
    sourceName: pick(source, named.names),
    targetName: pick(target, named.names),
  };
}

/** Without points, the edges are the pairs of neighbouring units. */
function neighbourList({ dataset: { units }, plan, setShares }: Subject): EdgeList {
  const { a: source, b: target } = units.neighbours;
  const at = units.centroids;
  const distance = (a: number, b: number): number =>
    groundDistance(at![2 * a], at![2 * a + 1], at![2 * b], at![2 * b + 1]);
  const columns = {
    ...ends(source, target, units),
    ...(at && { length: Float64Array.from(source, (a, e) => distance(a, target[e])) }),
    ...(plan && { cut: Array.from(source, (a, e) => plan.assignment[a] !== plan.assignment[target[e]]) }),
    ...(setShares && { cutShare: setShares }),
  };
  return { columns, source, target, coordinates: at };
}

export function edgeList(subject: Subject): EdgeList {
  const { dataset, edges, plan, setShares } = subject;
  const { points } = dataset;
  if (!points || !edges) return neighbourList(subject);
  const { count, set } = edges;
  const [source, target] = [edges.source.slice(0, count), edges.target.slice(0, count)];
  const columns = {
    ...ends(source, target, points),
    length: edges.length.slice(0, count),
    ...(plan && { cut: Array.from(edgeCuts(edges, plan.assignment), Boolean) }),
    ...(setShares && { cutShare: Float64Array.from(source, (_, e) => (set[e] < 0 ? 0 : setShares[set[e]])) }),
    ...(points.standIn && { standIn: new Array<string>(count).fill(STAND_IN) }),
  };
  return { columns, source, target, coordinates: points.coordinates };
}
