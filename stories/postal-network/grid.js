/** Made-up units on a bent grid, with a plan of blocks in the column "blocks" and, if asked, scattered points. */
export function grid({
  columns,
  rows,
  across,
  down,
  points = 0,
  west = -100,
  south = 38,
  side = 4 / columns,
}) {
  const at = (x, y) => {
    const longitude = west + 1.3 * side * (x + 0.25 * Math.sin(1.7 * y + x));
    return [longitude, south + side * (y + 0.25 * Math.sin(1.3 * x - y))];
  };
  const features = Array.from({ length: columns * rows }, (_, i) => {
    const [x, y] = [i % columns, Math.floor(i / columns)];
    const band = Math.floor((y * down) / rows);
    const block = Math.floor((x * across) / columns);
    return {
      type: "Feature",
      properties: {
        id: `u${String(i).padStart(5, "0")}`,
        name: `Cell ${x + 1}-${y + 1}`,
        population: 1000,
        blocks: 1 + band * across + block,
      },
      geometry: {
        type: "Polygon",
        coordinates: [[at(x, y), at(x + 1, y), at(x + 1, y + 1), at(x, y + 1), at(x, y)]],
      },
    };
  });
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const places = Array.from({ length: points }, (_, i) => {
    const [longitude, latitude] = at(0.3 + random() * (columns - 0.6), 0.3 + random() * (rows - 0.6));
    return { name: `Place ${i + 1}`, longitude, latitude };
  });
  return { units: { type: "FeatureCollection", features }, points: points ? places : null, plan: "blocks" };
}

/** The same units as a graph in GerryChain's format, with or without coordinates. */
export function graph({ columns, rows, located, ...shape }) {
  const { features } = grid({ columns, rows, ...shape }).units;
  const nodes = features.map(({ properties, geometry }) => {
    const [longitude, latitude] = geometry.coordinates[0][0];
    return located ? { ...properties, longitude, latitude } : properties;
  });
  const adjacency = nodes.map((_, i) =>
    [i % columns > 0 && i - 1, (i + 1) % columns > 0 && i + 1, i - columns, i + columns]
      .filter((j) => j !== false && j in nodes)
      .map((j) => ({ id: nodes[j].id })),
  );
  return {
    units: new File([JSON.stringify({ directed: false, nodes, adjacency })], "grid.json"),
    plan: "blocks",
  };
}
