/** Guesses what a file is for. */
import type { Role } from "../../model.js";
import { geometryKind, type Layer } from "../formats/layer.js";
import { composedIds } from "./census-ids.js";
import { columnsLike } from "./columns.js";
import { findCoordinates } from "./coordinate-columns.js";
import { cleanId } from "./ids.js";
import { CENSUS_ID, DISTRICT, ID, LINK_FROM, LINK_TO, POPULATION, POSSIBLE_ID, TOWN, ZIP } from "./names.js";

/** The largest legislative chamber has 400 seats. */
const FEW = 500;

function guessRole(layer: Layer): Role | null {
  const names = [...layer.columns.keys()];
  const first = (patterns: RegExp[]) => layer.columns.get(columnsLike(names, patterns)[0]);
  const [districts, population] = [first(DISTRICT), first(POPULATION)];
  const kind = geometryKind(layer);
  if (layer.rows === 0 || kind === "lines") return null;
  if (layer.graph) return "units";
  if (kind === "points") return "points";
  if (kind === "polygons") {
    if (!districts) return layer.rows <= FEW && /district.shapes/i.test(layer.name) ? "plan" : "units";
    const oneEach = new Set(districts).size === layer.rows;
    return (layer.rows <= FEW && (oneEach || !population)) || (!population && names.length <= 3)
      ? "plan"
      : "units";
  }
  const located = findCoordinates(layer);
  if (population && (!located || first(ID.slice(0, -1)) || composedIds(layer))) return "table";
  if (located) return "points";
  if (districts && !(first(ZIP) && first(TOWN))) return "plan";
  if (first(LINK_FROM) && first(LINK_TO)) return "links";
  if (names.length === 2) {
    const [left, right] = [...layer.columns.values()].map((cells) => cells.map(cleanId));
    if (new Set(right).size <= Math.min(FEW, layer.rows / 2)) return "plan";
    if (!first(ID) && left.every((id, row) => id.length === right[row].length)) return "links";
  }
  if (first(ZIP) && first(TOWN)) return "points";
  return first([...ID, ...POSSIBLE_ID, ...CENSUS_ID]) ? "table" : null;
}

/** The layer that the file was most likely brought for, and its role. */
export function sniff(layers: Layer[]): { layer: Layer; role: Role | null } | undefined {
  const rank = (role: Role | null) => (role === "units" ? 2 : role ? 1 : 0);
  return layers
    .map((layer) => ({ layer, role: guessRole(layer) }))
    .sort((p, q) => rank(q.role) - rank(p.role) || q.layer.rows - p.layer.rows)[0];
}
