/** Names come from users' files, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\uFFFD");
}

const WIDTH = 96;

/** Breaks a paragraph into lines for a terminal. A pipe gets it whole, to paste or to search. */
export function paragraph(text: string): string {
  if (!process.stdout.isTTY) return text;
  const width = Math.min(WIDTH, process.stdout.columns || WIDTH);
  return text.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}}) |.+$`, "g"), (all, line?: string) =>
    line === undefined ? all : `${line}\n`,
  );
}

/** Aligns rows: the columns named in `left` to the left, and the others to the right. */
export function columns(rows: readonly (readonly string[])[], left: readonly number[] = [0]): string {
  const widths = rows[0].map((_, c) => Math.max(...rows.map((row) => row[c].length)));
  const pad = (cell: string, c: number): string =>
    left.includes(c) ? cell.padEnd(widths[c]) : cell.padStart(widths[c]);
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd()).join("\n");
}

export function bar(share: number, width: number): string {
  return "█".repeat(Math.round(share * width));
}
