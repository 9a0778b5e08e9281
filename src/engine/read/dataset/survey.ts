/** What can be said of files, whether or not they make a study. */
import { isInputError } from "../../errors.js";
import type { Recognised, Role } from "../../model.js";
import { isZip, zipPaths } from "../bytes/zip.js";
import { geometryKind, type Extras } from "../formats/layer.js";
import { columnsLike } from "../meaning/columns.js";
import { note, opened, type Context, type Opened } from "../meaning/context.js";
import { chooseCoordinates } from "../meaning/coordinate-columns.js";
import { namedDistricts, polygonLabels } from "../meaning/district-columns.js";
import { chooseId } from "../meaning/keys.js";
import { layersOf, openFile } from "../meaning/layers.js";
import { POPULATION } from "../meaning/names.js";
import { sniff } from "../meaning/sniff.js";
import { assemble } from "./dataset.js";
import { sourcesOf } from "./open.js";
import type { LoadRequest, ReadOptions, Source } from "./request.js";

/** An account of a file that may have no role, or be unreadable. */
export interface Surveyed extends Omit<Recognised, "role"> {
  role: Role | "saved" | "pack" | null;
  /** Why the file cannot be read, and the remedy. */
  error?: string;
}

export interface Survey {
  files: Surveyed[];
  warnings: string[];
}

export function unread(name: string, role: Surveyed["role"], format = "unknown"): Surveyed {
  return { role, name, format, rows: 0, usedRows: null, columns: [], used: {} };
}

/** The message of an error that the user can mend. Any other is thrown on. */
export function messageOf(error: unknown): string {
  if (!isInputError(error)) throw error;
  return error.message;
}

/** Adds the columns that a file suggests by itself, where the load did not come far enough to take them. */
function suggest(file: Opened, context: Context): void {
  const { layer, account } = file;
  const { role, used } = account;
  const hasShapes = !!geometryKind(layer);
  const id = () => chooseId(layer).key?.column;
  try {
    if (role === "units" || role === "table") {
      const key = role === "units" ? "id" : "tableId";
      const [population, rival] = context.options.population
        ? []
        : columnsLike(layer.columns.keys(), POPULATION);
      note(file, { [key]: used[key] ?? id(), population: used.population ?? (rival ? null : population) });
    } else if (role === "points") {
      const [longitude, latitude] = (!hasShapes && chooseCoordinates(layer, context.options)) || [];
      note(file, { longitude, latitude });
    } else if (role !== "links" && account.usedRows === null) {
      if (!hasShapes) note(file, { planId: used.planId ?? id() });
      note(file, {
        planDistrict:
          namedDistricts(layer, context, !hasShapes) ?? (hasShapes ? polygonLabels(layer, context) : null),
      });
    }
  } catch (error) {
    // Where the choice is open, no column is named.
    if (!isInputError(error)) throw error;
  }
}

/** One file by itself, in the role that it seems to have. It never rejects for bad input. */
export async function surveyFile(source: Source, options: ReadOptions, extras?: Extras): Promise<Surveyed> {
  const context: Context = { options, extras, warnings: [] };
  try {
    const paths = isZip(source.bytes) ? zipPaths(source) : [];
    if (paths.includes("study.json")) return unread(source.name, "saved", "saved study");
    if (paths.includes("pack.json")) return unread(source.name, "pack", "pack");
    const best = sniff(await layersOf(source, context));
    if (!best) return unread(source.name, null);
    const file = opened(best.role ?? "table", best.layer);
    suggest(file, context);
    return { ...file.account, name: source.name, role: best.role };
  } catch (error) {
    return { ...unread(source.name, null), error: messageOf(error) };
  }
}

/** The files of a request that makes no study, each as far as it can be read. */
export async function surveyRequest(request: LoadRequest, extras?: Extras): Promise<Survey> {
  const context: Context = { options: request.options, extras, warnings: [] };
  const files: Opened[] = [];
  const accounts: Surveyed[] = [];
  for (const { role, source } of sourcesOf(request)) {
    try {
      files.push(await openFile(source, role, context));
      accounts.push(files.at(-1)!.account);
    } catch (error) {
      accounts.push({ ...unread(source.name, role), error: messageOf(error) });
    }
  }
  try {
    const hasUnits = request.units ?? request.state;
    if (hasUnits && files.length === accounts.length) assemble(request, files, context);
  } catch (error) {
    // The caller has this error already.
    if (!isInputError(error)) throw error;
  }
  for (const file of files) suggest(file, { ...context, warnings: [] });
  return { files: accounts, warnings: context.warnings };
}
