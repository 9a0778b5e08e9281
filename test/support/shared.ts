import { existsSync } from "node:fs";
import { resolve } from "node:path";

/** The path of a reference file. Only tests under test/reference may call this. */
export function shared(path) {
  const file = resolve(import.meta.dirname, "../../../shared/data", path);
  if (!existsSync(file)) throw new Error(`${file} is missing. The reference tests need ../shared/data.`);
  return file;
}
