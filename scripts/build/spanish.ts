/** Moves the elements' Spanish out of the script for a page, into a file that only a Spanish page fetches. */
import { readFile } from "node:fs/promises";
import { dirname, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";
import { parseAst } from "rolldown/parseAst";
import { ROOT } from "./sources.js";
import { unindent } from "./trim.js";

export const SPANISH = "strings-es.js";

type Strings = Record<string, string>;
type Program = ReturnType<typeof parseAst>;

/** Where the `es` of each `defineStrings({ en, es })` stands in a file. */
function spanishTables({ body }: Program): { start: number; end: number }[] {
  return body.flatMap((statement) => {
    const call = statement.type === "ExpressionStatement" ? statement.expression : null;
    if (call?.type !== "CallExpression" || call.callee.type !== "Identifier") return [];
    const [tables] = call.arguments;
    if (call.callee.name !== "defineStrings" || tables.type !== "ObjectExpression") return [];
    return tables.properties.flatMap((table) =>
      table.type === "Property" &&
      !table.shorthand &&
      table.key.type === "Identifier" &&
      table.key.name === "es"
        ? table.value
        : [],
    );
  });
}

/** What a file imports of the engine's phrases, by name. */
async function importedPhrases({ body }: Program, path: string): Promise<Record<string, unknown>> {
  const phrases: Record<string, unknown> = {};
  for (const statement of body) {
    if (statement.type !== "ImportDeclaration" || !statement.source.value.includes("report/phrases"))
      continue;
    Object.assign(phrases, await import(pathToFileURL(resolve(dirname(path), statement.source.value)).href));
  }
  return phrases;
}

/** A file's source with empty Spanish tables, and what they held. */
async function takeSpanish(source: string, path: string): Promise<{ rest: string; strings: Strings }> {
  const program = parseAst(source, { lang: "ts" });
  const phrases = await importedPhrases(program, path);
  let strings: Strings = {};
  let rest = source;
  for (const { start, end } of spanishTables(program).reverse()) {
    try {
      const evaluate = new Function(...Object.keys(phrases), `return ${source.slice(start, end)}`);
      strings = { ...evaluate(...Object.values(phrases)), ...strings };
    } catch (cause) {
      throw new Error(`The es table of ${relative(ROOT, path)} may use only text and the engine's phrases.`, {
        cause,
      });
    }
    rest = `${rest.slice(0, start)}{}${rest.slice(end)}`;
  }
  return { rest, strings };
}

/** The plugin goes before `trim`. After the build, `module` gives the text of the file to fetch. */
export function spanishApart(): { plugin: Plugin; module(): string } {
  const moved = new Map<string, string>();
  const plugin: Plugin = {
    name: "spanish-apart",
    setup(build) {
      build.onResolve({ filter: /^\.\/lazy\/strings-es\.js$/ }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter: /words[\\/]fetch-spanish\.ts$/ }, () => ({
        contents: `export const fetchSpanish = () => import("./lazy/${SPANISH}");`,
      }));
      // A bundler keeps an unused object that spreads others, and so all that it spreads.
      build.onLoad({ filter: /report[\\/]phrases\.ts$/ }, async ({ path }) => ({
        contents: (await readFile(path, "utf8")).replace(
          /(const SPANISH_PHRASES[^=]*= )(\{[^}]*\})/,
          "$1/* @__PURE__ */ (() => ($2))()",
        ),
        loader: "ts",
      }));
      build.onLoad({ filter: /src[\\/]components[\\/].*\.ts$/ }, async ({ path }) => {
        const source = await readFile(path, "utf8");
        if (!/^defineStrings\(/m.test(source)) return null;
        const { rest, strings } = await takeSpanish(source, path);
        for (const [key, text] of Object.entries(strings)) {
          if ((moved.get(key) ?? text) !== text)
            throw new Error(`The Spanish of "${key}" is defined twice, differently.`);
          moved.set(key, text);
        }
        return { contents: unindent(rest), loader: "ts" };
      });
    },
  };
  // Files load in no fixed order.
  const inOrder = (): Strings => Object.fromEntries([...moved].sort(([a], [b]) => (a < b ? -1 : 1)));
  return { plugin, module: () => `export default ${JSON.stringify(inOrder())};\n` };
}
