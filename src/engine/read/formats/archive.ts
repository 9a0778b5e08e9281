/** Zip and gzip, within the limit on unzipped bytes. fflate's synchronous calls start no worker. */
import { Gunzip, unzipSync, type UnzipFileInfo } from "fflate";
import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { whole } from "../../text.js";
import type { Source } from "../dataset/request.js";

const MOST_ENTRIES = 10_000;

function checkUnzipped(name: string, bytes: number): void {
  if (bytes <= LIMITS.unzippedBytes) return;
  throw new InputError(
    `${name} unzips to more than the limit of ${whole(LIMITS.unzippedBytes / 1e6)} MB.`,
    "Keep one state and the columns that you need, or use larger units.",
  );
}

function guarded<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${name} cannot be unzipped: it is cut short, damaged or protected by a password.`,
      "Download it again, or unpack it and zip it afresh.",
    );
  }
}

const isHidden = (path: string) => /(^|\/)(__MACOSX\/|\.[^/])|\/$/.test(path) && !path.endsWith(".rels");

function entries({ name, bytes }: Source): UnzipFileInfo[] {
  const found: UnzipFileInfo[] = [];
  const filter = (entry: UnzipFileInfo) => {
    if (found.push(entry) <= MOST_ENTRIES) return false;
    throw new InputError(`${name} holds more than ${whole(MOST_ENTRIES)} files.`, "Zip only the data.");
  };
  guarded(name, () => unzipSync(bytes, { filter }));
  return found.filter((entry) => !isHidden(entry.name));
}

export function entryNames(source: Source): string[] {
  return entries(source).map((entry) => entry.name);
}

/** No entry is given more memory than it declares, so the declared sizes bound the whole. */
export function unzip(source: Source, wanted: (path: string) => boolean): Map<string, Uint8Array> {
  const size = entries(source).reduce((sum, entry) => sum + Math.max(entry.originalSize, entry.size), 0);
  checkUnzipped(source.name, size);
  const filter = ({ name }: UnzipFileInfo) => !isHidden(name) && wanted(name);
  return new Map(Object.entries(guarded(source.name, () => unzipSync(source.bytes, { filter }))));
}

export function gunzip({ name, bytes }: Source): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  guarded(name, () => {
    // The last four bytes declare the size. Deflate gains at most 1,032 to 1, so more means a file cut short.
    const declared = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
    if (declared <= 1032 * bytes.length) checkUnzipped(name, declared);
    const stream = new Gunzip((chunk) => {
      checkUnzipped(name, (size += chunk.length));
      chunks.push(chunk);
    });
    const step = 1 << 15;
    for (let at = 0; at < bytes.length; at += step)
      stream.push(bytes.subarray(at, at + step), at + step >= bytes.length);
  });
  const joined = new Uint8Array(size);
  chunks.reduce((at, chunk) => (joined.set(chunk, at), at + chunk.length), 0);
  return joined;
}
