/** Reads a URL or, in Node, a path. */
import { InputError } from "../../errors.js";
import { checkSize } from "./sizes.js";
import { joinBytes, type Source } from "./source.js";

/** Not an import, so that no bundler sees it. Undefined in a browser. */
const fileSystem = () => globalThis.process?.getBuiltinModule?.("node:fs/promises");

export async function isFile(path: string): Promise<boolean> {
  const found = await fileSystem()
    ?.stat(path)
    .catch(() => null);
  return found?.isFile() ?? false;
}

export async function readLocation(location: string, role: string, signal?: AbortSignal): Promise<Source> {
  const fs = fileSystem();
  if (!fs || /^(https?|data|blob):/i.test(location)) return download(location, role, signal);
  const remedy = `Check the path given for --${role}.`;
  try {
    const isUrl = /^file:/i.test(location);
    const path = isUrl ? new URL(location) : location;
    const found = await fs.stat(path);
    if (found.isDirectory()) {
      throw new InputError(
        `${location} is a folder.`,
        `Give --${role} a file in it, or a zip of the folder.`,
      );
    }
    checkSize(location, found.size);
    const name = isUrl ? nameInUrl(location) : location.replace(/.*[/\\]/, "");
    if (found.isFile()) {
      const read = await fs.readFile(path, { signal });
      // A small file may share its buffer with others. A large one is not copied.
      const isWhole = read.length === read.buffer.byteLength;
      return { name, bytes: isWhole ? new Uint8Array(read.buffer) : new Uint8Array(read) };
    }
    // A pipe has no size to check beforehand.
    const pipe = (await fs.open(path)).createReadStream();
    const chunks = pipe[Symbol.asyncIterator]();
    return { name, bytes: await collect(name, () => chunks.next()).finally(() => pipe.destroy()) };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") throw new InputError(`The file ${location} does not exist.`, remedy);
    throw new InputError(`The file ${location} could not be read (${code}).`, remedy);
  }
}

function nameInUrl(url: string): string {
  const name = url.replace(/[?#].*/, "").replace(/.*\/(?=.)/, "");
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

async function download(url: string, role: string, signal?: AbortSignal): Promise<Source> {
  const inline = /^(data|blob):/i.test(url);
  const name = inline ? `The ${role} data` : nameInUrl(url);
  const shown = inline ? name : url;
  const remedy = `Check the address given for --${role}`;
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  try {
    const response = await fetch(url, { signal });
    const body = (reader = response.body?.getReader());
    if (!response.ok) {
      throw new InputError(
        `${shown} could not be fetched: the server said ${response.status}.`,
        `${remedy}.`,
      );
    }
    checkSize(shown, Number(response.headers.get("content-length")));
    const bytes = body ? await collect(shown, () => body.read()) : new Uint8Array();
    if (/^\s*<(!doctype html|html|head|!--)/i.test(new TextDecoder().decode(bytes.subarray(0, 200)))) {
      throw new InputError(
        `${shown} is a web page, not data.`,
        `${remedy}: it must be that of the file itself.`,
      );
    }
    return { name, bytes };
  } catch (error) {
    reader?.cancel().catch(() => {});
    signal?.throwIfAborted();
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${shown} could not be fetched.`,
      `${remedy}, the connection, and that its server allows requests from this page (CORS).`,
    );
  }
}

/** Joins a stream's chunks, and stops as soon as they pass the limit. */
async function collect(
  name: string,
  next: () => Promise<{ done?: boolean; value?: Uint8Array }>,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let step = await next(); !step.done; step = await next()) {
    checkSize(name, (size += step.value!.length));
    chunks.push(step.value!);
  }
  return joinBytes(chunks);
}
