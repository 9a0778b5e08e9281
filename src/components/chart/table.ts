import { html, type TemplateResult } from "lit";

/** A table whose first column names the rows and whose others hold figures. */
export function renderTable(head: string[], rows: unknown[][]): TemplateResult {
  return html`<table>
    <thead>
      <tr>
        ${head.map((name, i) => html`<th scope="col" class=${i ? "number" : ""}>${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ([name, ...cells]) =>
          html`<tr>
            <th scope="row">${name}</th>
            ${cells.map((cell) => html`<td class="number">${cell}</td>`)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}
