/** What the front page says of the nation and of each state. */

import { writeRange } from "../../components/chart/firmness.js";
import { shareFor } from "../../components/chart/scores.js";
import { stateName } from "../../components/words/editorial.js";
import type { Wording } from "../../components/words/wording.js";
import type { Standing } from "../../engine/results.js";
import "./strings.js";
import { hasResult, verdictOf, type Row, type Table } from "./table.js";

/** What a state is coloured by, in the legend's order. */
export const KINDS = ["high", "nearHigh", "ordinary", "nearLow", "low", "none", "one-seat"] as const;

export type Kind = (typeof KINDS)[number];

/** The addresses that a front page leads to. */
export interface Links {
  /** The folder of `atlas.css` and `atlas.js`, with its closing slash. */
  scripts: string;
  story(code: string): string;
  pack(code: string): string;
  /** The table's files, by their formats. */
  tables: Record<string, string>;
  /** Other pages of the site, by their names. */
  pages?: Record<string, string>;
}

export function kindOf(row: Row): Kind {
  return row.status === "one-seat" ? "one-seat" : (verdictOf(row)?.standing ?? "none");
}

export function whyNoVerdict(row: Row, { t }: Wording): string {
  const why = row.status === "done" ? (row.converged ? "tooFew" : "unsettled") : row.status;
  return t(`atlas.why.${why}`);
}

/** A state's finding in a few sentences. */
export function stateWords(row: Row, wording: Wording): string {
  const { t } = wording;
  const verdict = verdictOf(row);
  const kind = `${t(`atlas.kind.${kindOf(row)}`)}.`;
  if (!verdict) return `${kind} ${whyNoVerdict(row, wording)}`;
  const { shareBelow, range, firm } = verdict;
  const firmness = range
    ? [
        t("atlas.tip.range", { range: writeRange(wording, range) }),
        `${t(firm ? "atlas.firm" : "atlas.notFirm")}.`,
      ]
    : [];
  return [kind, t("atlas.tip", { share: shareFor(wording, shareBelow) }), ...firmness].join(" ");
}

function mapsOf({ settings }: Table, { t }: Wording): string {
  return t(`atlas.maps.${settings.plan ?? "congress"}`);
}

export function nationWords(
  table: Table,
  wording: Wording,
): Record<"headline" | "standfirst" | "chance", string> {
  const { t, format } = wording;
  const verdicts = table.states.flatMap((row) => verdictOf(row) ?? []);
  const judged = table.states.filter(({ status }) => status !== "one-seat").length;
  const among = (...standings: Standing[]) => verdicts.filter(({ standing }) => standings.includes(standing));
  const [total, maps] = [verdicts.length, mapsOf(table, wording)];
  const [high, low] = (["high", "low"] as const).map((standing) => {
    const count = among(standing).length;
    return t(`atlas.${standing}${count ? "" : ".none"}`, { count });
  });
  const counts = {
    near: among("nearLow", "nearHigh").length,
    ordinary: among("ordinary").length,
  };
  const rest = format.list(
    Object.entries(counts).flatMap(([key, count]) => (count ? t(`atlas.${key}`, { count }) : [])),
  );
  const unusual = among("high", "low");
  const firm = (some: typeof verdicts): number => some.filter(({ firm }) => firm).length;
  const sentences = [
    rest && t("atlas.rest", { counts: rest }),
    verdicts.some(({ range }) => range) &&
      t(unusual.length ? "atlas.firmUnusual" : "atlas.firmCount", {
        firm: firm(verdicts),
        total,
        unusual: firm(unusual),
      }),
    judged > total && t("atlas.missing", { count: judged - total }),
  ];
  return {
    headline: t(total < 2 ? "atlas.question" : "atlas.headline", { total, maps, high, low }),
    standfirst: total < 2 ? "" : sentences.filter(Boolean).join(" "),
    chance: t("atlas.chance", { total: judged }),
  };
}

/** The paragraphs of the note on the method. */
export function methodWords(table: Table, wording: Wording): string[] {
  const { t, format } = wording;
  const { vintage, states } = table;
  const result = states.find(hasResult);
  if (!vintage || !result) return [];
  const edition = t("atlas.vintage", {
    maps: mapsOf(table, wording),
    elections: String(vintage.elections),
    census: String(vintage.census),
    units: t(`atlas.level.${vintage.level}`),
  });
  const turned = states.filter((row) => {
    const { standing, withoutFloor } = verdictOf(row) ?? {};
    return withoutFloor?.standing && withoutFloor.standing !== standing;
  });
  const names = format.list(turned.map(({ name }) => stateName(name, t)));
  return [
    `${edition} ${t("atlas.rules", { tolerance: format.setting(result.tolerance) })}`,
    ...(names ? [t("atlas.floor", { states: names })] : []),
    t("atlas.networks"),
  ];
}
