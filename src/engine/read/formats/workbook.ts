/** Excel workbooks: a layer for each sheet. */
import { XMLSerializer } from "@xmldom/xmldom";
import { zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { InputError } from "../../errors.js";
import { listed } from "../../text.js";
import { decode } from "../bytes/decode.js";
import type { Source } from "../bytes/source.js";
import { unzip } from "../bytes/zip.js";
import { fromGrid } from "./grid.js";
import { checkTableSize, partName, toCell, type FormatOptions, type Layer } from "./layer.js";
import { parseXml } from "./xml.js";

export const WORKBOOK = "xl/workbook.xml";
const RELATIONS = "xl/_rels/workbook.xml.rels";

/** The library fills in every cell up to the farthest, so a tiny file could exhaust memory. */
function checkExtent(name: string, xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [tag, letters, digits] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)[^<>]*>/g,
  )) {
    // Empty rows and cells carry only formatting, and Excel writes them down to its last row.
    if (tag.endsWith("/>") || !letters) checkTableSize(name, Number(digits), 1);
    else rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkTableSize(name, rows || 1, columns);
  // Rows and cells need not state their places.
  const start = /<(?:\w+:)?(row|c)[\s>]/g;
  let [lines, cells] = [0, 0];
  for (let match; (match = start.exec(xml));) {
    if (match[1] === "c") cells++;
    else checkTableSize(name, ++lines, cells / lines);
  }
}

/** Takes charts and macros off the list of sheets, since the library trips on them. Gives the hidden sheets' names. */
function keepWorksheets(name: string, files: Map<string, Uint8Array>): Set<string> {
  const open = (path: string) =>
    parseXml(name, decode({ name, bytes: files.get(path) ?? new Uint8Array() }).text);
  const worksheets = [...open(RELATIONS).getElementsByTagNameNS("*", "Relationship")]
    .filter((relation) => relation.getAttribute("Type")?.endsWith("/worksheet"))
    .map((relation) => relation.getAttribute("Id"));
  const workbook = open(WORKBOOK);
  const hidden = new Set<string>();
  for (const sheet of [...workbook.getElementsByTagNameNS("*", "sheet")]) {
    const id = [...sheet.attributes].find(({ localName }) => localName === "id")?.value ?? "";
    if (!worksheets.includes(id)) sheet.parentNode!.removeChild(sheet);
    else if (/hidden/i.test(sheet.getAttribute("state") ?? "")) hidden.add(sheet.getAttribute("name") ?? "");
  }
  files.set(WORKBOOK, new TextEncoder().encode(new XMLSerializer().serializeToString(workbook)));
  return hidden;
}

export async function readWorkbook(source: Source, options: FormatOptions): Promise<Layer[]> {
  const { name } = source;
  const files = unzip(source, (path) => /\.(xml|rels)$/.test(path), true);
  for (const [path, bytes] of files)
    if (path.includes("sheet")) checkExtent(name, decode({ name, bytes }).text);
  let hidden: Set<string>;
  let sheets: Awaited<ReturnType<typeof readXlsxFile>>;
  try {
    hidden = keepWorksheets(name, files);
    // Packed again without compression: the library would start workers to inflate a large file.
    sheets = await readXlsxFile(zipSync(Object.fromEntries(files), { level: 0 }).buffer as ArrayBuffer);
  } catch {
    throw new InputError(`${name} is a workbook that cannot be read.`, "Save it again, or save it as CSV.");
  }
  const filled = sheets.filter(({ data }) => data.length > 0);
  const visible = filled.filter(({ sheet }) => !hidden.has(sheet));
  const used = visible.length > 0 ? visible : filled;
  const unused = filled.filter((sheet) => !used.includes(sheet)).map(({ sheet }) => sheet);
  const notes =
    unused.length > 0 ? [`${name} has hidden sheets, which were not read: ${listed(unused)}.`] : [];
  return used.map(({ sheet, data }) => {
    const grid = data.map((row) => row.map(toCell));
    const layer = fromGrid(partName(name, sheet, filled.length), "xlsx", grid, options);
    return { ...layer, part: sheet, hidden: hidden.has(sheet), notes };
  });
}
