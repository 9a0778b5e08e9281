import type { Shapes } from "../model.js";
import { boundsOf } from "./shapes.js";

const CELLS_PER_SEGMENT = 4;
const MOST_CELLS = 2 ** 22;

/**
 * The segments of the units' boundaries, by the square cells that each comes near. A row's cells follow one
 * another, so what a line meets in a row is one range of `entries`.
 */
export class SegmentGrid {
  /** Pairs of a segment's offset in the coordinates and its unit. */
  readonly entries: Int32Array;
  /** Cell `c` has the pairs `start[c]` to `start[c + 1]`. */
  readonly start: Int32Array;
  /** The answer of the last `cover`: for each row, a first cell and the one after the last. */
  readonly spans: Int32Array;

  private readonly west: number;
  private readonly south: number;
  private readonly perDegree: number;
  private readonly columns: number;
  private readonly rows: number;

  /** @param margin How near counts, in degrees. */
  constructor(shapes: Shapes, margin: number) {
    const { coordinates } = shapes;
    const [west, south, east, north] = coordinates.length
      ? boundsOf(coordinates, 0, coordinates.length - 2)
      : [0, 0, 0, 0];
    const [width, height] = [east - west + margin, north - south + margin];
    const cells = Math.min(MOST_CELLS, 1 + (CELLS_PER_SEGMENT * coordinates.length) / 2);
    this.west = west;
    this.south = south;
    this.perDegree = Math.min(Math.sqrt(cells / (width * height)), cells / Math.max(width, height));
    this.columns = Math.ceil(width * this.perDegree);
    this.rows = Math.ceil(height * this.perDegree);
    this.spans = new Int32Array(2 * this.rows);

    // The first pass counts. The second fills each cell from its end, which leaves `start` at its beginning.
    const start = (this.start = new Int32Array(this.columns * this.rows + 1));
    this.enter(shapes, margin, null);
    for (let cell = 1; cell < start.length; cell++) start[cell] += start[cell - 1];
    this.entries = new Int32Array(2 * start[start.length - 1]);
    this.enter(shapes, margin, this.entries);
  }

  /** Puts the cells within a margin of a segment in `spans`, and returns how much of that is filled. */
  cover(fromX: number, fromY: number, toX: number, toY: number, margin: number): number {
    const { west, south, perDegree, columns, rows, spans } = this;
    const rising = fromY <= toY;
    const x0 = ((rising ? fromX : toX) - west) * perDegree;
    const y0 = ((rising ? fromY : toY) - south) * perDegree;
    const x1 = ((rising ? toX : fromX) - west) * perDegree;
    const y1 = ((rising ? toY : fromY) - south) * perDegree;
    const slack = margin * perDegree;
    const slope = (x1 - x0) / (y1 - y0);
    const last = Math.min(rows - 1, Math.floor(y1 + slack));
    let filled = 0;
    for (let row = Math.max(0, Math.floor(y0 - slack)); row <= last; row++) {
      const enters = row - slack > y0 && y1 > y0 ? x0 + (row - slack - y0) * slope : x0;
      const leaves = row + 1 + slack < y1 && y1 > y0 ? x0 + (row + 1 + slack - y0) * slope : x1;
      const left = (enters < leaves ? enters : leaves) - slack;
      const right = (enters < leaves ? leaves : enters) + slack;
      if (right < 0 || left >= columns) continue;
      spans[filled++] = row * columns + (left < 0 ? 0 : left | 0);
      spans[filled++] = row * columns + (right >= columns ? columns : (right | 0) + 1);
    }
    return filled;
  }

  private enter(
    { coordinates: at, ringStart, polygonStart, unitStart }: Shapes,
    margin: number,
    entries: Int32Array | null,
  ): void {
    const { start, spans } = this;
    for (let unit = 0; unit + 1 < unitStart.length; unit++) {
      for (let r = polygonStart[unitStart[unit]]; r < polygonStart[unitStart[unit + 1]]; r++) {
        for (let i = 2 * ringStart[r]; i < 2 * ringStart[r + 1] - 2; i += 2) {
          const filled = this.cover(at[i], at[i + 1], at[i + 2], at[i + 3], margin);
          for (let k = 0; k < filled; k += 2) {
            for (let cell = spans[k]; cell < spans[k + 1]; cell++) {
              if (!entries) start[cell]++;
              else {
                entries[2 * --start[cell]] = i;
                entries[2 * start[cell] + 1] = unit;
              }
            }
          }
        }
      }
    }
  }
}
