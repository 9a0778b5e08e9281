/** Guesses what a dropped file is for, and lists its columns. */
import { isInputError } from "../../errors.js";
import type { Role } from "../../model.js";
import { columnsLike } from "./columns.js";
import { heavyFormat, readLayers } from "../formats/index.js";
import { cleanId } from "./ids.js";
import { geometryKind, needExtras, type Extras, type Layer } from "../formats/layer.js";
import { DISTRICT, ID, LINK_FROM, LINK_TO, POPULATION, POSSIBLE_ID } from "./names.js";
import { coordinateColumns, wktColumn } from "./points.js";
import type { Source } from "../dataset/request.js";

export interface Sniffed {
  name: string;
  /** "unknown" for a file that cannot be read. */
  format: string;
  role: Role | "saved" | null;
  rows: number;
  columns: string[];
  /** Why the file cannot be read, and the remedy. */
  error?: string;
}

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
  const located = coordinateColumns(layer, {}) ?? wktColumn(layer);
  if (population && (!located || first(ID.slice(0, -1)))) return "table";
  if (located) return "points";
  if (districts) return "plan";
  if (first(LINK_FROM) && first(LINK_TO)) return "links";
  if (names.length === 2) {
    const [left, right] = [...layer.columns.values()].map((cells) => cells.map(cleanId));
    if (new Set(right).size <= Math.min(FEW, layer.rows / 2)) return "plan";
    if (!first(ID) && left.every((id, row) => id.length === right[row].length)) return "links";
  }
  return first([...ID, ...POSSIBLE_ID]) ? "table" : null;
}

/** Never rejects for bad input: such a file has no role, and `error` says why. */
export async function sniffFile(source: Source, extras?: Extras): Promise<Sniffed> {
  const { name } = source;
  const empty = { name, rows: 0, columns: [] };
  try {
    if (heavyFormat(source) === "zip" && needExtras(extras).isSavedStudy(source)) {
      return { ...empty, format: "saved study", role: "saved" };
    }
    const guesses = (await readLayers(source, {}, extras)).map((layer) => ({
      layer,
      role: guessRole(layer),
    }));
    const rank = (role: Role | null) => (role === "units" ? 2 : role ? 1 : 0);
    const [best] = guesses.sort((p, q) => rank(q.role) - rank(p.role) || q.layer.rows - p.layer.rows);
    if (!best) return { ...empty, format: "unknown", role: null };
    const { format, rows, columns } = best.layer;
    return { name, format, role: best.role, rows, columns: [...columns.keys()] };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { ...empty, format: "unknown", role: null, error: error.message };
  }
}
