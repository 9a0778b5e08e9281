/** From the bytes of a saved study to what it holds, or to an error that says why not. */

import { unzipSync, ZipPassThrough, type UnzipFileInfo } from "fflate";
import { InputError, isInputError } from "../errors.js";
import { LIMITS } from "../limits.js";
import type { Source } from "../read/dataset/request.js";
import { whole } from "../text.js";
import { VERSION } from "../version.js";
import { Damage, demand, type Entries } from "./codec.js";
import { checkConsistent } from "./consistency.js";
import { DOCUMENT, FORMAT, FORMAT_VERSION, LAYOUT } from "./layout.js";
import type { Saved } from "./saved.js";

const END_OF_DIRECTORY = 0x06054b50;

/** The checksum that a zip's directory states for each entry, in order. fflate reads past them. */
function statedChecksums({ buffer, byteOffset, length }: Uint8Array): number[] {
  const view = new DataView(buffer, byteOffset, length);
  let end = length - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  let at = view.getUint32(end + 16, true);
  return Array.from({ length: view.getUint16(end + 10, true) }, () => {
    const checksum = view.getInt32(at + 16, true);
    at += [28, 30, 32].reduce((size, field) => size + view.getUint16(at + field, true), 46);
    return checksum;
  });
}

function checksum(bytes: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => {};
  entry.push(bytes, true);
  return entry.crc | 0;
}

function unzip({ name, bytes }: Source): Entries {
  const names: string[] = [];
  let size = 0;
  const filter = (entry: UnzipFileInfo): boolean => {
    names.push(entry.name);
    if ((size += Math.max(entry.originalSize, entry.size)) <= LIMITS.unzippedBytes) return true;
    throw new Damage(`it unzips to more than the limit of ${whole(LIMITS.unzippedBytes / 1e6)} MB`);
  };
  let entries: Entries;
  let stated: number[];
  try {
    stated = statedChecksums(bytes);
    entries = unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof Damage ? error : new Damage(`it is cut short or cannot be unzipped`);
  }
  if (!Object.hasOwn(entries, DOCUMENT)) throw notAStudy(name);
  const altered = names.find((entry, i) => checksum(entries[entry]) !== stated[i]);
  if (altered !== undefined) throw new Damage(`its part ${altered} fails its checksum`);
  return entries;
}

function notAStudy(name: string): InputError {
  return new InputError(
    `${name} is not a saved study.`,
    "Give --saved a file that was written by --out FILE.mailman, or downloaded as a whole study.",
  );
}

export function unpackStudy(source: Source): Saved {
  const { name, bytes } = source;
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw notAStudy(name);
  try {
    const entries = unzip(source);
    const document = JSON.parse(new TextDecoder().decode(entries[DOCUMENT]));
    if (document?.format !== FORMAT) throw notAStudy(name);
    if (document.version > FORMAT_VERSION) {
      throw new InputError(
        `${name} is a saved study of version ${document.version}, and traveling-mailman ${VERSION} reads up to version ${FORMAT_VERSION}.`,
        "Update traveling-mailman.",
      );
    }
    demand(document.version === FORMAT_VERSION, "version");
    const saved = LAYOUT.read(document, "", entries);
    checkConsistent(saved);
    return saved;
  } catch (error) {
    if (isInputError(error) || !(error instanceof Damage || error instanceof SyntaxError)) throw error;
    const cause = error instanceof Damage ? error.message : `${DOCUMENT} is not JSON`;
    throw new InputError(
      `${name} is damaged: ${cause}.`,
      "Copy or download it again, or save the study afresh.",
    );
  }
}
