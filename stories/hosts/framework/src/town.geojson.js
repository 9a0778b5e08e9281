// Six blocks by four, in a western and an eastern ward.

const features = Array.from({ length: 24 }, (_, i) => {
  const [x, y] = [i % 6, Math.floor(i / 6)];
  const corner = (dx, dy) => [-93 + (x + dx) / 100, 42 + (y + dy) / 100];
  const ring = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1), corner(0, 0)];
  return {
    type: "Feature",
    properties: { id: `block-${i}`, population: 100, ward: x < 3 ? "West" : "East" },
    geometry: { type: "Polygon", coordinates: [ring] },
  };
});

process.stdout.write(JSON.stringify({ type: "FeatureCollection", features }));
