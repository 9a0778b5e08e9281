/** From the bytes of a saved study to what it holds, or to an error that says why not. */

import { InputError, isInputError } from "../errors.js";
import type { Source } from "../read/bytes/source.js";
import { unzip } from "../read/bytes/zip.js";
import { VERSION } from "../version.js";
import { Damage, demand, type Entries } from "./codec.js";
import { checkConsistent } from "./consistency.js";
import { expand } from "./expand.js";
import { DOCUMENT, FORMAT, FORMAT_VERSION, LAYOUT } from "./layout.js";
import type { Saved } from "./saved.js";

function notAStudy(name: string): InputError {
  return new InputError(
    `${name} is not a saved study.`,
    "Give --saved a file that was written by --out FILE.mailman, or downloaded as a whole study.",
  );
}

/** The remedy for a user's own zip, to zip it afresh, is none for a saved study. */
function entriesOf(source: Source): Entries {
  try {
    return Object.fromEntries(unzip(source));
  } catch (error) {
    if (!isInputError(error) || /limit/.test(error.message)) throw error;
    throw new Damage("it is cut short, or a part of it fails its checksum");
  }
}

export function unpackStudy(source: Source): Saved {
  const { name, bytes } = source;
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw notAStudy(name);
  try {
    const entries = entriesOf(source);
    if (!Object.hasOwn(entries, DOCUMENT)) throw notAStudy(name);
    const document = JSON.parse(new TextDecoder().decode(entries[DOCUMENT]));
    if (document?.format !== FORMAT) throw notAStudy(name);
    if (document.version > FORMAT_VERSION) {
      throw new InputError(
        `${name} is a saved study of version ${document.version}, and traveling-mailman ${VERSION} reads up to version ${FORMAT_VERSION}.`,
        "Update traveling-mailman.",
      );
    }
    demand(Number.isInteger(document.version) && document.version >= 1, "version");
    const saved = LAYOUT.read(document, "", expand(entries));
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
