import type { Inspection } from "../../engine/study/inspect.js";
import { columnPhrases, otherColumns, rowsPhrase, type FileReport } from "../../engine/report/read.js";
import { listed } from "../../engine/text.js";

/** A file's role and name, and under them what there is to say of it. */
function block(files: readonly FileReport[], linesOf: (file: FileReport) => string[]): string {
  const roles = files.map(({ role }) => role ?? "unknown");
  const width = Math.max(...roles.map(({ length }) => length)) + 2;
  return files
    .flatMap((file, i) =>
      linesOf(file)
        .filter(Boolean)
        .map((line, n) => `  ${(n ? "" : roles[i]).padEnd(width)}${line}`),
    )
    .join("\n");
}

/** What every report says of the files: a line for each. */
export function readText(files: readonly FileReport[]): string {
  const line = (file: FileReport) => [
    `${file.name}: ${[rowsPhrase(file), ...columnPhrases(file)].join(", ")}`,
  ];
  return `Read\n${block(files, line)}`;
}

export function inspectText({ files, problem }: Inspection): string {
  const described = block(files, (file) => {
    if (file.error) return [`${file.name}: cannot be read`];
    if (file.role === "saved" || file.role === "pack")
      return [`${file.name}: a ${file.format}; look inside with --${file.role}`];
    const others = otherColumns(file);
    return [
      `${file.name} (${file.format}): ${rowsPhrase(file)}`,
      columnPhrases(file).join(", "),
      others.length > 0 ? `other columns: ${listed(others, 200)}` : "",
    ];
  });
  const isTold = files.some(({ error }) => error === problem);
  return [described, problem && !isTold && `These files make no study yet. ${problem}`]
    .filter(Boolean)
    .join("\n\n");
}
