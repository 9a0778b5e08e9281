import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { rolldown } from "rolldown";
import { withoutDescriptions } from "./descriptions.js";
import { bundledInputs, PACKAGE, recordInputs, ROOT, sources, STATES } from "./sources.js";
import { SPANISH, spanishApart } from "./spanish.js";
import { trim } from "./trim.js";

export const BUNDLE = "traveling-mailman.js";
export const ALL_ELEMENTS = "all-elements.js";
export const EXAMPLE = join(STATES, "IA.js");

/** Modules with state of their own. A second copy in a lazy file would not share it. */
const SINGLETONS = /worker\/pool\.ts$|components\/(element|connection|appearance|words|figure)\//;

const { name, version, license } = PACKAGE;

const BANNER =
  `/*! ${name} ${version}, ${license} licence. Counties: U.S. Census Bureau. ZIP code locations: GeoNames (CC BY). ` +
  "All parts are credited in THIRD-PARTY.txt. */";

/** An element's folder has its tag's name, and an index that registers it. */
export const TAGS = readdirSync(join(ROOT, "src/components")).filter(
  (folder) => folder.includes("-") && existsSync(join(ROOT, "src/components", folder, "index.ts")),
);

export const FOR_BROWSERS: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  minify: true,
  format: "esm",
  platform: "browser",
  target: "es2022",
  charset: "utf8",
  external: ["node:*"],
  define: { ELEMENT_TAGS: JSON.stringify(TAGS) },
  legalComments: "eof",
  logLevel: "warning",
};

/** The name under `lazy/` of what a dynamic import asks for. */
export function lazyName(path: string): string {
  const file = basename(path).replace(/\.[jt]s(\?source)?$/, "");
  return `${/^[A-Z]{2}$/.test(file) ? `state-${file}` : file}.js`;
}

/** Leaves the project's dynamic imports as imports of files in `folder`, and notes them in `wanted`. */
function lazily(folder: string, wanted: Map<string, string>): Plugin {
  return {
    name: "lazily",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ kind, path, resolveDir, importer }) => {
        if (kind !== "dynamic-import" || importer.includes("node_modules")) return null;
        const target = path.startsWith(".") ? resolve(resolveDir, path) : path;
        if (target === join(ROOT, "src/components/index.js"))
          return { path: `./${ALL_ELEMENTS}`, external: true };
        // The example and packages belong in the file that asks for them. `merge` puts them in the first one.
        if (target === EXAMPLE || !path.startsWith("."))
          return folder === "." ? null : { path: target, external: true };
        const file = lazyName(target);
        if (file === SPANISH || (wanted.get(file) ?? target) !== target)
          throw new Error(`Two lazy modules are named ${file}.`);
        wanted.set(file, target);
        return { path: `${folder}/${file}`, external: true };
      });
    },
  };
}

/**
 * Joins the first entry to the code that it shares with the other elements, so that it stands alone and they
 * import from it. Rolldown also drops dead code that esbuild keeps.
 */
async function merge(entry: string, shared: string): Promise<string> {
  const modules = new Map([
    ["\0entry", `${entry}export * from "./${BUNDLE}";`],
    ["\0shared", shared],
  ]);
  const bundle = await rolldown({
    input: "\0entry",
    cwd: ROOT,
    platform: "browser",
    external: [/^\.\/lazy\//, `./${ALL_ELEMENTS}`, /^node:/],
    makeAbsoluteExternalsRelative: false,
    plugins: [
      {
        name: "halves",
        resolveId: (id) => (id === `./${BUNDLE}` ? "\0shared" : modules.has(id) ? id : null),
        load: (id) => modules.get(id),
      },
    ],
  });
  const { output } = await bundle.generate({ minify: true, codeSplitting: false, postBanner: BANNER });
  await bundle.close();
  for (const input of output[0].moduleIds) bundledInputs.add(relative(ROOT, input).replaceAll(sep, "/"));
  return output[0].code;
}

/** Builds the file that a page loads, the file of the other elements, and a file for each dynamic import. */
export async function buildBundle(out: string): Promise<Metafile> {
  const wanted = new Map<string, string>();
  const spanish = spanishApart();
  const { outputFiles, metafile } = await build({
    ...FOR_BROWSERS,
    entryPoints: {
      entry: "src/components/browser.ts",
      [basename(ALL_ELEMENTS, ".js")]: "src/components/index.ts",
    },
    splitting: true,
    chunkNames: basename(BUNDLE, ".js"),
    outdir: out,
    write: false,
    metafile: true,
    plugins: [spanish.plugin, lazily("./lazy", wanted), trim, withoutDescriptions, sources],
  });
  recordInputs(metafile);
  const text = (file: string) => outputFiles.find(({ path }) => path === join(out, file))!.text;
  writeFileSync(join(out, BUNDLE), await merge(text("entry.js"), text(BUNDLE)));
  writeFileSync(join(out, ALL_ELEMENTS), `${BANNER}\n${text(ALL_ELEMENTS)}`);
  writeFileSync(join(out, "lazy", SPANISH), spanish.module());

  // Each of these is self-contained, and may ask for further ones.
  const built = new Set<string>();
  while (built.size < wanted.size) {
    const next = [...wanted].filter(([file]) => !built.has(file));
    for (const [file] of next) built.add(file);
    const lazy = await build({
      ...FOR_BROWSERS,
      entryPoints: next.map(([file, target]) => ({ in: target, out: basename(file, ".js") })),
      outdir: join(out, "lazy"),
      metafile: true,
      plugins: [lazily(".", wanted), sources],
    });
    const copied = recordInputs(lazy.metafile).find((input) => SINGLETONS.test(input));
    if (copied)
      throw new Error(`A lazily imported module imports ${copied}, of which there must be one copy.`);
  }
  return metafile;
}
