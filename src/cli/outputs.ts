/** What `--out` writes: the extension picks the format, and the command the content. */

import { extname } from "node:path";
import { InputError } from "../engine/errors.js";
import type { Plan } from "../engine/model.js";
import type { RunKind } from "../engine/study/runs/kinds.js";
import type { Study } from "../engine/study/study.js";
import { listed } from "../engine/text.js";
import { loadTowns } from "../engine/towns/towns.js";
import type { ExportFormat } from "../engine/write/formats.js";
import { checkFigure, parseFigure, type FigureChoice, type FigureName } from "./figure-names.js";
import { checkInputsKept, checkSuccessors } from "./keeping.js";
import { rasteriser } from "./png.js";
import { printable } from "./terminal.js";
import { checkWritable, writeFiles } from "./writing.js";

/** What a command can write, beside the report, the graph and the study. */
export interface Offer {
  formats: Record<string, ExportFormat>;
  /** Files that are asked for by the end of their name, as `graph.json` is of every command. */
  named?: readonly ExportFormat[];
  figure: FigureName;
}

export type Output = { path: string } & (
  { format: ExportFormat | "report" } | { format: "svg" | "png"; figure: FigureChoice }
);

export interface Contents {
  report: object;
  /** The plan that files and maps are about, where it is not the reference plan. */
  plan?: Plan;
  lang?: string;
}

function formatsOf({ formats }: Offer): Record<string, Output["format"]> {
  return { ".json": "report", ...formats, ".svg": "svg", ".png": "png", ".mailman": "study" };
}

export function namedBy({ named = [] }: Offer): ExportFormat[] {
  return ["graph.json", ...named];
}

export function extensionsOf(offer: Offer): string[] {
  return Object.keys(formatsOf(offer));
}

/** Each picture takes the next of `figures`; with none given, the command's own. */
export function parseOutputs(offer: Offer, paths: string[], figures: string[]): Output[] {
  const choices = figures.map(parseFigure);
  let pictures = 0;
  const outputs = paths.map((path): Output => {
    const format =
      namedBy(offer).find((name) => path.toLowerCase().endsWith(name)) ??
      formatsOf(offer)[extname(path).toLowerCase()];
    if (!format) {
      throw new InputError(
        `${path || "A file with no name"} has no extension that this command writes.`,
        `End the name given for --out in one of ${listed(extensionsOf(offer))}.`,
      );
    }
    if (format !== "svg" && format !== "png") return { path, format };
    const figure = choices[Math.min(pictures++, choices.length - 1)] ?? { name: offer.figure };
    return { path, format, figure };
  });
  if (choices.length > pictures || (choices.length > 1 && choices.length < pictures)) {
    throw new InputError(
      "Each --figure needs a file of its own.",
      "Follow each with --out FILE.svg or --out FILE.png.",
    );
  }
  return outputs;
}

/** Refuses places that cannot or must not be written. */
export async function checkPlaces(outputs: Output[], flags: object): Promise<void> {
  await checkInputsKept(outputs, flags);
  for (const { path, format } of outputs) {
    await checkWritable(path);
    if (format === "png") await rasteriser();
  }
}

/** Refuses what the loaded study will not be able to give, even after the run that is `coming`. */
export async function checkContents(outputs: Output[], study: Study, coming: RunKind | null): Promise<void> {
  for (const output of outputs) if ("figure" in output) checkFigure(output.figure, study, coming);
  await checkSuccessors(outputs, study);
}

async function contentOf(output: Output, study: Study, contents: Contents): Promise<Uint8Array | string> {
  const { report, plan, lang } = contents;
  if (output.format === "report") return `${JSON.stringify(report, null, 2)}\n`;
  if (!("figure" in output)) return study.export(output.format, { plan });
  // A run may have been stopped before it had anything to draw.
  checkFigure(output.figure, study, null);
  const { drawFigure } = await import("./figures.js");
  await loadTowns(study.snapshot!.dataset);
  study.select({ plan: plan ?? null });
  const { svg } = drawFigure(study, output.figure, { lang });
  return output.format === "svg" ? svg : (await rasteriser())(svg);
}

/** A run may have taken hours, so one file that fails does not stop the others. */
export async function writeOutputs(outputs: Output[], study: Study, contents: Contents): Promise<void> {
  const failures: unknown[] = [];
  for (const output of outputs) {
    try {
      await writeFiles([[output.path, await contentOf(output, study, contents)]]);
      process.stderr.write(`wrote ${printable(output.path)}\n`);
    } catch (error) {
      failures.push(error);
    }
  }
  if (failures.length > 0) throw failures[0];
}
