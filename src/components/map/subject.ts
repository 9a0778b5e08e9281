import type { Dataset, Plan } from "../../engine/model.js";
import type { ScoreReport } from "../../engine/results.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Colours } from "../appearance/theme.js";
import { colourPlan, inherit, type Colouring } from "./colouring.js";
import { geographyOf, type Geography } from "./geography.js";
import { flaggedRows, lengthOf, rowsWhere, type Segments } from "./marks.js";
import { isCrowded, shortest, SHORTEST } from "./thinning.js";

/** The links that a plan may cut: the network's edges, or without points the pairs of neighbouring units. */
export interface Web extends Segments {
  rows: Uint32Array;
  /** The links to draw: all of them, or where they would bury the map, each point's shortest. */
  drawn: Uint32Array;
  /** The name of each end. */
  names: string[];
  /** The unit that holds an end. */
  unitOf(end: number): number;
  /** The mean length of those that are drawn, on the plane. */
  typicalLength: number;
}

/** A plan on a study's links: what every map, table and figure of it draws from. */
export interface Subject {
  snapshot: Snapshot;
  /** Null for a graph without coordinates. */
  geography: Geography | null;
  web: Web;
  plan: Plan | null;
  /** Null without a plan, or without populations. */
  score: ScoreReport | null;
  /** For each link, 1 where the plan cuts it. */
  cut: Uint8Array;
  cutRows: Uint32Array;
}

const webs = new WeakMap<Snapshot, Web>();

export function subjectOf(snapshot: Snapshot, plan: Plan | null): Subject {
  const geography = geographyOf(snapshot.dataset);
  const web = webs.get(snapshot) ?? weave(snapshot, geography);
  webs.set(snapshot, web);
  const { source, target, rows } = web;
  const cut = plan && snapshot.edges ? snapshot.cuts(plan) : new Uint8Array(rows.length);
  if (plan && !snapshot.edges) {
    for (const row of rows) cut[row] = +(plan.assignment[source[row]] !== plan.assignment[target[row]]);
  }
  const isReference = plan === snapshot.dataset.reference;
  const score =
    !plan || snapshot.lacking ? null : isReference ? snapshot.referenceScore : snapshot.score(plan);
  return { snapshot, geography, web, plan, score, cut, cutRows: flaggedRows(cut) };
}

function weave({ edges, dataset: { units, points } }: Snapshot, geography: Geography | null): Web {
  const { source, target } = edges ?? { source: units.neighbours.a, target: units.neighbours.b };
  const rows = rowsWhere(edges?.count ?? source.length);
  const xy = (edges ? geography?.points : geography?.centroids) ?? new Float64Array();
  const segments = { xy, source, target };
  const drawn = edges && isCrowded(segments, rows) ? shortest(segments, rows, SHORTEST) : rows;
  const total = geography ? drawn.reduce((sum, row) => sum + lengthOf(segments, row), 0) : 0;
  const ends = edges ? points! : null;
  return {
    ...segments,
    rows,
    drawn,
    names: ends
      ? ends.names.map((name, end) => (name === ends.ids[end] && ends.towns?.[end]) || name)
      : units.names,
    unitOf: (end) => (ends ? ends.unit[end] : end),
    typicalLength: total / (drawn.length || 1),
  };
}

/** Another plan's districts take the colours of the reference plan's that they most overlap. */
export function colouringOf({ units, reference }: Dataset, plan: Plan, { districts }: Colours): Colouring {
  const first = colourPlan(units.neighbours, reference ?? plan, districts.length);
  return first.plan === plan
    ? first
    : colourPlan(units.neighbours, plan, districts.length, inherit(plan, first));
}

/** Each district's colour. */
export function fillsOf({ dataset }: Snapshot, plan: Plan, colours: Colours): string[] {
  return colouringOf(dataset, plan, colours).slots.map((slot) => colours.districts[slot]);
}
