/** Text on one line, with any tag outside backticks kept as text. */
export const prose = (text = ""): string =>
  text.replace(/\s+/g, " ").replace(/`[^`]*`|</g, (match) => (match === "<" ? "\\<" : match));

export const code = (text?: string): string => (text ? `\`${text}\`` : "");

/** A table, or nothing where it has no rows. */
export function table(header: string[], rows: (string | undefined)[][]): string {
  if (rows.length === 0) return "";
  return [header, header.map(() => "-"), ...rows]
    .map((row) => `| ${row.map((cell) => prose(cell).replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n");
}
