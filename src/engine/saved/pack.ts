import { zipSync } from "fflate";
import { VERSION } from "../version.js";
import type { Entries } from "./codec.js";
import { DOCUMENT, FORMAT, FORMAT_VERSION, LAYOUT } from "./layout.js";
import type { Saved } from "./saved.js";

/** The bytes of a saved study. They carry no time, so the same study gives the same file. */
export function packStudy(saved: Saved): Uint8Array {
  const entries: Entries = {};
  const body = LAYOUT.write(saved, "", entries) as object;
  const document = JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, software: VERSION, ...body });
  return zipSync(
    { [DOCUMENT]: new TextEncoder().encode(document), ...entries },
    { mtime: new Date(1980, 0, 2) },
  );
}
