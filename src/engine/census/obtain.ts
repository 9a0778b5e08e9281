/** Gets a state's files from the cache, a mirror or the Census Bureau. Loaded only when a state is asked for by name. */
import type { BundledState } from "../bundled/format.js";
import { InputError, isInputError } from "../errors.js";
import type { Chamber, Level } from "../model.js";
import type { Source } from "../read/bytes/source.js";
import { isZip, unzip } from "../read/bytes/zip.js";
import type { Sources } from "./build.js";
import { download, Failure, type Patience } from "./download.js";
import { BUREAU, peopleFile, planFile, shapesFile, type CensusFile } from "./files.js";
import { findIn, hasDisk, isFolder, keep, pathIn, readIfThere, toPath, usualCache } from "./folders.js";
import type { News } from "./news.js";
import { readPeople } from "./people.js";

export interface Access {
  source: string | null;
  cache: string | null;
  tell(news: News): void;
  signal?: AbortSignal;
  patience?: Patience;
}

/** Throws a `Failure` unless the bytes are the whole file, as far as they show it. */
function check(source: Source, fips: string): void {
  const { name, bytes } = source;
  if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 100))))
    throw new Failure("it is a web page, and not the file", true);
  try {
    if (!name.endsWith(".zip")) return void readPeople(source, fips);
    if (!isZip(bytes)) throw new Failure("it is not a zip", true);
    const paths = [...unzip(source).keys()];
    if (!paths.some((path) => /\.shp$/i.test(path))) throw new Failure("it holds no shapefile");
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new Failure(error.message.replace(name, "it").replace(/\.( .*)?$/, ""), true);
  }
}

async function fromFolder(folder: string, file: CensusFile, fips: string): Promise<Uint8Array> {
  if (!(await isFolder(folder))) throw new Failure("there is no such folder");
  const path = await findIn(folder, file);
  const bytes = path === null ? null : await readIfThere(path);
  if (!bytes) throw new Failure(path === null ? "it is not there" : "it cannot be read");
  check({ name: file.name, bytes }, fips);
  return bytes;
}

/** A mirror has the file under the Bureau's path, or else under its own name. */
async function fromServer(
  base: string,
  { name, path }: CensusFile,
  fips: string,
  access: Access,
): Promise<Uint8Array> {
  const { tell, signal, patience } = access;
  const get = (rest: string): Promise<Uint8Array> =>
    download(
      base.replace(/\/*(\?.*)?$/, (_, query = "") => `/${rest}${query}`),
      {
        signal,
        patience,
        check: (bytes) => check({ name, bytes }, fips),
        progress: (received, total) => tell({ kind: "progress", file: name, from: base, received, total }),
        retry: (reason) => tell({ kind: "trouble", file: name, message: `${reason}; trying again` }),
      },
    );
  return get(path).catch((error: unknown) => {
    if (base === BUREAU || !(error instanceof Failure) || ![403, 404].includes(error.status!)) throw error;
    return get(name);
  });
}

/** The file, or why it cannot be had. */
async function obtain(
  file: CensusFile,
  fips: string,
  source: string,
  cache: string | null,
  access: Access,
): Promise<Source | Failure> {
  const { name } = file;
  const trouble = (message: string): void => access.tell({ kind: "trouble", file: name, message });
  const cached = cache === null ? null : await readIfThere(pathIn(cache, name));
  try {
    if (cached) check({ name, bytes: cached }, fips);
    if (cached) return { name, bytes: cached };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    trouble(`the copy in the cache is not used, as ${error.message}`);
  }
  try {
    const isServer = !hasDisk() || /^https?:/i.test(source);
    const bytes = await (isServer
      ? fromServer(source, file, fips, access)
      : fromFolder(toPath(source), file, fips));
    const fault = cache === null ? null : await keep(pathIn(cache, name), bytes);
    if (fault) trouble(`it cannot be kept in ${cache} (${fault}); give --cache another folder`);
    access.tell({ kind: "done", file: name, from: source, size: bytes.length, cache: fault ? null : cache });
    return { name, bytes };
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

export async function obtainSources(
  state: BundledState,
  level: Level,
  chamber: Chamber | null,
  access: Access,
): Promise<Sources> {
  const { fips, code } = state;
  const environment = hasDisk() ? process.env : {};
  const source = access.source || environment.TRAVELING_MAILMAN_SOURCE || BUREAU;
  if (!hasDisk() && source === BUREAU) {
    throw new InputError(
      `A page cannot fetch the Census Bureau's files for ${state.name}.`,
      `Make a pack of ${code} with the command pack, and give it with --pack.`,
    );
  }
  const folder = access.cache || environment.TRAVELING_MAILMAN_CACHE;
  const cache = !hasDisk() ? null : folder ? toPath(folder) : usualCache();
  const files = [shapesFile(fips, level), peopleFile(level), chamber && planFile(fips, chamber)];
  const found = await Promise.all(files.map((file) => file && obtain(file, fips, source, cache, access)));

  const missing = files.flatMap((file, i) => {
    const failure = found[i];
    return failure instanceof Failure ? [{ ...file!, reason: failure.message }] : [];
  });
  if (missing.length > 0) {
    const [it, where] = [
      missing.length > 1 ? "them" : "it",
      cache === null ? "" : "is not in the cache, and ",
    ];
    throw new InputError(
      missing
        .map(({ name, reason }) => `${name} ${where}could not be had from ${source}: ${reason}.`)
        .join("\n"),
      `Download ${it} from ${missing.map(({ path }) => BUREAU + path).join(" and ")} and put ${it} in ${cache ?? "the mirror"}, ` +
        `or give --source a folder or a server that has ${it}.`,
    );
  }
  const [shapes, people, plan] = found as (Source | null)[];
  return { state, level, shapes, people: people!, plan: chamber && { chamber, file: plan! } };
}
