/** The custom-elements manifest, from the elements' source and the table of settings. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ts } from "@custom-elements-manifest/analyzer/index.js";
import { create } from "@custom-elements-manifest/analyzer/src/create.js";
import { litPlugin } from "@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js";
import type {
  Attribute,
  ClassField,
  CustomElement,
  CustomElementDeclaration,
  Package,
} from "custom-elements-manifest/schema.js";
import { dashed, SETTING_NAMES, SETTINGS, type Setting } from "../../src/engine/settings.js";
import { TAGS } from "./bundle.js";
import { ROOT } from "./sources.js";
import { THEME } from "./theme.js";

export type Field = ClassField & { attribute?: string };

export type Element = Omit<CustomElementDeclaration & CustomElement, "members"> & {
  tagName: string;
  members: Field[];
};

const MODULE = "dist/index.js";
const BASE = "element/study-element";

export const componentSource = (name: string) =>
  readFileSync(join(ROOT, `src/components/${name}.ts`), "utf8");

/** The type of a setting as a property. Text is parsed, so every one takes it. */
function typeOf({ placeholder, fallback }: Setting): string {
  if (!placeholder) return "boolean";
  if (placeholder.includes("FILE")) return "Input | null";
  if (placeholder.includes("|")) return `"${placeholder.replaceAll("|", '" | "')}" | null`;
  const numeric = typeof fallback === "number" || /^(N|F|METRES)$/.test(placeholder);
  return `${numeric ? "number | " : ""}string | null`;
}

/** `<postal-study>` declares its properties from the settings, where the analyzer cannot see them. */
function studyFields(): Field[] {
  const field = (name: string, text: string, description: string): Field => ({
    kind: "field",
    name,
    attribute: dashed(name),
    type: { text },
    description,
  });
  return [
    ...SETTING_NAMES.map((name) =>
      field(name === "id" ? "idColumn" : name, typeOf(SETTINGS[name]), SETTINGS[name].description),
    ),
    field(
      "workerUrl",
      "string | null",
      "The address of `worker.js` on the page's own origin, where the page's policy forbids `blob:` workers.",
    ),
  ];
}

/** The elements with their public members, inherited ones among them. */
export function elements(): Element[] {
  const modules = [BASE, ...TAGS.map((tag) => `${tag}/${tag}`)].map((name) =>
    ts.createSourceFile(`src/components/${name}.ts`, componentSource(name), ts.ScriptTarget.Latest, true),
  );
  const declarations = create({ modules, plugins: litPlugin() }).modules.flatMap(
    (module) => module.declarations as unknown as Element[],
  );
  return TAGS.map((tag) => {
    const element = declarations.find(({ tagName }) => tagName === tag);
    if (!element) throw new Error(`src/components/${tag}/${tag}.ts has no class with "@tagname ${tag}".`);
    let members = element.members.filter(
      (member) => (member.privacy ?? "public") === "public" && !member.static,
    );
    if (tag === "postal-study")
      members = [...studyFields(), ...members.filter(({ attribute }) => !attribute)];
    // The analyzer leaves the base class's type parameter as it is.
    const value = /extends StudyElement<(.+)> \{/.exec(componentSource(`${tag}/${tag}`))?.[1];
    members = members.map((member) =>
      member.name === "value" ? { ...member, type: { text: `${value} | null` } } : member,
    );
    const attributes = members.flatMap(({ attribute, name, type, description }): Attribute[] =>
      attribute ? [{ name: attribute, fieldName: name, type, description }] : [],
    );
    return { ...element, members, attributes };
  });
}

export function manifest(): Package {
  const declarations = elements().map((element) => {
    const own = element.cssProperties ?? [];
    const shared = (element.cssParts ? THEME : [])
      .filter(({ name }) => !own.some((property) => property.name === name))
      .map(({ name, description, light }) => ({ name, description, default: light }));
    return { ...element, cssProperties: [...own, ...shared] };
  });
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: "js", name, declaration: { name, module: MODULE } },
    { kind: "custom-element-definition", name: tagName, declaration: { name, module: MODULE } },
  ]);
  const whole = {
    schemaVersion: "1.0.0",
    modules: [{ kind: "javascript-module", path: MODULE, declarations, exports }],
  };
  // The base classes are not exported, so nothing may point to them.
  return JSON.parse(
    JSON.stringify(whole, (key, value) => (/^(inheritedFrom|superclass)$/.test(key) ? undefined : value)),
  );
}
