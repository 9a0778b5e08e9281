/** SQLite keeps a table's columns only as the statement that created it. */

export interface Column {
  name: string;
  /** An INTEGER PRIMARY KEY, whose value is the row's id and is not stored again. */
  isRowId: boolean;
  /** The value in rows that were written before the column was added. */
  fallback: string | number | null;
}

const TOKEN = /--.*|\/\*[^]*?(?:\*\/|$)|(["'`])(?:(?!\1)[^]|\1\1)*\1|\[[^\]]*\]|[(),]|[^\s(),"'`[]+/g;
const CONSTRAINT = /^(constraint|primary|unique|check|foreign)$/i;

function unquoted(token: string): string {
  if (!/^["'`[]/.test(token)) return token;
  return token.slice(1, -1).replaceAll(token[0] + token[0], token[0]);
}

/** The definitions between the outer brackets, each as its tokens. What is in inner brackets is kept apart. */
function definitionsOf(sql: string): { words: string[]; inner: string[] }[] {
  const definitions: { words: string[]; inner: string[] }[] = [];
  let depth = 0;
  for (const [token] of sql.matchAll(TOKEN)) {
    if (/^(--|\/\*)/.test(token)) continue;
    if (token === "(") depth++;
    if (token === ")" && --depth === 0) break;
    if (depth === 1 && (token === "(" || token === ",")) definitions.push({ words: [], inner: [] });
    else if (depth > 0 && !/^[(),]$/.test(token)) {
      const { words, inner } = definitions.at(-1)!;
      (depth === 1 || /^default$/i.test(words.at(-1)!) ? words : inner).push(token);
    }
  }
  return definitions;
}

/** The stored columns of a CREATE TABLE statement, in order. */
export function columnsOf(sql: string): Column[] {
  const definitions = definitionsOf(sql).map((definition) => {
    const bare = definition.words.slice(CONSTRAINT.test(definition.words[0]) ? 0 : 1);
    return {
      ...definition,
      rest: ` ${bare
        .filter((word) => /^\w/.test(word))
        .join(" ")
        .toLowerCase()} `,
    };
  });
  const key = definitions.find(
    ({ words, rest }) => CONSTRAINT.test(words[0]) && rest.includes(" primary key "),
  );
  const keyParts = key?.inner.filter((word) => !/^(asc|desc|autoincrement)$/i.test(word)) ?? [];
  const keyName = keyParts.length === 1 ? unquoted(keyParts[0]).toLowerCase() : null;
  return definitions
    .filter(
      ({ words, rest }) =>
        !CONSTRAINT.test(words[0]) && (!rest.includes(" as ") || rest.includes(" stored ")),
    )
    .map(({ words, rest }) => {
      const name = unquoted(words[0]);
      const isKey = / primary key (?!desc )/.test(rest) || name.toLowerCase() === keyName;
      const at = words.findIndex((word, i) => i > 0 && /^default$/i.test(word));
      const given = at < 0 ? "null" : words[at + 1];
      const number = Number(given.replace(/^true$/i, "1").replace(/^false$/i, "0"));
      const fallback = /^['"]/.test(given) ? unquoted(given) : Number.isNaN(number) ? null : number;
      return { name, isRowId: isKey && /^integer$/i.test(unquoted(words[1] ?? "")), fallback };
    });
}
