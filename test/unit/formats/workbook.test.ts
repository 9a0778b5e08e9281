import { expect, test } from "vitest";
import { columnsOf, layerOf, zipOf } from "./support.js";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A workbook of sheets `[name, kind, state, its one number]`. */
function workbook(...sheets) {
  const list = (item) => sheets.map(item).join("");
  const cells = (value) =>
    `<worksheet><sheetData><row r="1"><c r="A1" t="str"><v>people</v></c></row><row r="2"><c r="A2"><v>${value}</v></c></row></sheetData></worksheet>`;
  return zipOf({
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${list(([name, , state], i) => `<sheet name="${name}" sheetId="${i + 1}" state="${state}" r:id="r${i}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${list(([, kind], i) => `<Relationship Id="r${i}" Type="${RELATIONS}/${kind}" Target="${kind}s/sheet${i}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      sheets.map(([, kind, , value], i) => [
        `xl/${kind}s/sheet${i}.xml`,
        value ? cells(value) : `<${kind}/>`,
      ]),
    ),
  });
}

test("a chart sheet is passed over", async () => {
  const layer = await layerOf(
    workbook(["Chart", "chartsheet", "visible"], ["Data", "worksheet", "visible", 5]),
  );
  expect([layer.part, columnsOf(layer), layer.notes]).toEqual(["Data", { people: [5] }, []]);
});

test.each(["hidden", "veryHidden"])(
  "a %s sheet is named, and read only if there is no other",
  async (state) => {
    const old = ["Old", "worksheet", state, 4];
    const layer = await layerOf(workbook(old, ["New", "worksheet", "visible", 5]));
    expect([columnsOf(layer), layer.notes]).toEqual([
      { people: [5] },
      ["file has hidden sheets, which were not read: Old."],
    ]);
    expect(columnsOf(await layerOf(workbook(old, ["Chart", "chartsheet", "visible"])))).toEqual({
      people: [4],
    });
  },
);
