import type { FigureContext, LegendItem } from "../figure/figure.js";
import { capitalised, hasName, planName, type Words } from "../map/details.js";
import type { Subject } from "../map/subject.js";
import { cutOffRows, type Layers } from "./picture.js";
import "./strings.js";

/** Places to name before the rest are counted. */
const MOST_NAMES = 6;

export function headline({ snapshot, plan, web, cutRows }: Subject, layers: Layers, words: Words): string {
  const { t } = words;
  const { network, dataset } = snapshot;
  const total = web.rows.length;
  if (plan && layers.has("cuts")) {
    const values = { plan: planName(snapshot, plan, words), cuts: cutRows.length, count: total };
    return capitalised(t(network ? "network.titleCuts" : "network.titlePairs", values));
  }
  const points =
    network && t(network.standIn ? "network.standIns" : "network.points", { count: network.points });
  if (points && layers.has("links")) return t("network.titleLinks", { count: total, points });
  if (plan && layers.has("districts")) {
    return capitalised(
      t("network.titleDistricts", { plan: planName(snapshot, plan, words), count: plan.districts.length }),
    );
  }
  return points && layers.has("points") ? points : t("network.units", { count: dataset.units.ids.length });
}

export function explanation(
  { snapshot: { network, cutRule }, plan }: Subject,
  layers: Layers,
  { t, format }: Words,
): string {
  const showsCuts = plan && layers.has("cuts");
  if (!network) return t(showsCuts ? "network.aboutPairs" : "network.aboutNoPoints");
  const distance = format.distance(network.epsilon);
  if (!showsCuts && !layers.has("links"))
    return network.standIn && layers.has("points") ? t("network.aboutPoints") : "";
  const about = t(network.standIn ? "network.aboutStandIn" : "network.about", { distance });
  return showsCuts ? `${about} ${t(`network.rule.${cutRule}`)}` : about;
}

export function legend(subject: Subject, layers: Layers, { t, colours }: FigureContext): LegendItem[] {
  const { snapshot, plan, web, cutRows, geography } = subject;
  const { network } = snapshot;
  const showsCuts = plan !== null && layers.has("cuts");
  const items: LegendItem[] = [];
  const add = (
    shown: unknown,
    key: string,
    count: number,
    colour: string,
    mark: LegendItem["mark"],
  ): void => {
    if (shown && geography) items.push({ label: t(`network.${key}`, { count }), colour, mark });
  };
  const cutOff = layers.has("cut-off") ? cutOffRows(subject).length : 0;
  const showsLinks = layers.has("links") && (network || !geography?.shapes);
  const kind = network ? "Links" : "Pairs";
  add(showsCuts, `legendCut${kind}`, cutRows.length, colours.cut, "line");
  add(
    showsLinks,
    `legend${showsCuts ? "Other" : ""}${kind}`,
    web.rows.length - (showsCuts ? cutRows.length : 0),
    colours.border,
    "line",
  );
  add(
    network && layers.has("points"),
    network?.standIn ? "standIns" : "points",
    web.names.length,
    colours.point,
    "dot",
  );
  add(cutOff, "legendCutOff", cutOff, colours.text, "box");
  return items;
}

/** Community integrity in words. `lostLoops` is null until it is known. */
export function integrity(subject: Subject, lostLoops: number | null, { t, format }: Words): string {
  const { snapshot, score, web } = subject;
  if (!snapshot.network || !score) return "";
  const { loops, components } = snapshot.network;
  const cutOff = cutOffRows(subject);
  const areNamed = cutOff.every((point) => hasName(subject, point));
  const names = areNamed
    ? Array.from(cutOff, (point) => web.names[point])
    : [...new Set(Array.from(cutOff, web.unitOf))].map((unit) => snapshot.dataset.units.names[unit]);
  if (names.length > MOST_NAMES + 1)
    names.push(t("network.more", { count: names.splice(MOST_NAMES).length }));
  return [
    t(components > 1 ? "network.piecesOfParts" : "network.pieces", {
      count: score.pieces,
      districts: score.districts.length,
      components,
    }),
    t(cutOff.length === 0 ? "network.noneCutOff" : areNamed ? "network.cutOff" : "network.cutOffIn", {
      count: cutOff.length,
      names: format.list(names),
    }),
    ...(loops > 0 ? [t("network.lostLoops", { lost: lostLoops ?? "…", count: loops })] : []),
  ].join(" ");
}
