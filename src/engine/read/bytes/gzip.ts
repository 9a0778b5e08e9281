/** Gzip, checked. A file may hold several members, one after another, each with a checksum of its own. */
import { Gunzip } from "fflate";
import { InputError, isInputError } from "../../errors.js";
import { crc32 } from "./crc32.js";
import { checkUnzipped } from "./sizes.js";
import { joinBytes, startsWith, viewOf, type Source } from "./source.js";

/** Bytes inflated between two checks of the limit. */
const STEP = 1 << 15;
/** The most that Deflate can gain. */
const BEST_RATIO = 1032;

export const isGzip = (bytes: Uint8Array): boolean => startsWith(bytes, "\x1f\x8b");

export function gunzip({ name, bytes }: Source): Uint8Array {
  const view = viewOf(bytes);
  const members: Uint8Array[][] = [[]];
  let size = 0;
  /** A member ends with its checksum and its size. */
  const checkMember = (end: number): void => {
    const chunks = members.at(-1)!;
    const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if (view.getUint32(end - 4, true) === length && view.getUint32(end - 8, true) === crc32(...chunks))
      return;
    throw new InputError(`${name} is damaged: it fails its checksum.`, "Copy or download it again.");
  };
  try {
    // A size that Deflate cannot reach is no size: the file is cut short.
    const declared = view.getUint32(bytes.length - 4, true);
    if (declared <= BEST_RATIO * bytes.length) checkUnzipped(name, declared);
    const stream = new Gunzip((chunk) => {
      checkUnzipped(name, (size += chunk.length));
      members.at(-1)!.push(chunk);
    });
    stream.onmember = (start) => {
      checkMember(start);
      members.push([]);
    };
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
    checkMember(bytes.length);
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(
      `${name} cannot be unzipped: it is cut short or damaged.`,
      "Download it again, or unpack it and zip it afresh.",
    );
  }
  return joinBytes(members.flat());
}
