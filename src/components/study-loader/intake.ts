/** From the files that a reader drops to entries that say what each holds. */
import { inspect } from "../../engine/index.js";
import { LIMITS } from "../../engine/limits.js";
import { messageOf } from "../connection/connection.js";
import type { Entry } from "./draft.js";

const PART = /^(.+?)\.(shp|dbf|prj|cpg|shx|sb[nx]|qix|qmd|shp\.[\w.]*xml)$/i;
const NEEDED = ["shp", "dbf"];
const USED = [...NEEDED, "prj", "cpg"];

function unread(name: string): Entry {
  return { name, input: null, role: null, format: "", rows: 0, columns: [] };
}

async function identify(name: string, given: File | Promise<File>): Promise<Entry> {
  try {
    const file = await given;
    const [{ role, format, rows, allColumns, error }] = (await inspect({ files: [file] })).files;
    // A copy, because a file on disk cannot be read again once it has been changed or moved.
    const bytes =
      file.size > 0 && file.size <= LIMITS.bytes ? await file.arrayBuffer().catch(() => null) : null;
    const input = bytes && new File([bytes], name);
    return { name, input, format, rows, columns: allColumns, error, role: role === "start" ? "plan" : role };
  } catch (error) {
    return { ...unread(name), error: messageOf(error) };
  }
}

/** The parts as one zip, or else a part that is empty or too large, which is refused for that. */
async function zipped(name: string, parts: Map<string, File>): Promise<File> {
  const { zipParts } = await import("./zip-parts.js");
  const files: Record<string, Uint8Array> = {};
  for (const [extension, file] of parts) {
    if (!USED.includes(extension) || (file.size === 0 && !NEEDED.includes(extension))) continue;
    if (file.size === 0 || file.size > LIMITS.bytes) return file;
    files[`layer.${extension}`] = new Uint8Array(await file.arrayBuffer());
  }
  return new File([zipParts(files) as BlobPart], name);
}

/** Identifies files, and holds the loose parts of shapefiles, which may come one at a time. */
export class Intake {
  /** By the name that the parts share, and then by extension. */
  readonly #shapefiles = new Map<string, Map<string, File>>();

  /** `replaced` names the earlier entries of which the new ones were made. */
  async take(files: File[]): Promise<{ entries: Entry[]; replaced: string[] }> {
    const stems = new Set<string>();
    const entries: Promise<Entry>[] = [];
    for (const file of files) {
      const [, stem, extension] = PART.exec(file.name) ?? [];
      if (!stem) entries.push(identify(file.name, file));
      else {
        const parts = this.#shapefiles.get(stem) ?? new Map<string, File>();
        this.#shapefiles.set(stem, parts.set(extension.toLowerCase(), file));
        stems.add(stem);
      }
    }
    return {
      entries: await Promise.all([...entries, ...[...stems].map((stem) => this.#assemble(stem))]),
      replaced: [...stems].flatMap((stem) => NEEDED.map((extension) => `${stem}.${extension}`)),
    };
  }

  /** Forgets the parts of one entry, or of all. */
  forget(entry?: Entry): void {
    if (entry) this.#shapefiles.delete(PART.exec(entry.name)?.[1] ?? "");
    else this.#shapefiles.clear();
  }

  async #assemble(stem: string): Promise<Entry> {
    const parts = this.#shapefiles.get(stem)!;
    const name = `${stem}.shp`;
    const missing = NEEDED.filter((extension) => !parts.has(extension));
    if (missing.length === 0) return { ...(await identify(name, zipped(name, parts))), format: "shapefile" };
    if (parts.size === 1 && parts.has("dbf")) return identify(`${stem}.dbf`, parts.get("dbf")!);
    return { ...unread(name), missing: missing.map((extension) => `${stem}.${extension}`) };
  }
}
