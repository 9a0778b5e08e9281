import { html, nothing, type TemplateResult } from "lit";
import type { Words } from "./details.js";

/** More rows than this would stall the page. The downloads hold them all. */
const MOST_ROWS = 1000;

/**
 * A table whose first column names the row.
 * @param numeric The first of the columns that hold numbers.
 */
export function renderTable(
  { t }: Words,
  caption: string,
  headings: string[],
  numeric: number,
  total: number,
  cells: (row: number) => unknown[],
): TemplateResult {
  const shown = Math.min(total, MOST_ROWS);
  const kind = (column: number): string | typeof nothing => (column >= numeric ? "number" : nothing);
  const row = ([first, ...rest]: unknown[]): TemplateResult =>
    html`<tr>
      <th scope="row">${first}</th>
      ${rest.map((cell, i) => html`<td class=${kind(i + 1)}>${cell}</td>`)}
    </tr>`;
  return html`<table>
    <caption>
      ${caption} ${shown < total ? t("map.firstRows", { shown, total }) : nothing}
    </caption>
    <thead>
      <tr>
        ${headings.map((heading, i) => html`<th scope="col" class=${kind(i)}>${heading}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${Array.from({ length: shown }, (_, i) => row(cells(i)))}
    </tbody>
  </table>`;
}
