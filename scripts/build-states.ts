/** Writes generated/states: one module for each state's counties and ZIP code locations, and their index. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { csvParse } from "d3-dsv";
import type { MultiPolygon, Polygon } from "geojson";
import { feature } from "topojson-client";
import type * as TopoJSON from "topojson-specification";
import { type BundledState, type County, POINT_SCALE } from "../src/engine/bundled/format.js";
import { locatePoints } from "../src/engine/geometry/locate.js";
import { alignLongitudes, toShapes } from "../src/engine/geometry/shapes.js";
import type { Shapes } from "../src/engine/model.js";
import { hashOfFiles, replace, type Zip } from "./build/generated.js";

type Atlas = TopoJSON.Topology<{ counties: TopoJSON.GeometryCollection }>;
type Outline = TopoJSON.Polygon | TopoJSON.MultiPolygon;

const require = createRequire(import.meta.url);
const root = resolve(import.meta.dirname, "..");
const folder = join(root, "generated/states");

/** A comment that bundlers keep, since the licences ask for credit wherever the data goes. */
const CREDIT =
  "/*! Counties: U.S. Census Bureau, via us-atlas (ISC, © Michael Bostock). ZIP code locations: GeoNames " +
  "(geonames.org, CC BY), via zipcodes (BSD, © Dav Glass). Both adapted. */";

export async function buildStates(): Promise<void> {
  const states = table("states.csv");
  const index = join(folder, "index.js");
  const stamp = `// Built from ${fingerprint()}`;
  const complete = [...states.map(({ code }) => code), "index"].every((name) =>
    existsSync(join(folder, `${name}.js`)),
  );
  if (complete && readFileSync(index, "utf8").startsWith(stamp)) return;

  const atlas: Atlas = JSON.parse(readFileSync(require.resolve("us-atlas/counties-10m.json"), "utf8"));
  const zips = Object.values<Zip>(require("zipcodes/lib/codes.js").codes);
  const facts = new Map(table("iowa.csv").map((row) => [row.GEOID, row]));
  const describe = ({ id, properties }: Outline): County => {
    const row = facts.get(String(id));
    return {
      GEOID: String(id),
      NAME: row?.name ?? (properties as { name: string }).name,
      ...(row && { population: Number(row.population), enacted: Number(row.enacted) }),
    };
  };

  await mkdir(folder, { recursive: true });
  for (const { code, fips, name, seats } of states) {
    const topology = countiesOf(atlas, fips, describe);
    nameCities(topology);
    widenCollapsed(topology);
    const points = pointsIn(
      shapesOf(topology),
      zips.filter(({ state }) => state === code),
    );
    const state: BundledState = { name, code, fips, seats: Number(seats), topology, points };
    await replace(join(folder, `${code}.js`), [CREDIT, `export default ${JSON.stringify(state)};`]);
  }
  await replace(index, [
    stamp,
    "export default {",
    ...states.map(({ code }) => `  ${code}: () => import("./${code}.js"),`),
    "};",
    `export const codes = ${JSON.stringify(Object.fromEntries(states.map(({ name, code }) => [name.toLowerCase(), code])))};`,
  ]);
}

function table(name: string): Record<string, string>[] {
  return csvParse(readFileSync(join(root, "data", name), "utf8"));
}

/** A hash of everything that the output depends on. */
function fingerprint(): string {
  const files = [
    import.meta.filename,
    require.resolve("us-atlas/package.json"),
    require.resolve("zipcodes/package.json"),
    ...["data", "src/engine/bundled", "src/engine/geometry"].flatMap((path) =>
      readdirSync(join(root, path))
        .sort()
        .map((name) => join(root, path, name)),
    ),
  ];
  return hashOfFiles(files);
}

/** One state's counties with only the arcs that they use. */
function countiesOf(
  atlas: Atlas,
  fips: string,
  describe: (county: Outline) => County,
): BundledState["topology"] {
  const arcs: TopoJSON.Arc[] = [];
  const renumbered = new Map<number, number>();
  const renumber = (reference: number): number => {
    const arc = reference < 0 ? ~reference : reference;
    if (!renumbered.has(arc)) renumbered.set(arc, arcs.push([...atlas.arcs[arc]]) - 1);
    return reference < 0 ? ~renumbered.get(arc)! : renumbered.get(arc)!;
  };
  const rings = (polygon: number[][]): number[][] => polygon.map((ring) => ring.map(renumber));
  const geometries = (atlas.objects.counties.geometries as Outline[])
    .filter(({ id }) => String(id).startsWith(fips))
    .sort((a, b) => Number(a.id) - Number(b.id))
    .map((county) =>
      county.type === "Polygon"
        ? { type: county.type, arcs: rings(county.arcs), properties: describe(county) }
        : { type: county.type, arcs: county.arcs.map(rings), properties: describe(county) },
    );
  return {
    type: "Topology",
    transform: atlas.transform,
    arcs,
    objects: { counties: { type: "GeometryCollection", geometries } },
  };
}

/** Baltimore, Richmond and four more are both a county and an independent city, which has the higher code. */
function nameCities(topology: BundledState["topology"]): void {
  const names = new Set<string>();
  for (const { properties } of topology.objects.counties.geometries) {
    const county = properties as County;
    if (names.has(county.NAME)) county.NAME += " city";
    names.add(county.NAME);
  }
}

function shapesOf(topology: BundledState["topology"]): Shapes {
  const { features } = feature(topology, topology.objects.counties);
  return toShapes(features.map(({ geometry }) => geometry as Polygon | MultiPolygon));
}

/**
 * The atlas has simplified Falls Church, Virginia, to a line between its two neighbours. Bending its western
 * side into Fairfax County gives it back an area and both borders.
 */
function widenCollapsed(topology: BundledState["topology"]): void {
  const { unitStart } = shapesOf(topology);
  const [scaleX, scaleY] = topology.transform!.scale;
  topology.objects.counties.geometries.forEach((county, unit) => {
    if (unitStart[unit + 1] > unitStart[unit]) return;
    // Outer rings run clockwise in the atlas, so a ring's western side runs north and the outside is on its left.
    for (const reference of (county as TopoJSON.Polygon).arcs[0]) {
      const arc = topology.arcs[reference < 0 ? ~reference : reference];
      const [dx, dy] = arc[1];
      const forward = reference < 0 ? -1 : 1;
      if (forward * dy <= 0) continue;
      const x = Math.round(dx / 2 - (forward * dy * scaleY) / scaleX);
      const y = Math.round(dy / 2 + (forward * dx * scaleX) / scaleY / 2);
      arc.splice(1, 1, [x, y], [dx - x, dy - y]);
      return;
    }
    throw new Error(`${JSON.stringify(county.properties)} has no area in the atlas and cannot be widened.`);
  });
}

/** The ZIP codes inside the shapes. Of several at one place, the lowest stands for all. */
function pointsIn(shapes: Shapes, zips: Zip[]): BundledState["points"] {
  const rows = zips
    .map(({ zip, longitude, latitude, city }) => ({
      zip: Number(zip),
      longitude: Math.round(longitude * POINT_SCALE),
      latitude: Math.round(latitude * POINT_SCALE),
      town: city.replace(/^Mc ?([a-z])/i, (_, letter: string) => `Mc${letter.toUpperCase()}`),
    }))
    .sort((a, b) => a.zip - b.zip);
  const coordinates = Float64Array.from(
    rows.flatMap((row) => [row.longitude, row.latitude]),
    (n) => n / POINT_SCALE,
  );
  alignLongitudes(coordinates, shapes);
  const unit = locatePoints(shapes, coordinates);
  const places = new Set<string>();
  const kept = rows.filter(({ longitude, latitude }, i) => {
    const place = `${longitude} ${latitude}`;
    return unit[i] >= 0 && !places.has(place) && places.add(place);
  });
  const steps = (key: "zip" | "longitude" | "latitude"): number[] =>
    kept.map((row, i) => row[key] - (i > 0 ? kept[i - 1][key] : 0));
  return {
    zip: steps("zip"),
    longitude: steps("longitude"),
    latitude: steps("latitude"),
    town: kept.map(({ town }) => town),
  };
}

if (process.argv[1] === import.meta.filename) await buildStates();
