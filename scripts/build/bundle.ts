import { readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { bundledInputs, ROOT, sources, STATES } from "./sources.js";

export const BUNDLE = "traveling-mailman.js";
export const EXAMPLE = join(STATES, "IA.js");

/** Modules with state of their own. A second copy in a lazy file would not share it. */
const SINGLETONS = /worker\/pool\.ts$|components\/core\//;

const { name, version, license } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

export const FOR_BROWSERS: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  format: "esm",
  platform: "browser",
  target: "es2022",
  charset: "utf8",
  external: ["node:*"],
  legalComments: "eof",
  logLevel: "warning",
};

/** The name under `lazy/` of what a dynamic import asks for. */
export function lazyName(path: string): string {
  const file = basename(path).replace(/\.[jt]s(\?source)?$/, "");
  return `${/^[A-Z]{2}$/.test(file) ? `state-${file}` : file}.js`;
}

/**
 * Builds the one file that a page needs, and a self-contained file under `lazy/` for each dynamic import.
 * A bundler's own splitting would move shared code out of the first file, which then could not stand alone.
 */
export async function buildBundle(out: string): Promise<Metafile> {
  const wanted = new Map<string, string>();
  const lazily = (folder: string): Plugin => ({
    name: "lazily",
    setup(build) {
      build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir, importer }) => {
        const target = resolve(resolveDir, path);
        if (kind !== "dynamic-import" || target === EXAMPLE || importer.includes("node_modules")) return null;
        const file = lazyName(target);
        if ((wanted.get(file) ?? target) !== target) throw new Error(`Two lazy modules are named ${file}.`);
        wanted.set(file, target);
        return { path: `${folder}/${file}`, external: true };
      });
    },
  });
  const run = async (options: BuildOptions, folder: string) => {
    const plugins = [lazily(folder), sources];
    const { metafile } = await build({ ...FOR_BROWSERS, ...options, plugins, metafile: true });
    const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
    for (const input of inputs) bundledInputs.add(input);
    return { metafile, inputs };
  };

  const { metafile } = await run(
    {
      entryPoints: ["src/components/index.ts"],
      outfile: join(out, BUNDLE),
      banner: {
        js: `/*! ${name} ${version}, ${license} licence. Its parts are credited in THIRD-PARTY.txt. */`,
      },
    },
    "./lazy",
  );
  const built = new Set<string>();
  while (built.size < wanted.size) {
    const next = [...wanted].filter(([file]) => !built.has(file));
    for (const [file] of next) built.add(file);
    const entryPoints = next.map(([file, target]) => ({ in: target, out: file.slice(0, -3) }));
    const { inputs } = await run({ entryPoints, outdir: join(out, "lazy") }, ".");
    const copied = inputs.find((input) => SINGLETONS.test(input));
    if (copied)
      throw new Error(`A lazily imported module imports ${copied}, of which there must be one copy.`);
  }
  return metafile;
}
