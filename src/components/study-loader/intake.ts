/** From the files that a reader drops to entries that say what each holds. */
import { readInput } from "../../engine/read/dataset/gather.js";
import type { Source } from "../../engine/read/dataset/request.js";
import { inspect } from "../../engine/study/inspect.js";
import { messageOf } from "../connection/connection.js";
import type { Entry } from "./draft.js";

const PART = /^(.+?)\.(shp|dbf|prj|cpg|shx|sb[nx]|qix|qmd|shp\.[\w.]*xml)$/i;
const NEEDED = ["shp", "dbf"];
const USED = [...NEEDED, "prj", "cpg"];

function unread(name: string): Entry {
  return { name, input: null, role: null, format: "", rows: 0, columns: [] };
}

async function identify(name: string, reading: Promise<Source>): Promise<Entry> {
  try {
    const source = await reading;
    // A copy, because a file on disk cannot be read again once it has been changed or moved.
    const input = new File([source.bytes as BlobPart], name);
    const [{ role, format, rows, allColumns, error }] = (await inspect({ files: [input] })).files;
    return {
      name,
      input,
      format,
      rows,
      columns: allColumns,
      error,
      role: role === "start" ? "plan" : role === "pack" ? null : role,
    };
  } catch (error) {
    return { ...unread(name), error: messageOf(error) };
  }
}

async function zipped(name: string, parts: Map<string, File>): Promise<Source> {
  const { zipParts } = await import("./zip-parts.js");
  const files: Record<string, Uint8Array> = {};
  for (const [extension, file] of parts) {
    if (USED.includes(extension) && (file.size || NEEDED.includes(extension)))
      files[`layer.${extension}`] = (await readInput(file, "units")).bytes;
  }
  return { name, bytes: zipParts(files) };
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
      if (!stem) entries.push(identify(file.name, readInput(file, "units")));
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
    if (parts.size === 1 && parts.has("dbf"))
      return identify(`${stem}.dbf`, readInput(parts.get("dbf")!, "table"));
    return { ...unread(name), missing: missing.map((extension) => `${stem}.${extension}`) };
  }
}
