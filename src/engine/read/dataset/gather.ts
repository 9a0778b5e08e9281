/** Turns settings into a request. It runs on the main thread, so it parses nothing. */
import { loadState } from "../../bundled/load.js";
import { InputError } from "../../errors.js";
import type { Input, Settings } from "../../settings.js";
import { arrowRecords, isArrowTable } from "../bytes/arrow-records.js";
import { isFile, readLocation } from "../bytes/location.js";
import { checkSize } from "../bytes/sizes.js";
import { bytesOf, filesOf } from "./files.js";
import { readOptions, type LoadRequest, type Source } from "./request.js";

export type { LoadRequest, Source };

const LOOKS_LIKE_FILE =
  /[/\\?\n]|^(data|blob):|\.(csv|tsv|tab|txt|dat|\w*jsonl?|zip|gz|xlsx?|arrows?|feather|ipc|(geo)?parquet|pq|shp|dbf|gpkg|km[lz])$/i;

export async function gather(
  settings: Settings,
  signal?: AbortSignal,
  { needPopulation = true }: { needPopulation?: boolean } = {},
): Promise<LoadRequest> {
  const file = (input: Input | null, role: string) =>
    input === null ? null : readInput(input, role, signal);
  const files = async (input: Input | null, role: string) =>
    Promise.all(filesOf(await input).map((each) => readInput(each, role, signal)));
  const columnOrFile = async (given: Input | null, role: string) => {
    const input = await given;
    if (typeof input !== "string") return file(input, role);
    const text = input.trim();
    if (role === "plan" && /^none$/i.test(text)) return "none";
    if (role === "start" && /^(reference|kmeans|random)$/i.test(text)) return null;
    return LOOKS_LIKE_FILE.test(text) || (await isFile(text)) ? file(text, role) : text;
  };
  const code = settings.state ?? (settings.units === null && settings.pack === null ? "IA" : null);
  const [state, units, tables, points, links, plan, start] = await Promise.all([
    code === null ? null : loadState(code),
    file(settings.units, "units"),
    files(settings.table, "table"),
    files(settings.points, "points"),
    files(settings.links, "links"),
    columnOrFile(settings.plan, "plan"),
    columnOrFile(settings.start, "start"),
  ]);
  signal?.throwIfAborted();
  return { state, units, tables, points, links, plan, start, needPopulation, options: readOptions(settings) };
}

/** Reads any kind of input into bytes. `role` is the setting that it was given for. */
export async function readInput(input: Input, role: string, signal?: AbortSignal): Promise<Source> {
  const source = await toSource(await input, role, signal);
  signal?.throwIfAborted();
  checkSize(source.name, source.bytes.length);
  if (source.bytes.length === 0) {
    throw new InputError(`${source.name} is empty.`, "Download or export it again.");
  }
  return source;
}

async function toSource(input: unknown, role: string, signal?: AbortSignal): Promise<Source> {
  const unnamed = `The ${role} data`;
  if (typeof input === "string" && /\n.|^\s*(\{\s*"|\[\s*[[{])/.test(input)) {
    return { name: unnamed, bytes: new TextEncoder().encode(input) };
  }
  if (typeof input === "string" || input instanceof URL) {
    return readLocation(String(input).trim(), role, signal);
  }
  if (typeof input !== "object" || input === null) {
    throw new InputError(`The setting --${role} holds no data.`, "Give a file, a URL or the data itself.");
  }
  const file = input as Partial<File> & { format?: string };
  const name = typeof file.name === "string" && file.name ? file.name.replace(/.*[/\\]/, "") : unnamed;
  const bytes = bytesOf(input) ?? bytesOf(file.bytes);
  if (bytes) return typeof file.format === "string" ? { name, bytes, format: file.format } : { name, bytes };
  if (typeof file.arrayBuffer === "function") {
    checkSize(name, file.size ?? 0);
    try {
      return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
    } catch (error) {
      throw new InputError(`${name} could not be read (${(error as Error).message}).`, "Choose it again.");
    }
  }
  if (isArrowTable(input)) return { name: unnamed, bytes: json(arrowRecords(input), role), format: "Arrow" };
  return { name: unnamed, bytes: json(input instanceof Map ? Object.fromEntries(input) : input, role) };
}

function json(data: unknown, role: string): Uint8Array {
  let text: string;
  try {
    text = JSON.stringify(data);
  } catch {
    // A replacer is several times slower, so only data that needs one gets it.
    try {
      text = JSON.stringify(data, (_, value) =>
        typeof value !== "bigint" ? value : Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`,
      );
    } catch {
      throw new InputError(
        `The setting --${role} holds an object that refers to itself or is too large.`,
        "Give plain GeoJSON, an array of plain objects or a file.",
      );
    }
  }
  return new TextEncoder().encode(text);
}
