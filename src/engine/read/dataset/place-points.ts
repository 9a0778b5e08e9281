/** Community points, placed in units and put in an order that owes nothing to their files. */
import { InputError } from "../../errors.js";
import { locatePoints } from "../../geometry/locate.js";
import { nearestUnits } from "../../geometry/nearest.js";
import { alignLongitudes } from "../../geometry/shapes.js";
import type { Points, Units } from "../../model.js";
import { counted, listed, whole } from "../../text.js";
import { swapped } from "../formats/coordinates.js";
import type { Layer } from "../formats/layer.js";
import { compareIds } from "../meaning/ids.js";
import { checkCount, type RawPoints } from "../meaning/points.js";

/** A graph has no outline, so a point is outside once it is farther from its unit than any of that unit's neighbours. */
function locateInGraph({ centroids, neighbours }: Units, coordinates: Float64Array): Int32Array {
  const apart = (from: Float64Array, i: number, unit: number) => {
    const east = ((((from[2 * i] - centroids![2 * unit]) % 360) + 540) % 360) - 180;
    return Math.hypot(
      east * Math.cos((from[2 * i + 1] * Math.PI) / 180),
      from[2 * i + 1] - centroids![2 * unit + 1],
    );
  };
  const reach = new Float64Array(centroids!.length / 2);
  neighbours.a.forEach((a, i) => {
    const b = neighbours.b[i];
    for (const unit of [a, b]) reach[unit] = Math.max(reach[unit], apart(centroids!, a, b));
  });
  const { unit } = nearestUnits(centroids!, coordinates);
  return Int32Array.from(unit, (u, i) => (u >= 0 && apart(coordinates, i, u) <= reach[u] ? u : -1));
}

function locate(units: Units, coordinates: Float64Array): Int32Array {
  if (!units.shapes) return locateInGraph(units, coordinates);
  alignLongitudes(coordinates, units.shapes);
  return locatePoints(units.shapes, coordinates);
}

const countInside = (unit: Int32Array) => unit.reduce((count, u) => count + Number(u >= 0), 0);

/** Refuses points that would lie in the units if they were swapped, or had their minus signs. */
function checkMisplaced(layer: Layer, given: Float64Array, units: Units, inside: number): void {
  if (inside >= given.length / 4) return;
  const wouldFit = (coordinates: Float64Array) => countInside(locate(units, coordinates)) > 2 * inside + 1;
  if (wouldFit(given.map((_, i) => (i % 2 ? Math.max(-90, Math.min(90, given[i - 1])) : given[i + 1]))))
    throw swapped(layer);
  if (wouldFit(given.map((value, i) => (i % 2 ? value : -value)))) {
    throw new InputError(
      `The longitudes of ${layer.name} have the wrong sign.`,
      "West of Greenwich they are negative.",
    );
  }
}

interface Point {
  id: string;
  name: string;
  town: string;
  x: number;
  y: number;
  unit: number;
  from: RawPoints;
}

/** A set's points that lie in the units. */
function pointsWithin(from: RawPoints, units: Units): Point[] {
  const at = Float64Array.from(from.coordinates);
  const unit = locate(units, at);
  const inside = [...unit.keys()].filter((i) => unit[i] >= 0);
  if (from.file && !from.isApproximate)
    checkMisplaced(from.file.layer, from.coordinates, units, inside.length);
  return inside.map((i) => ({
    id: from.ids[i],
    name: from.names[i],
    town: from.towns?.[i] ?? "",
    x: at[2 * i],
    y: at[2 * i + 1],
    unit: unit[i],
    from,
  }));
}

const byPlace = (p: Point, q: Point) => p.x - q.x || p.y - q.y;
const nameOf = ({ file }: RawPoints) => file?.layer.name ?? "The state's list of stand-in points";

/** The points of all the sets together. Each place counts once, whichever files have it. */
export function placePoints(sets: RawPoints[], units: Units, warnings: string[]): Points {
  const name = listed(sets.map(nameOf));
  if (!units.centroids) {
    throw new InputError(
      `${name} cannot be placed, because the units have neither shapes nor coordinates.`,
      "Give the nodes a longitude and a latitude, or leave out --points and --state to count adjacency cut edges.",
    );
  }
  const given = sets.reduce((count, { ids }) => count + ids.length, 0);
  checkCount(name, given);
  const within = sets.map((set) => pointsWithin(set, units));
  const inside = within
    .flat()
    .sort((p, q) => byPlace(p, q) || compareIds(p.id, q.id) || compareIds(p.name, q.name));
  const kept = inside.filter((point, i) => i === 0 || byPlace(point, inside[i - 1]) !== 0);
  if (kept.length < 2) {
    const count = counted(kept.length, "distinct point");
    throw given > inside.length
      ? new InputError(
          `${name} has ${count} within the units, and ${whole(given - inside.length)} outside them; a network needs at least two.`,
          "Check that the points and the units are for the same state.",
        )
      : new InputError(
          `${name} has ${count} within the units; a network needs at least two.`,
          "Give more points.",
        );
  }
  sets.forEach((set, i) => {
    const used = kept.filter(({ from }) => from === set).length;
    const [outside, repeats] = [set.ids.length - within[i].length, within[i].length - used];
    if (outside > 0) {
      warnings.push(
        `${nameOf(set)} has ${counted(outside, "point")} outside the units, of ${whole(set.ids.length)}; left out.`,
      );
    }
    if (!set.file) return;
    // A row may hold several points.
    set.file.account.usedRows = Math.min(used, set.file.layer.rows);
    if (repeats > 0) {
      warnings.push(
        `${nameOf(set)} has ${counted(repeats, "duplicate point")}, at the very place of another; each place counts once.`,
      );
    }
  });
  if (!units.shapes) {
    warnings.push(
      "A graph has no shapes, so each point was given to the unit with the nearest centre. Points near a border may be in the wrong unit, and some from just outside the units may be included.",
    );
  }
  const ids = kept.map(({ id }, i) => id || `${i + 1}`);
  return {
    ids,
    names: kept.map(({ name }, i) => name || ids[i]),
    coordinates: Float64Array.from(kept.flatMap(({ x, y }) => [x, y])),
    unit: Int32Array.from(kept, ({ unit }) => unit),
    standIn: !sets[0].file,
    towns: kept.some(({ town }) => town) ? kept.map(({ town }) => town) : null,
    approximate: sets.some((set) => set.isApproximate)
      ? Uint8Array.from(kept, ({ from }) => Number(!!from.isApproximate))
      : null,
  };
}
