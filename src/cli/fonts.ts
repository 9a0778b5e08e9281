/** Finds the system's fonts, which the rasteriser cannot do for itself. */

import { readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";

/** The usual sans-serif faces of macOS, Windows and Linux, with the names of their upright files. */
const FACES: [family: string, files: RegExp][] = [
  ["Helvetica Neue", /^HelveticaNeue\./i],
  ["Segoe UI", /^(segoeuib?|seguisb)\./i],
  ["Arial", /^Arial( Bold|bd)?\./i],
  ["Liberation Sans", /^LiberationSans-(Regular|Bold)\./i],
  ["Roboto", /^Roboto-(Regular|Bold)\./i],
  ["Noto Sans", /^NotoSans-(Regular|Bold)\./i],
  ["DejaVu Sans", /^DejaVuSans(-Bold)?\./i],
];

export const FAMILIES = FACES.map(([family]) => family).join(", ");

/** Beyond Latin, Greek, Cyrillic and common punctuation, a character may be in any font. */
const RARE = /[^\s -\u024f\u0370-\u04ff\u2010-\u2027\u202f\u2212\u2264\u2265]/;
const MOST_BYTES = 200e6;

function folders(): string[] {
  const { WINDIR, LOCALAPPDATA } = process.env;
  return [
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    "/System/Library/Fonts",
    "/Library/Fonts",
    ...[".fonts", ".local/share/fonts", "Library/Fonts"].map((folder) => join(homedir(), folder)),
    ...(WINDIR ? [join(WINDIR, "Fonts")] : []),
    ...(LOCALAPPDATA ? [join(LOCALAPPDATA, "Microsoft/Windows/Fonts")] : []),
  ];
}

/** A folder or a font that cannot be read is one that this system does not have. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

/** The fonts that a text needs: the usual faces where they will do, and otherwise all that there are. */
export function fontsFor(text: string): Uint8Array[] {
  const all = folders()
    .flatMap((folder) =>
      orNone(() => readdirSync(folder, { recursive: true }).map((file) => join(folder, `${file}`))),
    )
    .filter((path) => /\.(ttf|otf|ttc)$/i.test(path))
    .sort();
  const usual = FACES.flatMap(([, files]) => all.filter((path) => files.test(basename(path))));
  const wanted = usual.length > 0 && !RARE.test(text) ? usual : [...new Set([...usual, ...all])];
  let bytes = 0;
  return wanted.flatMap((path) =>
    orNone(() => ((bytes += statSync(path).size) > MOST_BYTES ? [] : [readFileSync(path)])),
  );
}
