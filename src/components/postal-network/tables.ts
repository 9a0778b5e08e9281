import { html, type TemplateResult } from "lit";
import { linkFate, linkName, signedPercent, type Words } from "../map/details.js";
import type { Subject } from "../map/subject.js";
import { renderTable } from "../map/tables.js";
import { cutOffRows } from "./picture.js";

/** The districts, the places cut off and the cut links; without a plan, every link. */
export function renderTables(subject: Subject, words: Words): TemplateResult {
  const { t, format } = words;
  const { snapshot, plan, score, web, cutRows } = subject;
  const { edges, dataset } = snapshot;
  const tables: TemplateResult[] = [];
  if (score) {
    const headings = [
      "map.districtHeading",
      "map.populationHeading",
      ...(words.reader ? [] : ["map.deviationHeading", "network.piecesHeading"]),
    ];
    tables.push(
      renderTable(
        words,
        t("network.districtsCaption"),
        headings.map((key) => t(key)),
        1,
        score.districts.length,
        (d) => {
          const { id, population, deviation, pieces } = score.districts[d];
          return [
            id,
            format.number(population),
            signedPercent(deviation, words),
            format.number(pieces),
          ].slice(0, headings.length);
        },
      ),
    );
  }
  const cutOff = cutOffRows(subject);
  if (plan && cutOff.length > 0 && !words.reader) {
    const headings = [t("network.placeHeading"), t("map.unitHeading"), t("map.districtHeading")];
    tables.push(
      renderTable(words, t("network.cutOffCaption"), headings, 3, cutOff.length, (i) => {
        const unit = web.unitOf(cutOff[i]);
        return [web.names[cutOff[i]], dataset.units.names[unit], plan.districts[plan.assignment[unit]]];
      }),
    );
  }
  const rows = plan ? cutRows : web.rows;
  const headings = [
    edges ? "map.link" : "map.pair",
    ...(plan ? ["network.fateHeading"] : []),
    ...(edges ? ["network.lengthHeading"] : []),
  ];
  tables.push(
    renderTable(
      words,
      t(plan ? "network.cutsCaption" : "network.linksCaption"),
      headings.map((key) => t(key)),
      plan ? 2 : 1,
      rows.length,
      (i) => [
        linkName(subject, rows[i]),
        ...(plan ? [linkFate(subject, plan, rows[i], words)] : []),
        ...(edges ? [format.distance(edges.length[rows[i]])] : []),
      ],
    ),
  );
  return html`${tables}`;
}
