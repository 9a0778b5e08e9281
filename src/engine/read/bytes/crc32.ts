import { ZipPassThrough } from "fflate";

/** The CRC-32 of the chunks, one after another. fflate computes it only on the way into a zip. */
export function crc32(...chunks: Uint8Array[]): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => {};
  for (const chunk of chunks) entry.push(chunk);
  entry.push(new Uint8Array(), true);
  return entry.crc >>> 0;
}
