/** Settings that take several files. */
import type { Input } from "../../settings.js";
import { isArrowTable } from "../bytes/arrow-records.js";

/** By tag, because the bytes may come from another frame. */
export function bytesOf(value: unknown): Uint8Array | null {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value) === "[object ArrayBuffer]";
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : null;
}

/** Whether an item of an array is a whole input, and not one row of a table. */
function isWhole(item: unknown): boolean {
  if (typeof item !== "object" || item === null) return typeof item === "string";
  if (Array.isArray(item))
    return item.length > 0 && item.every((row) => typeof row === "object" && row !== null);
  const { bytes, arrayBuffer, then, type } = item as Record<string, unknown>;
  return (
    item instanceof URL ||
    isArrowTable(item) ||
    [arrayBuffer, then].some((member) => typeof member === "function") ||
    !!(bytesOf(item) ?? bytesOf(bytes)) ||
    type === "FeatureCollection" ||
    type === "Topology"
  );
}

/** The inputs that a setting holds: one, an array of them, or in an attribute a JSON array of addresses. */
export function filesOf(input: Input | null | undefined): Input[] {
  if (input == null) return [];
  if (typeof input === "string" && /^\s*\[\s*"/.test(input)) {
    try {
      return filesOf(JSON.parse(input));
    } catch {
      return [input];
    }
  }
  return Array.isArray(input) && input.length > 0 && input.every(isWhole) ? input : [input];
}
