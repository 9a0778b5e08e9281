/** Zips, checked. fflate inflates, but reads past checksums, so the directory is read here. */
import { inflateSync, strFromU8 } from "fflate";
import { InputError, isInputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { whole } from "../../text.js";
import { crc32 } from "./crc32.js";
import { checkUnzipped } from "./sizes.js";
import { startsWith, viewOf, type Source } from "./source.js";

interface Member {
  path: string;
  encrypted: boolean;
  method: number;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

const [STORED, DEFLATED] = [0, 8];
const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const CENTRAL = 0x02014b50;
const LOCAL = 0x04034b50;
/** A field with this value has its true one in the Zip64 record. */
const SEE_64 = 0xffffffff;

export const isZip = (bytes: Uint8Array): boolean =>
  startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06");

function demand(condition: boolean): void {
  if (!condition) throw new RangeError("Not a zip's structure.");
}

function readDirectory({ name, bytes }: Source): Member[] {
  const view = viewOf(bytes);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => u32(at) + 2 ** 32 * u32(at + 4);
  let end = bytes.length - 22;
  while (u32(end) !== END) demand(--end > bytes.length - 70_000);
  const end64 = end >= 20 && u32(end - 20) === END_64_LOCATOR ? u64(end - 12) : -1;
  const [count, length, start] =
    end64 < 0
      ? [u16(end + 10), u32(end + 12), u32(end + 16)]
      : [u64(end64 + 32), u64(end64 + 40), u64(end64 + 48)];
  if (count > LIMITS.archiveFiles && 46 * count <= length) {
    throw new InputError(
      `${name} holds more than ${whole(LIMITS.archiveFiles)} files.`,
      "Zip only the data.",
    );
  }

  const members: Member[] = [];
  let at = start;
  while (members.length < count) {
    demand(u32(at) === CENTRAL);
    const extra = at + 46 + u16(at + 28);
    const fields = [u32(at + 24), u32(at + 20), u32(at + 42)];
    if (fields.includes(SEE_64)) {
      let field = extra;
      while (u16(field) !== 1) field += 4 + u16(field + 2);
      field -= 4;
      fields.forEach((value, i) => value === SEE_64 && (fields[i] = u64((field += 8))));
    }
    const [size, packedSize, local] = fields;
    const flags = u16(at + 8);
    const pathOf = (from: number, count: number) =>
      strFromU8(bytes.subarray(from, from + count), !(flags & 0x800)).replaceAll("\\", "/");
    const path = pathOf(at + 46, u16(at + 28));
    // No checksum covers a name, but each is written twice. Some tools encode the two differently.
    const ascii = (text: string) => text.replace(/[^ -~]/g, "");
    demand(u32(local) === LOCAL && ascii(pathOf(local + 30, u16(local + 26))) === ascii(path));
    const data = local + 30 + u16(local + 26) + u16(local + 28);
    demand(data + packedSize <= start);
    const packed = bytes.subarray(data, data + packedSize);
    members.push({
      path,
      encrypted: !!(flags & 1),
      method: u16(at + 10),
      checksum: u32(at + 16),
      size,
      packed,
    });
    at = extra + u16(at + 30) + u16(at + 32);
  }
  // A count that is too low would lose files without a sign.
  demand(u32(at) !== CENTRAL);
  return members.filter(({ path }) => !path.endsWith("/"));
}

function directory(source: Source): Member[] {
  try {
    return readDirectory(source);
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(
      `${source.name} cannot be unzipped: it is cut short or damaged.`,
      "Download it again, or unpack it and zip it afresh.",
    );
  }
}

function inflate(name: string, { path, encrypted, method, checksum, size, packed }: Member): Uint8Array {
  if (encrypted) {
    throw new InputError(`${name} is protected by a password.`, "Unpack it, and zip it afresh without one.");
  }
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError(
      `${name} is compressed by a method that cannot be read.`,
      "Unpack it, and zip it afresh with the usual method, Deflate.",
    );
  }
  try {
    // The spare byte shows a member that is longer than it declares, and no member gets more memory than that.
    const bytes =
      method === STORED ? new Uint8Array(packed) : inflateSync(packed, { out: new Uint8Array(size + 1) });
    const content = packed.length === 0 ? new Uint8Array() : bytes;
    if (content.length === size && crc32(content) === checksum) return content;
  } catch {
    // What cannot be inflated has failed the same check.
  }
  throw new InputError(
    `${name} is damaged: its part ${path} fails its checksum.`,
    "Copy or download it again.",
  );
}

/** The paths of a zip's files, without its folders. */
export function zipPaths(source: Source): string[] {
  return directory(source).map(({ path }) => path);
}

/**
 * The wanted files by path, each checked against its size and CRC. Too large a total is refused unopened.
 * @param checkAll Whether the other files are checked too.
 */
export function unzip(
  source: Source,
  wanted: (path: string) => boolean = () => true,
  checkAll = false,
): Map<string, Uint8Array> {
  const members = directory(source).filter(({ path }) => checkAll || wanted(path));
  checkUnzipped(
    source.name,
    members.reduce((sum, { size, packed }) => sum + Math.max(size, packed.length), 0),
  );
  const files = new Map<string, Uint8Array>();
  for (const member of members) {
    const bytes = inflate(source.name, member);
    if (wanted(member.path)) files.set(member.path, bytes);
  }
  return files;
}
