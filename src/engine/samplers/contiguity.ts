import type { Graph } from "../problem/graph.js";

/**
 * Tells whether a district stays connected without one unit. A search starts from each of the unit's
 * neighbours in the district, and all advance together. It ends when they have all met or one has run dry,
 * so it costs the size of the nearest detour or of the smallest piece, and not that of the district.
 */
export class Contiguity {
  private readonly seenAt: Int32Array;
  private readonly search: Int32Array;
  private readonly queue: Int32Array;
  /** Searches that have met are merged, by union-find. */
  private readonly leader: Int32Array;
  private readonly waiting: Int32Array;
  private visit = 0;

  constructor(private readonly graph: Graph) {
    this.seenAt = new Int32Array(graph.size);
    this.search = new Int32Array(graph.size);
    this.queue = new Int32Array(graph.size);
    this.leader = new Int32Array(graph.size);
    this.waiting = new Int32Array(graph.size);
  }

  /** False too where the unit is the whole of its district. */
  survivesWithout(assignment: Uint16Array, unit: number): boolean {
    const { seenAt, search, queue, leader, waiting } = this;
    const { start, neighbour } = this.graph;
    const district = assignment[unit];
    const visit = ++this.visit;
    let tail = 0;
    for (let e = start[unit]; e < start[unit + 1]; e++) {
      const v = neighbour[e];
      if (assignment[v] !== district) continue;
      seenAt[v] = visit;
      search[v] = leader[tail] = tail;
      waiting[tail] = 1;
      queue[tail++] = v;
    }
    if (tail < 2) return tail === 1;

    for (let head = 0, apart = tail; ; head++) {
      const u = queue[head];
      let mine = search[u];
      while (leader[mine] !== mine) mine = leader[mine];
      for (let e = start[u], end = start[u + 1]; e < end; e++) {
        const v = neighbour[e];
        if (assignment[v] !== district || v === unit) continue;
        if (seenAt[v] !== visit) {
          seenAt[v] = visit;
          search[v] = mine;
          waiting[mine]++;
          queue[tail++] = v;
          continue;
        }
        let other = search[v];
        while (leader[other] !== other) other = leader[other];
        if (other === mine) continue;
        if (--apart === 1) return true;
        leader[other] = mine;
        waiting[mine] += waiting[other];
      }
      if (--waiting[mine] === 0) return false;
    }
  }
}
