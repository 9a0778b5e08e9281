/** A place's neighbours in the network, and what a plan does to each. */
import { groundDistance } from "../../engine/geometry/ground.js";
import { plainName } from "../../engine/towns/format.js";
import { lengthOf } from "../map/marks.js";
import { contains, nearestDot, unitAt } from "../map/pick.js";
import type { Subject } from "../map/subject.js";
import { townsOf } from "../map/towns.js";
import type { Place } from "./search.js";

export interface Neighbour {
  name: string;
  /** The shortest link between the two places, and its end in the neighbour. */
  row: number;
  end: number;
  isSplit: boolean;
  /** Null without a plan. */
  district: string | null;
  /** Whether the plan puts the link's ends in one district. It is still split if another comes between. */
  sharesDistrict: boolean;
}

export interface Neighbourhood {
  place: Place;
  /** The points that stand for the place, or without points its units. */
  ends: number[];
  /** The name of the nearest point, where the place has none of its own. */
  proxy: string | null;
  /** Labels in natural order. */
  districts: string[];
  /** Those by the plan's own lines, where fitting it to whole units has made them others. */
  asDrawn: string[] | null;
  /** The nearest first. */
  neighbours: Neighbour[];
}

/** Metres within which a point with a town's name belongs to that town, and not to a namesake. */
const SAME_TOWN = 60_000;

/** Names an end by its town, else by its own name, else by the nearest town. */
function namer({ snapshot: { dataset, edges }, web }: Subject): (end: number) => string {
  const { ids, names } = edges ? dataset.points! : dataset.units;
  const own = edges ? dataset.points!.towns : null;
  const towns = townsOf(dataset);
  const sites = Float64Array.from(towns.flatMap(({ x, y }) => [x, y]));
  return (end) =>
    own?.[end] ||
    (names[end] === ids[end] &&
      towns[nearestDot(sites, web.xy[2 * end], web.xy[2 * end + 1], Infinity)]?.text) ||
    names[end];
}

export function neighbourhoodOf(subject: Subject, place: Place): Neighbourhood {
  const { snapshot, geography, web, plan, cut } = subject;
  const { points, units } = snapshot.dataset;
  const { kind, x, y, row } = place;
  const nameOf = namer(subject);
  const all = Array.from(web.names.keys());
  const under = snapshot.edges ? -1 : unitAt(geography!, x, y);
  const nearest = under >= 0 ? under : nearestDot(web.xy, x, y, Infinity);
  const at = snapshot.edges ? points!.coordinates : units.centroids!;
  const isNear = (end: number): boolean =>
    groundDistance(at[2 * end], at[2 * end + 1], at[2 * nearest], at[2 * nearest + 1]) < SAME_TOWN;
  // A county may share its name with a town that lies elsewhere.
  const mayBeTown = (end: number): boolean => !!snapshot.edges || units.names[end] === units.ids[end];
  const own = {
    point: () => [row],
    unit: () => all.filter((end) => web.unitOf(end) === row),
    zip: () => (snapshot.edges ? all.filter((end) => points!.ids[end] === place.name) : []),
    town: () => all.filter((end) => mayBeTown(end) && isNear(end) && plainName(nameOf(end)) === place.plain),
  }[kind]();
  const ends = own.length > 0 ? own : [nearest];

  const isOwn = new Set(ends);
  const districtOf = (end: number): number => plan!.assignment[web.unitOf(end)];
  const outward = web.rows.filter((row) => isOwn.has(web.source[row]) !== isOwn.has(web.target[row]));
  const found = new Map<string, Neighbour>();
  for (const row of outward.sort((a, b) => lengthOf(web, a) - lengthOf(web, b))) {
    const [near, end] = isOwn.has(web.source[row])
      ? [web.source[row], web.target[row]]
      : [web.target[row], web.source[row]];
    // Within its own town, a ZIP code's neighbours are other ZIP codes.
    const isWithin = kind !== "town" && snapshot.edges && nameOf(end) === nameOf(near);
    const part = points?.standIn || web.names[end] === nameOf(end) ? points?.ids[end] : web.names[end];
    const name =
      isWithin && (points!.standIn || part !== points!.ids[end]) ? `${nameOf(end)} (${part})` : nameOf(end);
    if (found.has(name)) continue;
    const district = plan && plan.districts[districtOf(end)];
    const sharesDistrict = !!plan && districtOf(end) === districtOf(near);
    found.set(name, { name, row, end, isSplit: !!cut[row], district, sharesDistrict });
  }
  const districts = plan?.districts.filter((_, d) => ends.some((end) => districtOf(end) === d)) ?? [];
  const lines = snapshot.edges ? plan?.fit?.lines : null;
  const drawn =
    lines &&
    plan!.districts.filter((_, d) => ends.some((end) => contains(lines, d, at[2 * end], at[2 * end + 1])));
  return {
    place,
    ends,
    proxy: own.length > 0 ? null : nameOf(nearest),
    districts,
    asDrawn: drawn?.length && drawn.join() !== districts.join() ? drawn : null,
    neighbours: [...found.values()],
  };
}
