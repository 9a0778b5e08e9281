import { join } from "node:path";
import ts from "typescript";
import { EXPORT_FORMATS, LAYERS } from "../../src/engine/write/formats.js";
import { elements } from "../build/manifest.js";
import { PACKAGE, ROOT } from "../build/sources.js";
import { THEME } from "../build/theme.js";

const ENTRIES = {
  ".": "src/components/index.ts",
  "./engine": "src/engine/index.ts",
  "./notebook": "src/notebook/index.ts",
  "traveling-mailman.js": "src/components/browser.ts",
};

function isPublic({ declarations = [], name }: ts.Symbol): boolean {
  return (
    !name.startsWith("#") &&
    declarations.some(
      (declaration) =>
        !declaration.getSourceFile().fileName.includes("/node_modules/") &&
        !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
        !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === "internal"),
    )
  );
}

/** What each entry exports, and the members of those classes and types that are no elements. */
function exported(classes: string[]): string[] {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, types: [] }, ROOT);
  const program = ts.createProgram(
    Object.values(ENTRIES).map((path) => join(ROOT, path)),
    options,
  );
  const checker = program.getTypeChecker();
  return Object.entries(ENTRIES).flatMap(([entry, path]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, path))!)!;
    return checker.getExportsOfModule(module).flatMap((symbol) => {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const members = classes.includes(symbol.name) ? [] : type.getProperties().filter(isPublic);
      return [
        `export ${entry} ${symbol.name}`,
        ...members.map(({ name }) => `member ${symbol.name} ${name}`),
      ];
    });
  });
}

/** Every name that a page or a program may rely on, one to a line. */
export function publicNames(): string[] {
  const all = elements();
  const names = [
    ...Object.keys(PACKAGE.exports)
      .filter((entry) => !entry.startsWith("./internal/"))
      .map((entry) => `entry ${entry}`),
    ...exported(all.map(({ name }) => name)),
    ...EXPORT_FORMATS.map((format) => `format ${format}`),
    ...LAYERS.map((layer) => `layer ${layer}`),
    ...THEME.map(({ name }) => `theme ${name}`),
    ...all.flatMap(({ tagName, attributes, members, events, cssParts, cssProperties }) =>
      Object.entries({
        attribute: attributes,
        property: members,
        event: events,
        part: cssParts,
        css: cssProperties,
      }).flatMap(([kind, items = []]) => items.map(({ name }) => `element ${tagName} ${kind} ${name}`)),
    ),
  ];
  return [...new Set(names)].sort();
}
