import { districtLabels, recordAt, withUnitColumns, wrapped, type Subject } from "./subject.js";

/** What is left of an inner unit's perimeter after its borders are taken off is rounding, up to this share. */
const ROUNDING = 1e-9;

/** The units in networkx's adjacency form, with the attributes that GerryChain's updaters look for. */
export function toGraph({ dataset, plan }: Subject): object {
  const { ids, names, population, area, perimeter, centroids, neighbours, columns } = dataset.units;
  const measured = area && perimeter;
  const adjacency = ids.map((): object[] => []);
  const outer = perimeter?.slice() ?? new Float64Array(ids.length);
  neighbours.border.forEach((border, i) => {
    const [a, b] = [neighbours.a[i], neighbours.b[i]];
    const shared = measured && { shared_perim: border };
    adjacency[a].push({ id: ids[b], ...shared });
    adjacency[b].push({ id: ids[a], ...shared });
    outer[a] -= border;
    outer[b] -= border;
  });
  const boundary = measured && outer.map((length, u) => (length > ROUNDING * perimeter[u] ? length : 0));

  const nodes = withUnitColumns(
    {
      id: ids,
      name: names,
      population,
      ...(boundary && { area, boundary_node: Array.from(boundary, Boolean), boundary_perim: boundary }),
      ...(centroids && {
        longitude: ids.map((_, u) => wrapped(centroids[2 * u])),
        latitude: ids.map((_, u) => centroids[2 * u + 1]),
      }),
      ...(plan && { district: districtLabels(plan) }),
    },
    columns,
  );
  return {
    directed: false,
    multigraph: false,
    graph: measured ? [["length_unit", "metre"]] : [],
    nodes: ids.map((_, u) => recordAt(nodes, u)),
    adjacency,
  };
}
