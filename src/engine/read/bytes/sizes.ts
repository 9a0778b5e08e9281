import { InputError } from "../../errors.js";
import { LIMITS } from "../../limits.js";
import { whole } from "../../text.js";

export function checkSize(name: string, bytes: number): void {
  if (bytes <= LIMITS.bytes) return;
  throw new InputError(
    `${name} is larger than the limit of ${whole(LIMITS.bytes / 1e6)} MB.`,
    "Keep one state and the columns that you need, or use larger units.",
  );
}

export function checkUnzipped(name: string, bytes: number): void {
  if (bytes <= LIMITS.unzippedBytes) return;
  throw new InputError(
    `${name} unzips to more than the limit of ${whole(LIMITS.unzippedBytes / 1e6)} MB.`,
    "Keep one state and the columns that you need, or use larger units.",
  );
}
