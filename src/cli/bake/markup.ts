/** HTML in which every value is text, unless it is markup itself. */

export class Markup {
  constructor(readonly text: string) {}
}

type Value = Markup | string | number | false | null | undefined | readonly Value[];

function written(value: Value): string {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(written).filter(Boolean).join("\n");
  if (value === false || value == null) return "";
  return String(value).replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Not named `html`, since formatters would then lay out what is to be pasted. Empty lines are dropped. */
export function markup(strings: TemplateStringsArray, ...values: Value[]): Markup {
  const text = strings.reduce((all, string, i) => all + written(values[i - 1]) + string);
  return new Markup(text.replace(/\n\s*\n/g, "\n"));
}
