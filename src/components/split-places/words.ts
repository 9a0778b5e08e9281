import { sum } from "d3-array";
import type { Places, TownSplits } from "../../engine/results.js";
import type { Study } from "../../engine/study/study.js";
import type { Wording } from "../words/wording.js";
import "./strings.js";

/** Links that the plan cuts and few others do; the reverse; or the gap from the mean, by county. */
export const VIEWS = ["split", "joined", "counties"] as const;

export type PlacesView = (typeof VIEWS)[number];
export type Side = Exclude<PlacesView, "counties">;

const NAMED_TOWNS = 2;

/** The key of the string that says why there are no places, or null where there are. */
export function whyNoPlaces({ results: { sample, network }, runs }: Study): string | null {
  if (sample?.places && sample.standing && sample.converged) return null;
  if (!network) return "places.noPoints";
  return sample?.stopped && runs.sample.status === "done" ? "places.none" : "places.pending";
}

/** What a view shows, with what chance alone would give. */
export function placesDescription(places: Places, view: PlacesView, { t, format }: Wording): string {
  if (view === "counties") {
    const gap = Math.round(sum(places.counties, ({ gap }) => gap));
    const side = Math.abs(gap) < 2 ? "same" : gap > 0 ? "more" : "fewer";
    return `${t(`places.gap.${side}`, { gap: Math.abs(gap) })} ${t("places.gap.where")}`;
  }
  const { count, typical, typicalInterval } = places[view];
  const share = format.setting(1 - places.seldom);
  if (count === 0) return t(`places.${view}.none`, { share });
  const found = t(`places.${view}`, { count, share });
  if (typical === null || !typicalInterval) return found;
  const [from, to] = typicalInterval.map((end) => format.number(end));
  const range = from === to ? from : t("chart.range", { from, to });
  return `${found} ${t("places.chance", { typical: format.number(typical), range })}`;
}

/** A share in whole points that is never rounded to all, since more sampling could find an exception. */
function nearlyAll(share: number, { t, format }: Wording): string {
  return share < 0.995 ? format.percent(share) : t("places.over", { share: format.percent(0.99) });
}

export interface TownWords {
  town: string;
  /** "12 links". */
  links: string;
  /** "Split from Ames and Boone". */
  here: string;
  /** Of its rarest link: "Together with Ames in 97% of sampled plans". */
  elsewhere: string;
}

export function townWords({ town, links, others }: TownSplits, side: Side, wording: Wording): TownWords {
  const { t, format } = wording;
  // A link is also cut where its ends share a district. Such towns are named only where there are no others.
  const parted = others.filter((other) => side === "joined" || other.apart);
  const told = parted.length ? parted : others;
  const names = told.map((other) => other.town).filter((name) => name !== town);
  const rest = names.length - NAMED_TOWNS;
  const towns = format.list(
    rest > 1 ? [...names.slice(0, NAMED_TOWNS), t("places.others", { count: rest })] : names,
  );
  const where =
    names.length === 0
      ? "within"
      : told !== parted
        ? "between"
        : names.length < told.length
          ? "both"
          : "from";
  const { town: rarest, shareCut } = told[0];
  return {
    town,
    links: t("places.links", { count: links }),
    here: t(`places.${side}.${where}`, { towns }),
    elsewhere: t(`places.${side}.${rarest === town ? "inner" : "pair"}`, {
      town: rarest,
      share: nearlyAll(side === "split" ? 1 - shareCut : shareCut, wording),
    }),
  };
}
