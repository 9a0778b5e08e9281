import type { Plan } from "../../engine/model.js";
import type { Geography, Paths } from "./geography.js";

type Borders = NonNullable<Geography["borders"]>;

const junctions = new WeakMap<Borders, Int32Array>();

/** For end `2 * line` (the first vertex) and `2 * line + 1` (the last), a number shared by ends that meet. */
function junctionsOf(borders: Borders): Int32Array {
  let junction = junctions.get(borders);
  if (junction) return junction;
  const { xy, start, a } = borders;
  const seen = new Map<number, number>();
  junction = Int32Array.from({ length: 2 * a.length }, (_, end) => {
    const vertex = end & 1 ? start[(end >> 1) + 1] - 1 : start[end >> 1];
    const key = Math.round(xy[2 * vertex] * 5e4) * 2 ** 26 + Math.round(xy[2 * vertex + 1] * 5e4);
    if (!seen.has(key)) seen.set(key, end);
    return seen.get(key)!;
  });
  junctions.set(borders, junction);
  return junction;
}

/** A stroke in the editor changes few districts. The others keep their outlines, and with them their labels' places. */
const lastOutlines = new WeakMap<Borders, { around: number[]; paths: Paths }[]>();

/**
 * The rings around each district, to be filled by the even-odd rule. Drawing these in place of the units
 * leaves no seams, and costs only as much as the districts' own borders.
 */
export function districtOutlines(borders: Borders, { assignment, districts }: Plan): Paths[] {
  const { a, b } = borders;
  const lines = districts.map((): number[] => []);
  for (let line = 0; line < a.length; line++) {
    const one = assignment[a[line]];
    const other = b[line] < 0 ? -1 : assignment[b[line]];
    if (one === other) continue;
    lines[one].push(line);
    if (other >= 0) lines[other].push(line);
  }
  const before = lastOutlines.get(borders) ?? [];
  const now = lines.map((around, d) =>
    before[d]?.around.length === around.length && around.every((line, i) => line === before[d].around[i])
      ? before[d]
      : { around, paths: chain(borders, around) },
  );
  lastOutlines.set(borders, now);
  return now.map(({ paths }) => paths);
}

/** Joins lines end to end. An even number of them meet at each junction, so every walk closes. */
function chain(borders: Borders, lines: number[]): Paths {
  const { xy, start } = borders;
  const junction = junctionsOf(borders);
  const endsAt = new Map<number, number[]>();
  for (const line of lines) {
    for (let end = 2 * line; end < 2 * line + 2; end++) {
      const ends = endsAt.get(junction[end]);
      if (ends) ends.push(end);
      else endsAt.set(junction[end], [end]);
    }
  }

  const left = new Set(lines);
  const out: number[] = [];
  const ringStart = [0];
  for (const first of left) {
    for (let end: number | undefined = 2 * first; end !== undefined;) {
      const line = end >> 1;
      left.delete(line);
      for (let i = start[line]; i < start[line + 1]; i++) {
        const vertex = end & 1 ? start[line] + start[line + 1] - 1 - i : i;
        out.push(xy[2 * vertex], xy[2 * vertex + 1]);
      }
      end = endsAt.get(junction[end ^ 1])!.find((next) => left.has(next >> 1));
    }
    ringStart.push(out.length / 2);
  }
  return { xy: Float64Array.from(out), start: Uint32Array.from(ringStart) };
}
