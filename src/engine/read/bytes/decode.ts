import { InputError } from "../../errors.js";
import { CODE_PAGES } from "./code-pages.js";
import { checkSize } from "./sizes.js";
import type { Source } from "./source.js";

/** The encoding that a file shows by a byte-order mark, or by the zero bytes of UTF-16. */
function markedEncoding(bytes: Uint8Array): string | null {
  const [a, b, c, d] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return "utf-8";
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return null;
}

const PAGE_NAMES: Record<string, string> = { 866: "ibm866", 932: "shift_jis", 936: "gbk", 950: "big5" };

/** The standard name of an encoding, or null if it is not known. Takes code pages as a .cpg file writes them. */
export function encodingNamed(label: string): string | null {
  const page = /^(?:(?:ansi|oem|dos|cp|ibm|windows)[ _-]?)?(\d{3,4})$/i.exec(label.trim())?.[1];
  if (CODE_PAGES.has(`cp${page}`)) return `cp${page}`;
  const name = (page ? (PAGE_NAMES[page] ?? `windows-${page}`) : label.trim())
    .replace(/^(iso.?)?8859.?(\d+)$/i, "iso-8859-$2")
    .replace(/^latin-/i, "latin")
    .replace(/^mac.?roman$/i, "macintosh")
    .replace(/^(65001|utf[ _]8|utf-8-sig)$/i, "utf-8");
  try {
    return new TextDecoder(name).encoding;
  } catch {
    return null;
  }
}

export function givenEncoding(label: string): string {
  const encoding = encodingNamed(label);
  if (encoding) return encoding;
  throw new InputError(
    `The encoding "${label}" is not known.`,
    "Give --encoding a name such as utf-8, utf-16le, windows-1252, cp850 or macintosh.",
  );
}

export function decoderOf(encoding: string): (bytes: Uint8Array) => string {
  const page = CODE_PAGES.get(encoding);
  const decoder = new TextDecoder(page ? "utf-16le" : encoding);
  if (page) {
    const unit = (byte: number) => (byte < 128 ? byte : page.charCodeAt(byte - 128));
    return (bytes) => decoder.decode(new Uint16Array(bytes).map(unit));
  }
  if (encoding === "utf-8") return (bytes) => decoder.decode(bytes);
  // Some versions of Node read Windows-1252 as Latin-1 unless they stream.
  return (bytes) => decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function strictUtf8(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Text that is UTF-8 but for a few stray bytes. */
function mostlyUtf8(bytes: Uint8Array): string | null {
  const text = new TextDecoder().decode(bytes);
  const first = Math.max(0, text.search(/[\u0080-\uffff]/));
  const sample = text.slice(first, first + 1_000_000);
  const count = (pattern: RegExp) => sample.match(pattern)?.length ?? 0;
  return count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g) ? text : null;
}

/**
 * A file's text: in the encoding that it marks, else UTF-8 if it is that, else the given one or Windows-1252.
 * It is `doubtful` where Windows-1252 was a guess and gives runs of accents, as other scripts do.
 */
export function decode({ name, bytes }: Source, given?: string | null): { text: string; doubtful: boolean } {
  checkSize(name, bytes.length);
  const fallback = given ? givenEncoding(given) : "windows-1252";
  const marked = markedEncoding(bytes);
  const utf8 = marked ? null : (strictUtf8(bytes) ?? (given ? null : mostlyUtf8(bytes)));
  let text = utf8 ?? decoderOf(marked ?? fallback)(bytes);
  const doubtful = !marked && !given && utf8 === null && /[\u0080-\uffff]{4}/.test(text);
  // A second byte-order mark, and the end-of-file mark and padding of old programs.
  if (text[0] === "\ufeff") text = text.slice(1);
  let end = text.length;
  while (end > 0 && "\0\x1a".includes(text[end - 1])) end--;
  const head = [...text.slice(0, Math.min(end, 4096))];
  if (head.filter((character) => character < "\t").length > 1 + head.length / 100) {
    throw new InputError(
      `${name} is not in a format that can be read.`,
      "Give CSV in UTF-8, xlsx, Parquet, Arrow, GeoJSON, TopoJSON, GeoPackage, KML, graph JSON or a zipped shapefile.",
    );
  }
  return { text: text.slice(0, end), doubtful };
}
