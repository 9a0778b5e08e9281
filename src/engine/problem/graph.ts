import type { Dataset } from "../model.js";

/** The units, compiled. No geometry is needed after this. */
export interface Graph {
  size: number;
  population: Float64Array;
  totalPopulation: number;
  /** Unit `u` has the neighbours `neighbour[start[u]]` to `neighbour[start[u + 1]]`, with these borders. */
  start: Int32Array;
  neighbour: Int32Array;
  border: Float64Array;
  /** Each pair of neighbours once. */
  pairA: Int32Array;
  pairB: Int32Array;
  /** False where areas and perimeters are not known. They are then zero. */
  measured: boolean;
  area: Float64Array;
  perimeter: Float64Array;
  /** Metres east and north on a local plane, for k-means. */
  centroids: Float64Array | null;
  region: Int32Array | null;
  regions: number;
  votes: { first: Float64Array; second: Float64Array } | null;
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/**
 * Rounds to 2⁻⁴⁰ of the total, which leaves whole numbers of people as they are. Sums of the rounded values
 * are exact in any order, so a score that is updated 10⁸ times still equals the score from scratch.
 */
function summable(values: Float64Array, total = sum(values)): Float64Array {
  let quantum = 2 ** -100;
  while (quantum * 2 ** 40 < total) quantum *= 2;
  return values.map((value) => Math.round(value / quantum) * quantum);
}

function onPlane(centroids: Float64Array): Float64Array {
  const metresPerDegree = 111_195;
  let latitude = 0;
  for (let i = 1; i < centroids.length; i += 2) latitude += centroids[i] / (centroids.length / 2);
  const shrink = Math.cos((latitude * Math.PI) / 180);
  // Whole metres, so that the last digit of a cosine cannot change a start from one engine to another.
  return centroids.map((degrees, i) => Math.round(degrees * metresPerDegree * (i % 2 ? 1 : shrink)));
}

export function compileGraph({ units, regions, votes }: Pick<Dataset, "units" | "regions" | "votes">): Graph {
  const size = units.ids.length;
  const { a: pairA, b: pairB } = units.neighbours;
  const measured = units.area !== null && units.perimeter !== null;
  const perimeter = units.perimeter ?? new Float64Array(size);
  const shared = measured
    ? summable(units.neighbours.border, sum(perimeter))
    : new Float64Array(pairA.length);

  const start = new Int32Array(size + 1);
  for (let i = 0; i < pairA.length; i++) {
    start[pairA[i] + 1]++;
    start[pairB[i] + 1]++;
  }
  for (let u = 0; u < size; u++) start[u + 1] += start[u];
  const next = start.slice();
  const neighbour = new Int32Array(2 * pairA.length);
  const border = new Float64Array(2 * pairA.length);
  for (let i = 0; i < pairA.length; i++) {
    const a = next[pairA[i]]++;
    const b = next[pairB[i]]++;
    neighbour[a] = pairB[i];
    neighbour[b] = pairA[i];
    border[a] = border[b] = shared[i];
  }

  const population = summable(units.population);
  return {
    size,
    population,
    totalPopulation: sum(population),
    start,
    neighbour,
    border,
    pairA,
    pairB,
    measured,
    area: summable(units.area ?? new Float64Array(size)),
    perimeter: summable(perimeter),
    centroids: units.centroids && onPlane(units.centroids),
    region: regions?.region ?? null,
    regions: regions?.count ?? 0,
    votes: votes && { first: summable(votes.first), second: summable(votes.second) },
  };
}

/**
 * Numbers the connected parts of the units that share a label, in the order of their first units.
 * With a plan as the labels, a connected district is one part.
 */
export function connectedParts(graph: Graph, label: ArrayLike<number>): { part: Int32Array; count: number } {
  const { size, start, neighbour } = graph;
  const part = new Int32Array(size).fill(-1);
  const stack = new Int32Array(size);
  let count = 0;
  for (let first = 0; first < size; first++) {
    if (part[first] >= 0) continue;
    part[first] = count;
    stack[0] = first;
    for (let top = 1; top > 0;) {
      const u = stack[--top];
      for (let e = start[u]; e < start[u + 1]; e++) {
        const v = neighbour[e];
        if (part[v] >= 0 || label[v] !== label[u]) continue;
        part[v] = count;
        stack[top++] = v;
      }
    }
    count++;
  }
  return { part, count };
}
