import { sum } from "../../problem/graph.js";
import type { Random } from "../../random.js";

const MOST_ROUNDS = 50;

function pickByWeight(weights: Float64Array, random: Random): number {
  let left = random.float() * sum(weights);
  for (let i = 0; i < weights.length; i++) if ((left -= weights[i]) < 0) return i;
  return random.below(weights.length);
}

/** Weighted k-means, seeded by k-means++. A cluster may be empty, or in pieces on the map. */
export function kMeans(points: Float64Array, weight: Float64Array, k: number, random: Random): Uint16Array {
  const centres = new Float64Array(2 * k);
  const squared = (i: number, c: number): number => {
    const dx = points[2 * i] - centres[2 * c];
    const dy = points[2 * i + 1] - centres[2 * c + 1];
    return dx * dx + dy * dy;
  };

  const pull = weight.slice();
  for (let c = 0; c < k; c++) {
    const chosen = pickByWeight(pull, random);
    centres.set(points.subarray(2 * chosen, 2 * chosen + 2), 2 * c);
    for (let i = 0; i < pull.length; i++)
      pull[i] = Math.min(c ? pull[i] : Infinity, weight[i] * squared(i, c));
  }

  const cluster = new Uint16Array(weight.length);
  for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
    changed = false;
    const mass = new Float64Array(k);
    const moment = new Float64Array(2 * k);
    for (let i = 0; i < cluster.length; i++) {
      let nearest = 0;
      let least = Infinity;
      for (let c = 0; c < k; c++) {
        const distance = squared(i, c);
        if (distance >= least) continue;
        least = distance;
        nearest = c;
      }
      changed ||= cluster[i] !== nearest;
      cluster[i] = nearest;
      mass[nearest] += weight[i];
      moment[2 * nearest] += weight[i] * points[2 * i];
      moment[2 * nearest + 1] += weight[i] * points[2 * i + 1];
    }
    for (let j = 0; j < 2 * k; j++) if (mass[j >> 1] > 0) centres[j] = moment[j] / mass[j >> 1];
  }
  return cluster;
}
