/** The cache and a mirror on disk. Node's modules are not imported, so that no bundler sees them. */
import type { CensusFile } from "./files.js";

const fs = () => process.getBuiltinModule("node:fs/promises");
const paths = () => process.getBuiltinModule("node:path");

export const hasDisk = (): boolean => !!globalThis.process?.getBuiltinModule;

/** An attribute or `--cache=~/x` has no shell to expand the tilde. */
export function toPath(given: string): string {
  if (/^file:/i.test(given)) return process.getBuiltinModule("node:url").fileURLToPath(given);
  return paths().resolve(given.replace(/^~(?=$|[/\\])/, () => process.getBuiltinModule("node:os").homedir()));
}

/** Where the platform keeps what a program can fetch again. */
export function usualCache({ platform, env }: Pick<NodeJS.Process, "platform" | "env"> = process): string {
  const { join, isAbsolute } = paths();
  const home = process.getBuiltinModule("node:os").homedir();
  if (platform === "win32")
    return join(env.LOCALAPPDATA || join(home, "AppData", "Local"), "traveling-mailman", "Cache");
  const base = platform === "darwin" ? join(home, "Library", "Caches") : join(home, ".cache");
  return join(
    env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : base,
    "traveling-mailman",
  );
}

export const pathIn = (folder: string, name: string): string => paths().join(folder, name);

export function readIfThere(path: string): Promise<Uint8Array | null> {
  return fs()
    .readFile(path)
    .then(
      (bytes) => new Uint8Array(bytes),
      () => null,
    );
}

export function isFolder(path: string): Promise<boolean> {
  return fs()
    .stat(path)
    .then(
      (found) => found.isDirectory(),
      () => false,
    );
}

/** The file under the Bureau's path, or else the shallowest one of its name. */
export async function findIn(folder: string, { name, path }: CensusFile): Promise<string | null> {
  const isFile = (at: string): Promise<boolean> =>
    fs()
      .stat(at)
      .then(
        (found) => found.isFile(),
        () => false,
      );
  if (await isFile(pathIn(folder, path))) return pathIn(folder, path);
  const queue = [folder];
  // Links are followed, and may lead round in a circle.
  const seen = new Set<string>();
  for (const at of queue) {
    const real = await fs()
      .realpath(at)
      .catch(() => null);
    if (real === null || seen.has(real)) continue;
    seen.add(real);
    if (await isFile(pathIn(at, name))) return pathIn(at, name);
    const entries = await fs()
      .readdir(at, { withFileTypes: true })
      .catch(() => []);
    queue.push(
      ...entries
        .filter((entry) => !entry.isFile())
        .map((entry) => pathIn(at, entry.name))
        .sort(),
    );
  }
  return null;
}

/** Writes a draft and renames it, so that another run sees the whole file or none. Gives the code of any failure. */
export async function keep(path: string, bytes: Uint8Array): Promise<string | null> {
  const draft = pathIn(paths().dirname(path), `.${crypto.randomUUID()}.part`);
  try {
    await fs().mkdir(paths().dirname(path), { recursive: true });
    await fs().writeFile(draft, bytes, { flag: "wx", flush: true });
    await fs().rename(draft, path);
    return null;
  } catch (error) {
    await fs()
      .rm(draft, { force: true })
      .catch(() => {});
    return (error as NodeJS.ErrnoException).code ?? "unknown";
  }
}
