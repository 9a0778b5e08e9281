/** The table of all states. Each cell carries the value that `atlas.js` sorts by. */

import { writeRange } from "../../components/chart/firmness.js";
import { shareFor } from "../../components/chart/scores.js";
import { stateName } from "../../components/words/editorial.js";
import type { Wording } from "../../components/words/wording.js";
import type { NetworkKind } from "../../engine/model.js";
import { markup, type Markup } from "../bake/markup.js";
import { hasResult, verdictOf, type Finding, type Result, type Row } from "./table.js";
import { kindOf, KINDS, whyNoVerdict, type Links } from "./words.js";

const NETWORKS: NetworkKind[] = ["local", "paper"];

const at = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** The share as a dot and its range as a bar, on a line from none to all whose unusual ends are shaded. */
function strip({ shareBelow, range }: Finding): Markup {
  const bar = range && markup`<line class="bar" x1="${at(range[0])}" x2="${at(range[1])}" y1="7" y2="7"/>`;
  return markup`<svg height="14" aria-hidden="true"><line class="axis" x2="100%" y1="7" y2="7"/><rect class="end" width="2.5%" height="14"/><rect class="end" x="97.5%" width="2.5%" height="14"/>${bar}<circle cx="${at(shareBelow)}" cy="7" r="4.5"/></svg>`;
}

function networkCells(result: Result, kind: NetworkKind, wording: Wording): Markup {
  const { t } = wording;
  const finding = result[kind];
  const name = t(`atlas.network.${kind}`);
  if (!finding?.standing) {
    const why = t(finding?.tooFew ? "atlas.tooFew" : "atlas.unknown");
    return markup`<td class="${kind} lacking" colspan="3" data-network="${name}">${why}</td>`;
  }
  const { shareBelow, range, firm, standing } = finding;
  const share = shareFor(wording, shareBelow);
  const shown =
    result.leading === kind
      ? markup`<b>${share}</b><span class="unseen">, ${t("atlas.leads")}</span>`
      : share;
  return markup`<td class="${kind} share" data-key="${kind}-share" data-value="${shareBelow}" data-network="${name}">${shown}</td>
<td class="${kind} range ${standing}" data-key="${kind}-range"${range && markup` data-value="${(range[1] - range[0]).toFixed(4)}"`}>${strip(finding)}<span>${range && writeRange(wording, range)}</span></td>
<td class="${kind} firm" data-key="${kind}-firm"${range && markup` data-value="${Number(firm)}"`}>${range && t(firm ? "atlas.firm" : "atlas.notFirm")}</td>`;
}

function stateRow(row: Row, links: Links, wording: Wording): Markup {
  const { t } = wording;
  const [name, kind, verdict] = [stateName(row.name, t), kindOf(row), verdictOf(row)];
  const result = hasResult(row) ? row : null;
  const seats = result?.districts ?? row.seats;
  // Within a kind, the higher share comes first.
  const rank = verdict && 2 * (KINDS.length - KINDS.indexOf(kind)) + verdict.shareBelow;
  const figures =
    result && NETWORKS.some((network) => result[network]?.standing) && result.status === "done"
      ? NETWORKS.map((network) => networkCells(result, network, wording))
      : markup`<td class="why" colspan="6">${whyNoVerdict(row, wording)}</td>`;
  const pack =
    result &&
    markup`<a href="${links.pack(row.code)}" download aria-label="${t("atlas.packOf", { state: name })}">${t("atlas.pack")}</a>`;
  return markup`<tr>
<th scope="row" class="state" data-key="state" data-value="${name}">${result ? markup`<a href="${links.story(row.code)}">${name}</a>` : name}</th>
<td class="seats" data-key="seats" data-value="${seats}" data-unit="${t("atlas.seatCount", { count: seats })}">${seats}</td>
<td class="finding" data-key="finding"${verdict && markup` data-value="${rank}"`}><i class="${kind}${verdict?.firm === false && " striped"}"></i>${t(`atlas.kind.${kind}`)}</td>
${figures}
<td class="pack">${pack}</td>
</tr>`;
}

export function stateTable(rows: Row[], links: Links, wording: Wording): Markup {
  const { t, locale } = wording;
  const heading = (key: string, classes: string, label: string, group?: string): Markup =>
    markup`<th scope="col" class="${classes}" data-key="${key}"${key === "state" && markup` aria-sort="ascending"`}>${group && markup`<span class="unseen">${group}: </span>`}${t(label)}</th>`;
  const ofNetwork = (kind: NetworkKind): Markup[] =>
    Object.entries({ share: "atlas.share", range: "atlas.range", firm: "atlas.firmness" }).map(
      ([key, label]) => heading(`${kind}-${key}`, `${kind} ${key}`, label, t(`atlas.network.${kind}`)),
    );
  const sorted = [...rows].sort((a, b) => stateName(a.name, t).localeCompare(stateName(b.name, t), locale));
  return markup`<section class="states">
<h2 id="states">${t("atlas.table.title")}</h2>
<p>${t("atlas.table.note")}</p>
<p class="muted">${t("atlas.table.leads")} <span class="sorting" hidden>${t("atlas.table.sort")}</span></p>
<table aria-labelledby="states">
<thead>
<tr class="groups"><td colspan="3"></td>${NETWORKS.map((kind) => markup`<th scope="colgroup" colspan="3" class="${kind}">${t(`atlas.network.${kind}`)}</th>`)}<td></td></tr>
<tr>
${["state", "seats", "finding"].map((key) => heading(key, key, `atlas.${key}`))}
${NETWORKS.map(ofNetwork)}
<th scope="col" class="pack">${t("atlas.data")}</th>
</tr>
</thead>
<tbody>
${sorted.map((row) => stateRow(row, links, wording))}
</tbody>
</table>
</section>`;
}
