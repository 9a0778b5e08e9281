/** Brute force over the plans of a small grid, written apart from the engine. */

/** A plan's name, whatever its labels. */
export function planKey(assignment) {
  const labels = [...new Set(assignment)];
  return Array.from(assignment, (d) => labels.indexOf(d)).join("");
}

export function isConnected(cells, pairs) {
  const reached = new Set(cells.slice(0, 1));
  const inside = new Set(cells);
  for (const u of reached) {
    for (const [a, b] of pairs) {
      if (a === u && inside.has(b)) reached.add(b);
      if (b === u && inside.has(a)) reached.add(a);
    }
  }
  return cells.length > 0 && reached.size === cells.length;
}

export function districtsOf(assignment) {
  return [...new Set(assignment)].map((d) => [...assignment.keys()].filter((u) => assignment[u] === d));
}

export function squaresPolsbyPopper(cells, pairs) {
  const inner = pairs.filter(([a, b]) => cells.includes(a) && cells.includes(b)).length;
  return (4 * Math.PI * cells.length) / (4 * cells.length - 2 * inner) ** 2;
}

/** Every division of `size` cells into connected districts that `allowed(cells)` accepts. */
export function enumeratePlans(size, pairs, districts, allowed) {
  const cellsOf = (mask) => [...Array(size).keys()].filter((u) => (mask >> u) & 1);
  const shapes = [...Array(2 ** size).keys()].filter(
    (mask) => allowed(cellsOf(mask)) && isConnected(cellsOf(mask), pairs),
  );
  const divide = (free, left) => {
    if (left === 0) return free === 0 ? [[]] : [];
    return shapes
      .filter((mask) => (mask & ~free) === 0 && mask & free & -free)
      .flatMap((mask) => divide(free & ~mask, left - 1).map((rest) => [mask, ...rest]));
  };
  return divide(2 ** size - 1, districts).map((masks) =>
    Uint16Array.from({ length: size }, (_, u) => masks.findIndex((mask) => (mask >> u) & 1)),
  );
}

/** Kirchhoff's theorem: the determinant of the Laplacian without one row and column. */
export function spanningTrees(cells, pairs) {
  const linked = (u, v) => pairs.some(([a, b]) => (a === u && b === v) || (a === v && b === u));
  const rest = cells.slice(1);
  const m = rest.map((u) =>
    rest.map((v) => (u === v ? cells.filter((w) => linked(u, w)).length : -linked(u, v))),
  );
  let determinant = 1;
  m.forEach((row, i) => {
    determinant *= row[i];
    for (const below of m.slice(i + 1)) {
      const factor = below[i] / row[i];
      row.forEach((x, j) => (below[j] -= factor * x));
    }
  });
  return Math.round(determinant);
}

/** Between two maps of weights, each scaled to a total of 1. */
export function totalVariation(p, q) {
  const total = (weights) => [...weights.values()].reduce((a, b) => a + b);
  const [pTotal, qTotal] = [total(p), total(q)];
  const keys = [...new Set([...p.keys(), ...q.keys()])];
  return (
    keys.reduce((sum, key) => sum + Math.abs((p.get(key) ?? 0) / pTotal - (q.get(key) ?? 0) / qTotal), 0) / 2
  );
}
