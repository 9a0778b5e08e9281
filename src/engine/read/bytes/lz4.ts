import { decompressBlock } from "lz4js";
import { viewOf } from "./source.js";

const MAGIC = 0x184d2204;
const [DICTIONARY, CONTENT_SIZE, BLOCK_CHECKSUMS] = [1, 8, 16];
const STORED = 2 ** 31;

/** An LZ4 frame of a known size. The library's own frame reader trusts each block's length, so damage stalls it. */
export function unframeLz4(frame: Uint8Array, size: number): Uint8Array {
  const view = viewOf(frame);
  const flags = frame[4];
  if (view.getUint32(0, true) !== MAGIC || flags & DICTIONARY) throw new RangeError("Not an LZ4 frame.");
  const out = new Uint8Array(size);
  let [at, done] = [flags & CONTENT_SIZE ? 15 : 7, 0];
  for (let header; (header = view.getUint32(at, true)) !== 0;) {
    const length = header % STORED;
    if ((at += 4) + length > frame.length || done > size) throw new RangeError("A block is too long.");
    if (header < STORED) done = decompressBlock(frame, out, at, length, done);
    else {
      out.set(frame.subarray(at, at + length), done);
      done += length;
    }
    at += length + (flags & BLOCK_CHECKSUMS ? 4 : 0);
  }
  if (done !== size) throw new RangeError("The frame is not of its stated size.");
  return out;
}
