/** Neighbours beyond shared borders: the user's links, and the joining of islands. */
import { InputError } from "../../errors.js";
import { componentsOf, joinIslands } from "../../geometry/islands.js";
import type { Neighbours, Units } from "../../model.js";
import { counted, listed } from "../../text.js";
import { columnsLike } from "./columns.js";
import { commonest } from "../formats/grid.js";
import { cleanId, readIds } from "./ids.js";
import { matchIds, type Target } from "./lookup.js";
import { rowName, type Layer } from "../formats/layer.js";
import { LINK_FROM, LINK_TO } from "./names.js";
import { unitNames } from "./plan-column.js";

interface Pair {
  a: number;
  b: number;
  border: number;
}

/** Each pair once and in order, with the longest border given for it. */
export function toNeighbours(pairs: Pair[]): Neighbours {
  const sorted = pairs
    .map(({ a, b, border }) => ({ a: Math.min(a, b), b: Math.max(a, b), border }))
    .sort((p, q) => p.a - q.a || p.b - q.b || q.border - p.border)
    .filter(({ a, b }, i, all) => a !== b && (i === 0 || a !== all[i - 1].a || b !== all[i - 1].b));
  return {
    a: Int32Array.from(sorted, ({ a }) => a),
    b: Int32Array.from(sorted, ({ b }) => b),
    border: Float64Array.from(sorted, ({ border }) => border),
  };
}

export function readLinks(layer: Layer, target: Target): Pair[] {
  const names = [...layer.columns.keys()];
  const named = [columnsLike(names, LINK_FROM)[0], columnsLike(names, LINK_TO)[0]];
  const columns = named.every(Boolean) ? named : names.slice(0, 2);
  if (columns.length < 2) {
    throw new InputError(
      `${layer.name} has only one column.`,
      "Give two unit ids on each row, under the header from,to.",
    );
  }
  const [a, b] = columns.map((column) => {
    const ids = readIds(layer, column);
    const units = matchIds(target, ids);
    const row = units.indexOf(-1);
    if (row < 0) return units;
    throw new InputError(
      `${layer.name}, ${rowName(layer, row)}: no unit has the id "${ids[row]}".`,
      `Give two unit ids on each row, such as ${listed(target.ids.slice(0, 2))}.`,
    );
  });
  const pairs = Array.from(a, (unit, row) => ({ a: unit, b: b[row], border: 0 }));
  // In a file without a header, the first pair was taken for one.
  const first = columns.map(cleanId).map((id) => target.ids.indexOf(id));
  return first.includes(-1) ? pairs : [...pairs, { a: first[0], b: first[1], border: 0 }];
}

/** The units of each connected piece but the largest. */
function smallerPieces(neighbours: Neighbours, count: number): number[] {
  const component = [...componentsOf(neighbours, count)];
  const [largest] = commonest(component);
  return [...component.keys()].filter((unit) => component[unit] !== largest);
}

/** Adds the user's links, then joins what is still apart, so that a district can reach every unit. */
export function connect(file: string, units: Units, links: Pair[], warnings: string[]): Neighbours {
  let { neighbours } = units;
  if (links.length > 0) {
    const { a, b, border } = neighbours;
    neighbours = toNeighbours([
      ...Array.from(a, (unit, i) => ({ a: unit, b: b[i], border: border[i] })),
      ...links,
    ]);
  }
  const remedy = "give --links a table with two unit ids on each row";
  const result = joinIslands(neighbours, units.ids.length, units.shapes, units.centroids);
  if (!result) {
    const apart = smallerPieces(neighbours, units.ids.length);
    throw new InputError(
      `${file} has islands, with no link to the other units and no coordinates to find the nearest by: ${unitNames(units, apart)}.`,
      `To join them, ${remedy}.`,
    );
  }
  if (result.joined.length > 0) {
    const joins = result.joined.map(({ island, from, to, distance }) => {
      const rest = island.length > 1 ? ` with ${counted(island.length - 1, "other unit")}` : "";
      const gap = distance < 1000 ? `${Math.round(distance)} m` : `${(distance / 1000).toFixed(1)} km`;
      return `${unitNames(units, [from])}${rest} to ${unitNames(units, [to])}, ${gap} away`;
    });
    const more = joins.length > 3 ? `; and ${joins.length - 3} more` : "";
    warnings.push(
      `${counted(joins.length, "island was", "islands were")} joined to the nearest unit: ` +
        `${joins.slice(0, 3).join("; ")}${more}. To choose other links, ${remedy}.`,
    );
  }
  return result.neighbours;
}
