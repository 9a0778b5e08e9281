/**
 * English templates with their translations. A template's holes are:
 *
 * - `{}`, a user's name or value, which is kept as it is;
 * - `{#}`, a number, which takes the locale's separators;
 * - `{~}`, one of the catalogue's phrases;
 * - `{@}`, one of the catalogue's names, or else a user's own;
 * - `{*}`, a list of users' names, and `{&}`, a list of `{@}`.
 *
 * A translation takes them in order as `{}`, or by their place as `{1}`, `{2}`.
 */
export type Templates = Record<string, string>;

export interface Catalogue {
  sentences: Templates;
  phrases: Templates;
  names: Templates;
  /** The word before the last item of a list. */
  and(last: string): string;
}

interface Template {
  literals: string[];
  holes: string[];
  translation: string;
}

/** `known` counts the characters that the catalogue accounts for. Of two readings, that with more is taken. */
interface Reading {
  text: string;
  known: number;
}

/** Odd text is left in English sooner than hold up the page: past this length, or this many characters searched. */
const LONGEST = 20_000;
const EFFORT = 30_000_000;
/** A sentence may hold this many full stops, as in "St. Louis". */
const STOPS = 24;
/** Phrases may lie this deep within one another. */
const DEEPEST = 40;

const NUMBER = /^-?\d+(?:,\d{3})*(?:\.(\d{1,20}))?(%?)$/;
const ABBREVIATION = /(?:^|[^A-Za-z])[A-Z][a-z]{0,2}\.$/;

function compile(templates: Templates): Template[] {
  return Object.entries(templates).map(([english, translation]) => {
    const parts = english.split(/\{([#~@*&]?)\}/);
    return {
      literals: parts.filter((_, i) => i % 2 === 0),
      holes: parts.filter((_, i) => i % 2 === 1),
      translation,
    };
  });
}

function numberIn(locale: string, text: string): string | null {
  const match = NUMBER.exec(text);
  if (!match) return /^(NaN|Infinity|∞|[\d.]+e[+-]\d+%?)$/.test(text) ? text : null;
  // Years, rows and ids have no separators, and get none.
  if (!/[,.%]/.test(text)) return text;
  const [, decimals = "", percent] = match;
  return (parseFloat(text.replaceAll(",", "")) / (percent ? 100 : 1)).toLocaleString(locale, {
    style: percent ? "percent" : "decimal",
    minimumFractionDigits: decimals.length,
    maximumFractionDigits: decimals.length,
  });
}

/** Where the "and" that joins a list stands, or -1. It may also be part of a name: "King and Queen (51097)". */
function conjunctionIn(list: string): number {
  const more = / and [\d,]+ more$/.exec(list);
  if (more) return more.index;
  const labelled = list.lastIndexOf(") and ");
  if (labelled >= 0) return labelled + 1;
  const quoted = list.lastIndexOf('" and "');
  if (quoted >= 0) return quoted + 1;
  if (/^(?!.*, )(".*"|.*\))$/.test(list)) return -1;
  return list.indexOf(" and ", list.lastIndexOf(", ") + 1);
}

/** The work on one message. */
class Reader {
  private effort = EFFORT;
  private depth = 0;
  private readonly seen = new Map<string, Reading | null>();

  constructor(
    private readonly tables: Record<"." | "~" | "@", Template[]>,
    private readonly and: Catalogue["and"],
    private readonly locale: string,
  ) {}

  /** Cuts the message into sentences in the way that leaves the least of it unknown. */
  message(message: string): string {
    const pieces = message.split(/(?<=\.) /);
    const best: Reading[] = [{ text: "", known: 0 }];
    for (let end = 1; end <= pieces.length; end++) {
      best[end] = { text: `${best[end - 1].text} ${pieces[end - 1]}`, known: best[end - 1].known - 1 };
      let doubt = 0;
      for (let start = end - 1; start >= Math.max(0, end - STOPS); start--) {
        if (start < end - 1 && !ABBREVIATION.test(pieces[start].slice(-5))) doubt += 2;
        const sentence = this.lookUp(".", pieces.slice(start, end).join(" "));
        if (this.effort < 0) return message;
        if (!sentence) continue;
        const known = best[start].known + sentence.known - doubt;
        if (known > best[end].known) best[end] = { text: `${best[start].text} ${sentence.text}`, known };
      }
    }
    return best[pieces.length].text.slice(1);
  }

  private lookUp(table: "." | "~" | "@", text: string): Reading | null {
    let best = this.seen.get(table + text);
    if (best !== undefined) return best;
    best = null;
    for (const template of this.tables[table]) {
      const { literals, translation } = template;
      if ((this.effort -= 10) < 0) return null;
      if (!text.startsWith(literals[0]) || !text.endsWith(literals.at(-1)!)) continue;
      this.effort -= text.length;
      if (!literals.every((literal) => text.includes(literal))) continue;
      if (++this.depth > DEEPEST) this.effort = -1;
      const values = this.fill(template, text, 0, literals[0].length);
      this.depth--;
      if (!values) continue;
      const known = values.reduce((sum, value) => sum + value.known, literals.join("").length);
      if (best && known <= best.known) continue;
      let next = 0;
      best = { text: translation.replace(/\{(\d?)\}/g, (_, n) => values[n ? n - 1 : next++].text), known };
    }
    this.seen.set(table + text, best);
    return best;
  }

  /** The values of a template's holes from `hole` on, which starts at `from`. */
  private fill(template: Template, text: string, hole: number, from: number): Reading[] | null {
    const { literals, holes } = template;
    if (hole === holes.length) return from === text.length ? [] : null;
    const after = literals[hole + 1];
    const isLast = hole === holes.length - 1;
    let end = isLast ? text.length - after.length : text.indexOf(after, from);
    for (; end >= from; end = isLast ? -1 : text.indexOf(after, end + 1)) {
      if ((this.effort -= 200 + text.length) < 0) return null;
      const value = this.value(holes[hole], text.slice(from, end), text.slice(0, from));
      const rest = value && this.fill(template, text, hole + 1, end + after.length);
      if (rest) return [value, ...rest];
    }
    return null;
  }

  private value(kind: string, text: string, before = ""): Reading | null {
    switch (kind) {
      case "#": {
        const number = numberIn(this.locale, text);
        return number === null ? null : { text: number, known: 1 };
      }
      case "~":
        return this.lookUp("~", text);
      case "@":
        // A name earns nothing, or a sentence could be taken for the name of a file.
        return { text: this.lookUp("@", text)?.text ?? text, known: 0 };
      case "*":
      case "&":
        // After "1 unit: " there is one item, whatever it holds.
        return {
          text: this.list(text, kind === "&", / 1 [a-z][a-z -]*: $/.test(before.slice(-80))),
          known: 0,
        };
      default:
        return { text, known: 0 };
    }
  }

  private list(text: string, ofNames: boolean, isSingle: boolean): string {
    const item = (item: string) => (ofNames ? this.value("@", item)!.text : item);
    const at = isSingle ? -1 : conjunctionIn(text);
    if (at < 0) return item(text);
    const tail = text.slice(at + " and ".length);
    const last = /^[\d,]+ more$/.test(tail) ? (this.lookUp("~", tail)?.text ?? tail) : item(tail);
    return `${text.slice(0, at).split(", ").map(item).join(", ")} ${this.and(last)} ${last}`;
  }
}

/** A function that translates the sentences of a message that the catalogue knows, and leaves the rest. */
export function translatorOf(catalogue: Catalogue): (message: string, locale: string) => string {
  const { sentences, phrases, names, and } = catalogue;
  const tables = { ".": compile(sentences), "~": compile(phrases), "@": compile(names) };
  // An element asks again each time that it draws.
  const recent = new Map<string, string>();
  return (message, locale) => {
    if (message.length > LONGEST) return message;
    const key = `${locale} ${message}`;
    if (recent.size > 500) recent.clear();
    if (!recent.has(key)) recent.set(key, new Reader(tables, and, locale).message(message));
    return recent.get(key)!;
  };
}
