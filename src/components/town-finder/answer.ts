/** What the finder says of a place. */
import { html, nothing, type TemplateResult } from "lit";
import { capitalised, namesIn, planName, roughShare, type Words } from "../map/details.js";
import type { Subject } from "../map/subject.js";
import type { Neighbour, Neighbourhood } from "./neighbours.js";
import type { Place } from "./search.js";
import "./strings.js";

/** Neighbours to list before the rest are folded away. */
export const MOST_LISTED = 6;

export function placeTitle({ kind, name, near }: Place, { t }: Words): string {
  return kind === "zip" ? `${name} (${near})` : near ? t("finder.near", { name, near }) : name;
}

/** Those that it is split from, and then the others; the nearest first. */
export function inOrder({ neighbours }: Neighbourhood): Neighbour[] {
  return neighbours.toSorted((a, b) => +b.isSplit - +a.isSplit);
}

/** Where the place is, and then what the plan does to it. */
export function summary({ snapshot, plan }: Subject, found: Neighbourhood, words: Words): [string, string] {
  const { t, format } = words;
  const { place, proxy, districts, asDrawn, neighbours } = found;
  const name = placeTitle(place, words);
  const { points } = namesIn(snapshot, words);
  const split = neighbours.filter(({ isSplit }) => isSplit);
  const where = [
    proxy === null
      ? ""
      : t(snapshot.edges ? "finder.proxy" : "finder.inUnit", {
          name,
          proxy,
          points,
        }),
    plan
      ? t(proxy === null ? "finder.in" : "finder.proxyIn", {
          points,
          count: districts.length,
          districts: format.list(districts),
        })
      : "",
    asDrawn ? t("finder.asDrawn", { count: asDrawn.length, districts: format.list(asDrawn) }) : "",
  ];
  const count = neighbours.length;
  const key =
    count === 0
      ? "alone"
      : !plan
        ? "noPlan"
        : split.length === 0
          ? "whole"
          : split.length === count
            ? "splitAll"
            : "split";
  const fate = t(`finder.${key}`, {
    plan: plan ? planName(snapshot, plan, words) : "",
    split: split.length,
    count,
  });
  return [capitalised(fate), where.join(" ").trim()];
}

export function renderNeighbours(
  rows: Neighbour[],
  shares: ArrayLike<number> | null,
  words: Words,
): TemplateResult {
  const { t } = words;
  const fate = ({ district, isSplit, sharesDistrict }: Neighbour): string =>
    district === null
      ? "–"
      : t(`finder.${!isSplit ? "together" : sharesDistrict ? "between" : "apart"}`, { district });
  const often = (share: number): TemplateResult =>
    html`<td class="number">
      ${roughShare(share, words)}
      <svg class="bar" viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
        <rect width=${100 * share} height="1" />
      </svg>
    </td>`;
  return html`<table part="table">
    <thead>
      <tr>
        <th scope="col">${t("finder.neighbour")}</th>
        <th scope="col">${t("finder.onThisMap")}</th>
        ${shares ? html`<th scope="col" class="number">${t("finder.often")}</th>` : nothing}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (neighbour) =>
          html`<tr>
            <th scope="row">${neighbour.name}</th>
            <td class=${neighbour.isSplit ? "split" : nothing}>${fate(neighbour)}</td>
            ${shares ? often(1 - shares[neighbour.row]) : nothing}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
