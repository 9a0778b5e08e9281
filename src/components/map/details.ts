import type { Plan } from "../../engine/model.js";
import type { Snapshot } from "../../engine/study/analysis/snapshot.js";
import type { Study } from "../../engine/study/study.js";
import type { FigureContext } from "../figure/figure.js";
import { namesOf, type Names } from "../words/editorial.js";
import "./strings.js";
import type { Subject } from "./subject.js";
import type { Target } from "./targets.js";

export type Words = Pick<FigureContext, "t" | "format" | "reader" | "editorial">;

/** A title, and then a fact on each line. */
export function describe(subject: Subject, { kind, index }: Target, words: Words): string[] {
  const { t, format } = words;
  const { snapshot, web, plan, score, cut } = subject;
  const { units } = snapshot.dataset;
  const districtOf = (unit: number): string[] =>
    plan ? [t("map.district", { district: plan.districts[plan.assignment[unit]] })] : [];

  // A tract's number means nothing to a reader, and its district does.
  if (kind === "unit" && words.reader && plan && units.names[index] === units.ids[index])
    return describe(subject, { kind: "district", index: plan.assignment[index] }, words);
  if (kind === "unit") {
    const people = t("map.population", { population: format.number(units.population[index]) });
    return [units.names[index], ...districtOf(index), ...(snapshot.lacking ? [] : [people])];
  }
  if (kind === "point") {
    const unit = web.unitOf(index);
    const links = web.rows.filter((row) => web.source[row] === index || web.target[row] === index);
    const values = {
      links: format.number(links.length),
      cuts: format.number(links.filter((row) => cut[row]).length),
    };
    return [
      hasName(subject, index) ? web.names[index] : t("map.point", { id: web.names[index] }),
      ...(snapshot.network?.standIn ? [t("map.standIn")] : []),
      [
        ...(words.reader && units.names[unit] === units.ids[unit] ? [] : [units.names[unit]]),
        ...districtOf(unit),
      ].join(" · "),
      t(plan ? "map.pointLinksCut" : "map.pointLinks", values),
    ];
  }
  if (kind === "link") {
    const length = snapshot.edges ? [format.distance(snapshot.edges.length[index])] : [];
    return [linkName(subject, index), ...length, ...(plan ? [linkFate(subject, plan, index, words)] : [])];
  }
  const lines = [t("map.district", { district: plan!.districts[index] })];
  const district = score?.districts[index];
  if (!district) return lines;
  lines.push(t("map.population", { population: format.number(district.population) }));
  if (words.reader) return lines;
  lines.push(t("map.deviation", { deviation: signedPercent(district.deviation, words) }));
  if (district.polsbyPopper !== null) lines.push(`Polsby-Popper: ${format.number(district.polsbyPopper, 2)}`);
  return lines;
}

/** For a link, how often sampled plans keep it whole. */
export function howOften(
  shares: ArrayLike<number> | undefined,
  { kind, index }: Target,
  words: Words,
): string[] {
  return shares && kind === "link"
    ? [words.t("map.together", { share: roughShare(1 - shares[index], words) })]
    : [];
}

/** False for a point that has only an id and no town, which tells a reader nothing. */
export function hasName({ snapshot: { dataset }, web }: Subject, point: number): boolean {
  return web.names[point] !== dataset.points!.ids[point];
}

export function linkName({ web }: Subject, row: number): string {
  return `${web.names[web.source[row]]} – ${web.names[web.target[row]]}`;
}

/** Whether a plan cuts a link, and between which districts. */
export function linkFate({ web, cut }: Subject, plan: Plan, row: number, { t }: Words): string {
  const [from, to] = [web.source, web.target].map(
    (end) => plan.districts[plan.assignment[web.unitOf(end[row])]],
  );
  return t(!cut[row] ? "map.linkKept" : from === to ? "map.linkCrosses" : "map.linkCut", { from, to });
}

export function signedPercent(share: number, { format }: Words, digits = 2): string {
  const size = format.percent(Math.abs(share), digits);
  return size === format.percent(0, digits) ? size : `${share < 0 ? "−" : "+"}${size}`;
}

/** What the editor calls the place, the plan, the points and the parties. */
export function namesIn(snapshot: Snapshot, words: Words): Names {
  return namesOf({ snapshot } as Study, words);
}

const MADE = /^(?:(best|typical|optimized|trade-off|edited|srkmeans)|chain \d+, step \d+)$/;

/** Whether the study made a plan, so that its districts' numbers mean nothing. */
export function isSampled({ name }: Plan): boolean {
  return name !== "edited" && MADE.test(name);
}

/** The reference plan and those that the study made, in the reader's words; any other plan by its own name. */
export function planName(snapshot: Snapshot, plan: Plan, words: Words): string {
  const { t } = words;
  if (plan === snapshot.dataset.reference)
    return t("map.referencePlan", { plan: namesIn(snapshot, words).plan });
  const made = MADE.exec(plan.name);
  return made ? t(`map.plan.${made[1] ?? "sampled"}`) : t("map.namedPlan", { name: plan.name });
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A whole percentage that is never rounded to none or to all. */
export function roughShare(share: number, { t, format }: Words): string {
  if (share > 0 && share < 0.01) return t("map.under", { share: format.percent(0.01) });
  if (share < 1 && share > 0.99) return t("map.over", { share: format.percent(0.99) });
  return format.percent(share);
}
