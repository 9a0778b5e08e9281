import { interpolateRgb } from "d3-interpolate";
import type { Study } from "../../engine/study/study.js";
import type { FigureContext, LegendItem } from "../figure/figure.js";
import { capitalised, hasName, namesIn, planName, type Words } from "../map/details.js";
import { ensembleCaveat } from "../map/ensemble-state.js";
import type { Subject } from "../map/subject.js";
import { cutOffRows, type Scene } from "./picture.js";
import "./strings.js";

/** Places to name before the rest are counted. */
const MOST_NAMES = 6;

export function headline({ subject, layers }: Scene, words: Words): string {
  const { snapshot, plan, web, cutRows } = subject;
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

export function explanation({ subject, layers }: Scene, words: Words): string {
  const { t, format, reader } = words;
  const { snapshot, plan, web } = subject;
  const { network, cutRule } = snapshot;
  const showsCuts = plan && layers.has("cuts");
  if (!network) return t(showsCuts ? "network.aboutPairs" : "network.aboutNoPoints");
  if (!showsCuts && !layers.has("links"))
    return network.standIn && layers.has("points") ? t("network.aboutPoints") : "";
  const about = `network.about${network.kind === "local" ? "Local" : ""}${network.standIn && !reader ? "StandIn" : ""}`;
  return [
    t(about, { distance: format.distance(network.epsilon), points: namesIn(snapshot, words).points }),
    ...(showsCuts && !reader ? [t(`network.rule.${cutRule}`)] : []),
    ...(web.drawn === web.rows ? [] : [t("map.thinned")]),
  ].join(" ");
}

/** That some links are rare by chance, and why the ensemble should not be quoted. Empty without the places. */
export function placesNote(study: Study, { rarity }: Scene, words: Words): string {
  if (!rarity) return "";
  const typical = study.results.sample?.places?.split.typical ?? rarity.usual;
  const usual = words.format.number(typical, typical < 10 && !Number.isInteger(typical) ? 1 : 0);
  const count = rarity.rareRows.length;
  return `${count > 0 ? words.t("network.usual", { usual, count }) : ""} ${ensembleCaveat(study, words)}`.trim();
}

export function legend({ subject, layers, rarity }: Scene, context: FigureContext): LegendItem[] {
  const { t, format, colours, reader } = context;
  const { snapshot, plan, web, cutRows, geography } = subject;
  const { network } = snapshot;
  const showsCuts = plan !== null && layers.has("cuts");
  const share = format.percent(1 - (rarity?.threshold ?? 0));
  const items: LegendItem[] = [];
  const add = (
    shown: unknown,
    key: string,
    count: number,
    colour: string,
    mark: LegendItem["mark"] = "line",
  ): void => {
    if (shown && geography) items.push({ label: t(`network.${key}`, { count, share }), colour, mark });
  };
  const [rare, joined] = [rarity?.rareRows.length ?? 0, rarity?.joinedRows.length ?? 0];
  const cutOff = layers.has("cut-off") ? cutOffRows(subject).length : 0;
  const showsLinks = layers.has("links") && (network || !geography?.shapes);
  const kind = network || reader ? "Links" : "Pairs";
  add(rare, "legendRare", rare, colours.cut);
  add(joined, "legendJoined", joined, colours.accent, "dash");
  if (rare)
    add(
      showsCuts,
      "legendOtherCuts",
      cutRows.length - rare,
      interpolateRgb(colours.background, colours.cut)(0.5),
    );
  else add(showsCuts, `legendCut${kind}`, cutRows.length, colours.cut);
  const others = web.rows.length - (showsCuts ? cutRows.length : 0) - joined;
  add(
    showsLinks && !(reader && rare + joined),
    `legend${showsCuts ? "Other" : ""}${kind}`,
    others,
    colours.border,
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
