/** Of a file's layers, the one that suits a role. */
import { InputError } from "../../errors.js";
import type { Role } from "../../model.js";
import { listed } from "../../text.js";
import type { Source } from "../bytes/source.js";
import { readLayers } from "../formats/index.js";
import { geometryKind, type Layer } from "../formats/layer.js";
import { columnsLike } from "./columns.js";
import { opened, type Context, type Opened } from "./context.js";
import { DISTRICT, ID, knownNames, LATITUDE, POPULATION, POSSIBLE_ID } from "./names.js";

export function layersOf(source: Source, { options, extras }: Context): Promise<Layer[]> {
  return readLayers(source, { ...options, knownNames }, extras);
}

/** How well a layer suits a role; 0 if it cannot serve. */
function suitability(layer: Layer, role: Role): number {
  const has = (patterns: RegExp[]) => Number(columnsLike(layer.columns.keys(), patterns).length > 0);
  const kind = geometryKind(layer);
  if (role === "units") return kind === "polygons" || layer.graph ? 1 + has(POPULATION) : 0;
  if (role === "points") return kind === "points" ? 2 : kind ? 0 : has(LATITUDE);
  if (role === "table") return has([...ID, ...POSSIBLE_ID]) + 2 * has(POPULATION);
  if (role === "links") return kind ? 0 : 1;
  return 2 * has(DISTRICT) + Number(kind === "polygons");
}

/** The layers that suit a role best, the one to use first. */
function bestLayers(layers: Layer[], role: Role): Layer[] {
  const scores = layers.map((layer) => (layer.rows === 0 ? -1 : suitability(layer, role)));
  const top = scores.reduce((p, q) => Math.max(p, q), -1);
  const best = layers.filter((_, i) => scores[i] === top);
  // A file of several levels, such as counties and states, is brought for its finest.
  return role === "units" ? best.sort((p, q) => q.rows - p.rows) : best;
}

export async function openFile(source: Source, role: Role, context: Context): Promise<Opened> {
  const [layer, ...others] = bestLayers(await layersOf(source, context), role);
  if (!layer?.rows && role === "points") {
    throw new InputError(
      `${source.name} has no points; a network needs at least two.`,
      "Give --points a file that has some.",
    );
  }
  if (!layer?.rows) {
    throw new InputError(`${source.name} has no rows of data.`, `Give --${role} a file that has some.`);
  }
  context.warnings.push(...(layer.notes ?? []));
  if (layer.garbled) {
    context.warnings.push(
      `${layer.name} is not UTF-8 and was read as Windows-1252. If its names look wrong, give --encoding.`,
    );
  }
  if (others.length > 0) {
    const names = listed(others.map(({ name }) => name));
    context.warnings.push(
      `${layer.name} was used for --${role}, and not ${names}. To use another, give it as a file of its own.`,
    );
  }
  return opened(role, layer);
}
