/** Makes a plan from a district label for each unit. Light enough for the main thread. */
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import type { Cell, Plan, Units } from "../../model.js";
import { counted, listed, whole } from "../../text.js";
import { namedColumn } from "./columns.js";
import { multiMemberWarnings } from "./multi-member.js";

type Named = Pick<Units, "ids" | "names">;
type PlanUnits = Named & Partial<Pick<Units, "population" | "neighbours">>;

/** The census's label for water that belongs to no district. */
export const WATER = "ZZ";

/** "19001 (Adair) and 19003 (Adams)". */
export function unitNames({ ids, names }: Named, units: number[], most = 10): string {
  return listed(
    units.map((u) => (names[u] === ids[u] ? ids[u] : `${ids[u]} (${names[u]})`)),
    most,
  );
}

/** Null for the ways that programs write "no district". */
export function districtLabel(cell: Cell): string | null {
  const label = `${cell ?? ""}`
    .normalize("NFKC")
    .trim()
    .replace(/^(-?\d+)[.,]0+$/, "$1");
  if (/^(|-1?|#?n\/?a|#\S+[!?]|nan|-?inf(inity)?|null|none|undefined|unassigned)$/i.test(label)) return null;
  return /^z{2,}$/i.test(label) ? WATER : label;
}

/** The same for "01" and "1", and for "a" and "A". */
export function labelKey(label: string): string {
  return label.replace(/^0+(?=\d+$)/, "").toLowerCase();
}

/** Marks as water the empty units that have no district, or one that only stands for none, such as 0. */
function markWater(labels: (string | null)[], population: Float64Array | undefined): void {
  if (!population?.some((people) => people > 0)) return;
  const peopled = new Set(
    labels.flatMap((label, unit) => (label !== null && population[unit] > 0 ? labelKey(label) : [])),
  );
  labels.forEach((label, unit) => {
    const isNone =
      label === null || (/^(0+|-?99+|-\d+|z|water)$/i.test(label) && !peopled.has(labelKey(label)));
    if (isNone && population[unit] === 0) labels[unit] = WATER;
  });
}

/** Gives each empty unit of water the district of a neighbour, working outward from the shore. */
function absorbWater(labels: (string | null)[], { population, neighbours }: PlanUnits): number[] {
  const absorbed: number[] = [];
  if (!population || !neighbours || !labels.includes(WATER)) return absorbed;
  const around = labels.map((): number[] => []);
  neighbours.a.forEach((a, i) => {
    around[a].push(neighbours.b[i]);
    around[neighbours.b[i]].push(a);
  });
  const queue = [...labels.keys()].filter((unit) => labels[unit] !== null && labels[unit] !== WATER);
  for (const unit of queue) {
    for (const next of around[unit]) {
      if (labels[next] !== WATER || population[next] > 0) continue;
      labels[next] = labels[unit];
      queue.push(next);
      absorbed.push(next);
    }
  }
  return absorbed;
}

/** @param origin The file or column, as a message starts with it. */
export function planFromLabels(
  name: string,
  origin: string,
  cells: Cell[],
  units: PlanUnits,
  warnings: string[] = [],
): Plan {
  const labels = cells.map(districtLabel);
  markWater(labels, units.population);
  const water = absorbWater(labels, units);
  if (water.length > 0) {
    warnings.push(
      `${origin} leaves ${counted(water.length, "unit")} with no people outside every district: ${unitNames(units, water)}. Each was given a neighbour's district.`,
    );
  }
  const missing = [...labels.keys()].filter((unit) => labels[unit] === null || labels[unit] === WATER);
  if (missing.length > 0) {
    throw new InputError(
      `${origin} has no district for ${counted(missing.length, "unit")}: ${unitNames(units, missing)}.`,
      "Give every unit a district.",
    );
  }
  const spelling = new Map<string, string>();
  for (const label of labels as string[])
    if (!spelling.has(labelKey(label))) spelling.set(labelKey(label), label);
  if (spelling.size < 2) {
    throw new InputError(
      `${origin} puts every unit in one district, so it cuts nothing.`,
      "Give a plan with two or more districts, such as one for the state's legislature.",
    );
  }
  if (spelling.size > LIMITS.districts) {
    throw new InputError(
      `${origin} has ${whole(spelling.size)} districts, and the limit is ${whole(LIMITS.districts)}.`,
      "Check that this column holds districts.",
    );
  }
  const districts = [...spelling.values()].sort(new Intl.Collator("en", { numeric: true }).compare);
  const odd = districts.filter((label) => !/^\d+$/.test(label));
  const alone = odd.length === 1 ? [...labels.keys()].filter((unit) => labels[unit] === odd[0]) : [];
  if (alone.length === 1 && districts.length > 2) {
    warnings.push(
      `${origin} puts unit ${unitNames(units, alone)} alone in district "${odd[0]}", while the others are numbered. Check it for a typing error.`,
    );
  }
  const index = new Map(districts.map((label, i) => [labelKey(label), i]));
  const plan = {
    name,
    districts,
    assignment: Uint16Array.from(labels, (label) => index.get(labelKey(label!))!),
  };
  if (units.population) warnings.push(...multiMemberWarnings(origin, plan, units.population));
  return plan;
}

export function planFromColumn(
  units: PlanUnits & Pick<Units, "columns">,
  column: string,
  warnings: string[] = [],
): Plan {
  const name = namedColumn("the units", Object.keys(units.columns), column, "plan");
  return planFromLabels(name, `Column ${name}`, units.columns[name], units, warnings);
}
