import { zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { InputError } from "../../errors.js";
import { unzip } from "../bytes/zip.js";
import { decode } from "./decode.js";
import { fromGrid } from "./grid.js";
import { checkTableSize, toCell, type Layer } from "./layer.js";
import type { Source } from "../bytes/source.js";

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
}

/** A layer for each sheet. */
export async function readWorkbook(source: Source): Promise<Layer[]> {
  const { name } = source;
  const files = unzip(source, (path) => /\.(xml|rels)$/.test(path), true);
  for (const [path, bytes] of files)
    if (path.includes("sheet")) checkExtent(name, decode({ name, bytes }).text);
  // Packed again without compression: the library would start workers to inflate a large file.
  const stored = zipSync(Object.fromEntries(files), { level: 0 });
  const sheets = await readXlsxFile(stored.buffer as ArrayBuffer).catch((error: Error) => {
    throw new InputError(
      `${name} is a workbook that cannot be read (${error.message}).`,
      "Save it again, or save it as CSV.",
    );
  });
  const filled = sheets.filter(({ data }) => data.length > 0);
  return filled.map(({ sheet, data }) =>
    fromGrid(
      filled.length > 1 ? `${name} (${sheet})` : name,
      "xlsx",
      data.map((row) => row.map(toCell)),
    ),
  );
}
