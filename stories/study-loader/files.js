import { grid } from "../postal-network/grid.js";

const { units, points } = grid({ columns: 6, rows: 6, across: 2, down: 2, points: 80 });
const cells = units.features.map(({ properties }) => properties);

function csv(name, header, rows) {
  return new File([[header, ...rows].join("\n")], name);
}

/** Made-up files, as a reader might bring them. */
export const FILES = {
  shapes: new File(
    [
      JSON.stringify({
        ...units,
        features: units.features.map((feature, i) => ({
          ...feature,
          properties: { id: cells[i].id, name: cells[i].name },
        })),
      }),
    ],
    "precincts.geojson",
  ),
  population: csv(
    "population.csv",
    "id,population",
    cells.map(({ id, population }) => [id, population]),
  ),
  unnamed: csv(
    "census.csv",
    "id,households,everyone",
    cells.map(({ id, population }) => [id, 400, population]),
  ),
  plan: csv(
    "proposal.csv",
    "id,district",
    cells.map(({ id, blocks }) => [id, blocks]),
  ),
  redrawn: csv(
    "redrawn.csv",
    "id,District,New District",
    cells.map(({ id, blocks }, i) => [id, blocks, 1 + Math.floor(i / 9)]),
  ),
  points: csv("libraries.csv", "name,longitude,latitude", [
    ...points.map(Object.values),
    ["Elsewhere", -80, 30],
  ]),
  pdf: new File(["%PDF-1.7"], "report.pdf"),
  part: new File(["\0\0\x27\x0a"], "tracts.shp"),
};

/** Drops files on the page's loader once it is ready for them. */
export async function drop(...files) {
  const loader = document.querySelector("study-loader");
  while (!loader.shadowRoot?.querySelector("[part=drop]")) await new Promise(requestAnimationFrame);
  const dataTransfer = new DataTransfer();
  for (const file of files) dataTransfer.items.add(file);
  const event = new DragEvent("drop", { dataTransfer, bubbles: true });
  loader.shadowRoot.querySelector("[part=drop]").dispatchEvent(event);
}
