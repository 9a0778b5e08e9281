import { InputError } from "../../engine/errors.js";
import type { Study } from "../../engine/study/study.js";
import type { Drawn, FigureContext, LegendItem } from "../figure/figure.js";
import { namesIn, planName, type Words } from "../map/details.js";
import { ensembleCaveat } from "../map/ensemble-state.js";
import { mapSvg } from "../map/figure.js";
import { subjectOf } from "../map/subject.js";
import { classColours, CLASSES, ensemblePainter } from "./picture.js";
import { DEFAULT_THRESHOLD, rarityOf, sharesOf, type Rarity } from "../map/places.js";
import "./strings.js";

export function headline({ subject, rareRows, threshold }: Rarity, words: Words): string {
  const { snapshot, plan, cutRows } = subject;
  if (!plan) return words.t(snapshot.edges ? "ensemble.titleLinks" : "ensemble.titlePairs");
  return words.t(rareRows.length > 0 ? "ensemble.title" : "ensemble.titleNone", {
    count: rareRows.length,
    cuts: cutRows.length,
    plan: planName(snapshot, plan, words),
    share: words.format.setting(threshold),
  });
}

export function explanation({ subject: { snapshot, plan, web }, usual }: Rarity, words: Words): string {
  const { t, format } = words;
  const { network } = snapshot;
  const kind = !network ? "Pairs" : network.standIn ? "StandIn" : "Links";
  const lines = t(`ensemble.about${kind}`, { points: namesIn(snapshot, words).points });
  const about = web.drawn === web.rows ? lines : `${lines} ${t("map.thinned")}`;
  return plan
    ? `${about} ${t("ensemble.usual", { usual: format.number(usual, usual < 10 ? 1 : 0) })}`
    : about;
}

/** The plan's marks, and the classes of the share that cuts a link. */
export function legends(
  { subject, threshold, joinedRows }: Rarity,
  context: FigureContext,
): [LegendItem[], LegendItem[]] {
  const { t, format, colours } = context;
  const line = (label: string, colour: string): LegendItem => ({ label, colour, mark: "line" });
  const marks = [line(t("ensemble.legendRare", { share: format.setting(threshold) }), colours.cut)];
  if (joinedRows.length > 0) {
    const label = t("ensemble.legendJoined", { share: format.setting(threshold) });
    marks.push({ label, colour: colours.edited, mark: "dash" });
  }
  if (subject.geography?.borders) marks.push(line(t("map.border"), colours.text));
  const shares = classColours(colours).map((colour, c) => {
    const key = c === 0 ? "Under" : c + 1 < CLASSES.length ? "Between" : "From";
    const values = { from: format.percent(CLASSES[c]), to: format.percent(CLASSES[c + 1] ?? 1) };
    return line(t(`ensemble.legend${key}`, values), colour);
  });
  return [subject.plan ? marks : [], shares];
}

/** How often the ensemble cuts each link. By default it marks the rare cuts of the selected or reference plan. */
export function ensembleFigure(
  study: Study,
  context: FigureContext,
  rarity: Rarity = defaultRarity(study),
): Drawn {
  const [marks, shares] = legends(rarity, context);
  shares[0].label = `${context.t("ensemble.legendShares")} ${shares[0].label}`;
  return {
    svg: mapSvg(ensemblePainter()(rarity, context.colours), context),
    title: headline(rarity, context),
    description: `${explanation(rarity, context)} ${ensembleCaveat(study, context)}`.trim(),
    legend: [...shares, ...marks],
  };
}

function defaultRarity(study: Study): Rarity {
  const shares = sharesOf(study);
  if (!shares) throw new InputError("There is no ensemble to map.", "Sample one first.");
  const snapshot = study.snapshot!;
  return rarityOf(
    subjectOf(snapshot, study.selection.plan ?? snapshot.dataset.reference),
    shares,
    DEFAULT_THRESHOLD,
  );
}
