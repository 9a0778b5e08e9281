import type { Places, RareCount, SampleReport, Split, TownSplits } from "../../engine/results.js";
import { counted, listed, percent, whole } from "../../engine/text.js";
import { columns, paragraph } from "../terminal.js";
import { fixed, sections, share } from "./parts.js";

const ROWS = 5;

const signed = (value: number): string => `${value > 0 ? "+" : ""}${fixed(value, 1)}`;

const links = ({ count }: RareCount): string => (count ? counted(count, "link") : "no link");

function byChance({ typical, typicalInterval }: RareCount): string {
  if (typical === null || !typicalInterval) return "";
  if (typicalInterval[1] === 0) return " A sampled plan seldom has any.";
  const [low, high] = typicalInterval.map(whole);
  return ` A sampled plan typically has ${typical ? whole(typical) : "none"} by chance, and 95% of them have ${low} to ${high}.`;
}

/** The rarest link of each pair of names. */
function linkRows(links: Split[], describe: (link: Split) => string): string | null {
  const rows = new Map<string, string[]>();
  for (const link of links) {
    const ends = link.from === link.to ? `within ${link.from}` : [link.from, link.to].sort().join(" – ");
    if (!rows.has(ends)) rows.set(ends, [ends, describe(link)]);
  }
  return rows.size > 0 ? columns([...rows.values()].slice(0, ROWS), [0, 1]) : null;
}

function townRows(towns: TownSplits[]): string | null {
  const rows = towns.slice(0, ROWS).map(({ town, county, links, others }) => {
    const names = others.map((other) => (other.town === town ? "itself" : other.town));
    return [
      town,
      county,
      whole(links),
      names.length > 3 ? `${names.slice(0, 3).join(", ")}, …` : listed(names),
    ];
  });
  return rows.length > 0 ? columns([["Town", "In", "Links", "To"], ...rows], [0, 1, 3]) : null;
}

function gapText({ counties, areas }: Places, gap: number): string {
  const rows = counties.map((part) => [
    part.county,
    fixed(part.cutEdges, 1),
    fixed(part.mean, 1),
    signed(part.gap),
  ]);
  const shown = counties.slice(0, ROWS + 3);
  const rest = gap - shown.reduce((sum, part) => sum + part.gap, 0);
  return sections(
    paragraph(
      `The reference plan's count less the ensemble's mean is ${signed(gap)}. A link counts half at each end:`,
    ),
    columns([
      [areas === "counties" ? "County" : "Unit", "Reference", "Mean", "Gap"],
      ...rows.slice(0, shown.length),
      ...(counties.length > shown.length ? [["all others", "", "", signed(rest)]] : []),
    ]),
  );
}

/** The first of the places behind a verdict. Empty where there is none. */
export function placesText({ places, splits, reference, mean, converged }: SampleReport): string {
  if (!places || !converged) return "";
  const most = percent(1 - places.seldom);
  return sections(
    paragraph(
      `The reference plan cuts ${links(places.split)} that at least ${most} of the sampled plans keep whole.${byChance(places.split)}`,
    ),
    linkRows(splits, ({ shareCut, apart }) =>
      apart
        ? `split here; together in ${share(1 - shareCut)} of sampled plans`
        : `another district comes between; whole in ${share(1 - shareCut)} of sampled plans`,
    ),
    townRows(places.splitTowns),
    paragraph(
      `It leaves ${links(places.joined)} whole that at least ${most} of them cut.${byChance(places.joined)}`,
    ),
    linkRows(places.joins, ({ shareCut }) => `together here; cut in ${share(shareCut)} of sampled plans`),
    gapText(places, reference!.cutEdges - mean),
  );
}
