/** Graphs as networkx, and so GerryChain, writes them: in the adjacency or the node-link form. */
import { InputError } from "../../errors.js";
import { fromRecords, isObject, toCell, type Graph, type Layer } from "./layer.js";

type Item = Record<string, unknown> | null;

/** The nodes of a grid are pairs, which print as "0,1". */
const keyOf = (id: unknown): string =>
  Array.isArray(id) ? id.map(keyOf).join() : isObject(id) ? JSON.stringify(id) : `${id}`;

export function readGraph(name: string, json: Record<string, unknown>): Layer {
  const nodes = json.nodes as Item[];
  const layer = fromRecords(name, "graph JSON", nodes);
  const keys = nodes.map((node, row) => keyOf(node?.id ?? row));
  if (nodes.some((node) => Array.isArray(node?.id)))
    layer.columns.set(
      "id",
      keys.map((key) => `(${key})`),
    );
  const rowOf = new Map<string, number>();
  keys.forEach((key, row) => {
    if (rowOf.has(key))
      throw new InputError(`${name} has two nodes with the id ${key}.`, "Give each its own.");
    rowOf.set(key, row);
  });

  const links: Graph["links"] = [];
  const find = (id: unknown) => {
    const row = rowOf.get(keyOf(id));
    if (row !== undefined) return row;
    throw new InputError(
      `${name} has a link to ${keyOf(id)}, which is not a node.`,
      "Add the node or remove the link.",
    );
  };
  const add = (a: number, b: number, link: Item) => {
    const border = Number(toCell(link?.shared_perim) ?? NaN);
    if (a !== b) links.push({ a, b, border: border >= 0 ? border : null });
  };
  const { adjacency } = json;
  const listed = json.links ?? json.edges;
  if (Array.isArray(adjacency) && adjacency.length === nodes.length && adjacency.every(Array.isArray)) {
    adjacency.forEach((list: Item[], a) => list.forEach((link) => add(a, find(link?.id ?? link), link)));
  } else if (Array.isArray(listed)) {
    for (const link of listed as Item[]) add(find(link?.source), find(link?.target), link);
  } else {
    throw new InputError(
      `${name} has nodes but neither an "adjacency" list for each nor "links".`,
      "Write it again with GerryChain's Graph.to_json.",
    );
  }

  const pairs = Array.isArray(json.graph)
    ? json.graph.filter((pair) => Array.isArray(pair) && typeof pair[0] === "string")
    : Object.entries(json.graph ?? {});
  const { crs, length_unit: unit } = Object.fromEntries(pairs);
  return {
    ...layer,
    graph: { links, lengthUnit: typeof unit === "string" ? unit : null },
    crs: crs == null ? undefined : typeof crs === "string" ? crs : JSON.stringify(crs),
  };
}
