/** A comparison as tables: on the page, and as files. */
import { html, type TemplateResult } from "lit";
import type { Plan } from "../../engine/model.js";
import { toCsv, type Columns } from "../../engine/write/columns.js";
import { namesIn, type Words } from "../map/details.js";
import { totals, type Comparison } from "./comparison.js";

export type Summed = [name: string, values: ArrayLike<number>][];

type Sides = [number | null, number | null];

/** For each pair of districts, a column's sum under each plan. */
function sums({ from, to, pairs }: Comparison, values: ArrayLike<number>): Sides[] {
  const [before, after] = [totals(from.plan!, values), totals(to.plan!, values)];
  return pairs.map((pair) => [before[pair.from] ?? null, after[pair.to] ?? null]);
}

export function renderDistricts(comparison: Comparison, summed: Summed, words: Words): TemplateResult {
  const { t, format } = words;
  const { from, to, pairs } = comparison;
  const { snapshot } = from;
  const { units, votes } = snapshot.dataset;
  const change = (sides: Sides, write: (x: number) => string): TemplateResult => {
    const [before, after] = sides.map((x) => (x === null ? "–" : write(x)));
    return before === after ? html`${before}` : html`<span class="muted">${before}&nbsp;→</span> ${after}`;
  };
  const columns: [string, (row: number) => unknown][] = [];
  const addSums = (heading: string, values: ArrayLike<number>): void => {
    const all = sums(comparison, values);
    const digits = all.flat().every((x) => x === null || Number.isInteger(x) || Math.abs(x) >= 100) ? 0 : 2;
    columns.push([heading, (row) => change(all[row], (x) => format.number(x, digits))]);
  };
  if (!snapshot.lacking) {
    const people = sums(comparison, units.population);
    addSums(t("map.populationHeading"), units.population);
    columns.push([t("compare.left"), (row) => format.number((people[row][0] ?? 0) - pairs[row].kept)]);
  }
  if (votes) {
    const [first, second] = [sums(comparison, votes.first), sums(comparison, votes.second)];
    const shares = (row: number): Sides =>
      first[row].map((own, side) => (own === null ? null : own / (own + second[row][side]!))) as Sides;
    const [party] = namesIn(snapshot, words).parties!;
    columns.push([t("compare.share", { party }), (row) => change(shares(row), (x) => format.percent(x, 1))]);
  }
  for (const [name, values] of summed) addSums(name, values);
  const label = (row: number): string => {
    const [before, after] = [
      from.plan!.districts[pairs[row].from] ?? "–",
      to.plan!.districts[pairs[row].to] ?? "–",
    ];
    return before === after ? before : `${before} → ${after}`;
  };
  return html`<div
    class="scroll"
    part="districts"
    role="group"
    aria-label=${t("compare.districts")}
    tabindex="0"
  >
    <table>
      <thead>
        <tr>
          <th scope="col">${t("map.districtHeading")}</th>
          ${columns.map(([heading]) => html`<th scope="col" class="number">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${pairs.map(
          (_, row) =>
            html`<tr>
              <th scope="row">${label(row)}</th>
              ${columns.map(([, cell]) => html`<td class="number">${cell(row)}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

const text = (columns: Columns): string =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(toCsv(columns));

/** A row for each pair of districts, with every sum under each plan. */
export function districtsCsv(comparison: Comparison, summed: Summed): string {
  const { from, to, pairs } = comparison;
  const { units, votes } = from.snapshot.dataset;
  const columns: Columns = {
    plan_from: pairs.map(() => from.plan!.name),
    plan_to: pairs.map(() => to.plan!.name),
    district_from: pairs.map((pair) => from.plan!.districts[pair.from] ?? null),
    district_to: pairs.map((pair) => to.plan!.districts[pair.to] ?? null),
  };
  const add = (name: string, values: ArrayLike<number>): void => {
    const all = sums(comparison, values);
    while (`${name}_from` in columns) name += "_";
    columns[`${name}_from`] = all.map(([before]) => before);
    columns[`${name}_to`] = all.map(([, after]) => after);
  };
  if (!from.snapshot.lacking) {
    const people = sums(comparison, units.population);
    add("population", units.population);
    columns.people_leaving = pairs.map(({ kept }, row) => (people[row][0] ?? 0) - kept);
    columns.people_arriving = pairs.map(({ kept }, row) => (people[row][1] ?? 0) - kept);
  }
  votes?.columns.forEach((name, party) => add(name, party ? votes.second : votes.first));
  for (const [name, values] of summed) add(name, values);
  return text(columns);
}

/** A row for each link that one plan cuts and the other does not. */
export function linksCsv({ from, to, mended, newlyCut }: Comparison): string {
  const { web } = from;
  const rows = [...mended, ...newlyCut];
  const districts = (plan: Plan, ends: Int32Array): string[] =>
    rows.map((row) => plan.districts[plan.assignment[web.unitOf(ends[row])]]);
  return text({
    source: rows.map((row) => web.names[web.source[row]]),
    target: rows.map((row) => web.names[web.target[row]]),
    change: rows.map((_, i) => (i < mended.length ? "mended" : "newly cut")),
    source_district_from: districts(from.plan!, web.source),
    target_district_from: districts(from.plan!, web.target),
    source_district_to: districts(to.plan!, web.source),
    target_district_to: districts(to.plan!, web.target),
  });
}
