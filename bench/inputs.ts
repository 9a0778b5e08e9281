import { existsSync } from "node:fs";
import { join } from "node:path";
import type { FeatureCollection, Position } from "geojson";
import { Random } from "../src/engine/random.js";
import type { StudyOptions } from "../src/engine/settings.js";

export type Place = "iowa" | "arkansas";

export function hasReferenceData(data: string): boolean {
  return existsSync(join(data, "iowa/counties.geojson"));
}

/** Without the reference data, Iowa is the bundled example and there is no Arkansas. */
export function optionsFor(place: Place, data: string): StudyOptions {
  if (place === "arkansas") {
    const units = join(data, "arkansas/block-groups.json");
    return { units, population: "tot_pop_20", districts: 4, tolerance: 0.01 };
  }
  if (!hasReferenceData(data)) return {};
  const [units, points] = ["counties.geojson", "post-offices.csv"].map((name) => join(data, "iowa", name));
  return { units, points, plan: "official" };
}

/** Vertices along each side of a cell. */
const SIDE_VERTICES = 10;

/** The texts of two files: about `units` cells with wavy borders and four districts, and scattered points. */
export function syntheticFiles(units: number, points: number): { units: string; points: string } {
  const across = Math.round(Math.sqrt(units));
  const random = new Random(1);
  const position = (x: number, y: number): Position => [
    +(-96 + (5 * (x + 0.15 * Math.sin(7 * y + x))) / across).toFixed(6),
    +(40 + (4 * (y + 0.15 * Math.sin(7 * x + y))) / across).toFixed(6),
  ];
  const side = (x: number, y: number, dx: number, dy: number): Position[] =>
    Array.from({ length: SIDE_VERTICES }, (_, i) =>
      position(x + (dx * i) / SIDE_VERTICES, y + (dy * i) / SIDE_VERTICES),
    );
  const cells: FeatureCollection = {
    type: "FeatureCollection",
    features: Array.from({ length: across ** 2 }, (_, id) => {
      const [x, y] = [id % across, Math.floor(id / across)];
      const ring = [
        side(x, y, 1, 0),
        side(x + 1, y, 0, 1),
        side(x + 1, y + 1, -1, 0),
        side(x, y + 1, 0, -1),
      ].flat();
      const district = 1 + +(2 * x >= across) + 2 * +(2 * y >= across);
      return {
        type: "Feature",
        properties: { id, population: 800 + random.below(400), district },
        geometry: { type: "Polygon", coordinates: [[...ring, ring[0]]] },
      };
    }),
  };
  const rows = Array.from({ length: points }, () =>
    position(across * random.float(), across * random.float()),
  );
  return { units: JSON.stringify(cells), points: ["longitude,latitude", ...rows].join("\n") };
}
