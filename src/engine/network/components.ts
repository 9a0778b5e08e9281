/** Connected components as edges arrive (union-find with path halving). */
export class Components {
  private readonly parent: Int32Array;

  constructor(points: number) {
    this.parent = new Int32Array(points).map((_, i) => i);
  }

  /** The point that stands for a point's component. */
  find(point: number): number {
    const { parent } = this;
    while (parent[point] !== point) point = parent[point] = parent[parent[point]];
    return point;
  }

  /** Returns false if the two were already joined. */
  join(a: number, b: number): boolean {
    const first = this.find(a);
    const second = this.find(b);
    this.parent[Math.max(first, second)] = Math.min(first, second);
    return first !== second;
  }
}
