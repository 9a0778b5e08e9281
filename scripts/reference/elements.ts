import { componentSource, elements, type Element } from "../build/manifest.js";
import { THEME } from "../build/theme.js";
import { code, prose, table } from "./markdown.js";

interface Item {
  name: string;
  description?: string;
  inheritedFrom?: unknown;
}

const described = (kind: string, items: Item[] = []) =>
  table(
    [kind, "meaning"],
    items.map(({ name, description }) => [code(name), description]),
  );

const properties = (members: Element["members"]) =>
  table(
    ["attribute", "property", "type", "meaning"],
    members.map(({ attribute, name, type, description }) => [
      code(attribute),
      code(name),
      code(type?.text),
      description,
    ]),
  );

/** Every element describes its own value and its `input` event. */
const isShared = ({ name, inheritedFrom }: Item) => !!inheritedFrom && name !== "value" && name !== "input";

function own<T extends Item>(items: T[] = []): T[] {
  return items.filter((item) => !isShared(item));
}

/** The type of the value, where the element has one of its own. */
function valueType(tag: string): string {
  const type = /^export ((?:interface \w+ \{[^]*?^\})|type \w+Value = .*)/m.exec(
    componentSource(`${tag}/${tag}`),
  )?.[1];
  return type ? `\`\`\`ts\n${type}\n\`\`\`` : "";
}

function section({ tagName, name, summary, members, events, cssParts, cssProperties }: Element): string[] {
  const isStudy = tagName === "postal-study";
  return [
    `## ${tagName}`,
    `${prose(summary)} Its class is ${code(name)}.`,
    isStudy ? "Beside the [settings](reference.md#settings), it has:" : "",
    properties(
      isStudy ? members.filter(({ name }) => /^(study|workerUrl|idColumn)$/.test(name)) : own(members),
    ),
    isStudy ? "" : valueType(tagName),
    described("event", own(events)),
    described("part", own(cssParts)),
    described("CSS property", cssProperties),
  ];
}

export function elementsPage(): string[] {
  const all = elements();
  const { members, events, cssParts } = all.find(({ tagName }) => tagName === "postal-network")!;
  return [
    "# Elements",
    table(
      ["element", "shows"],
      all.map(({ tagName, summary }) => [
        `[\`<${tagName}>\`](#${tagName})`,
        prose(summary).split(/(?<=\.) /)[0],
      ]),
    ),
    "Editors read the same reference from `dist/custom-elements.json`.",
    "## Every visual element",
    `An element uses the study that its \`study\` attribute names, else the one around it, else the page's only one,
else the Iowa example. It loads once it nears the screen, and keeps its \`state\` attribute at \`loading\`, \`ready\` or
\`error\`. Its \`value\` is null until it has one. It fires \`input\`, which bubbles, when the value changes other than
by code.`,
    properties(members.filter(isShared)),
    described("event", events!.filter(isShared)),
    described("part", (cssParts as Item[]).filter(isShared)),
    ...all.flatMap(section),
    "## Default colours",
    "[Theming](theming.md) says what each is for.",
    table(
      ["CSS property", "light", "dark"],
      THEME.filter(({ light }) => light).map(({ name, light, dark }) => [name, light, dark].map(code)),
    ),
  ];
}
