/** What the steps of one load share. */
import type { Recognised, Role } from "../../model.js";
import type { Settings } from "../../settings.js";
import type { Extras, Layer } from "../formats/layer.js";
import { findColumn } from "./columns.js";

export const OPTION_NAMES = [
  "id",
  "population",
  "tableId",
  "planId",
  "planDistrict",
  "longitude",
  "latitude",
  "projection",
  "encoding",
  "decimal",
  "regions",
  "votes",
] as const;

/** The settings that say how to read the files. */
export type ReadOptions = Partial<Pick<Settings, (typeof OPTION_NAMES)[number]>>;

export interface Context {
  options: ReadOptions;
  extras: Extras | undefined;
  warnings: string[];
}

/** A layer in a role, with the account of it that each step adds to. */
export interface Opened {
  layer: Layer;
  account: Recognised;
}

export function opened(role: Role, layer: Layer): Opened {
  const { name, format, rows } = layer;
  return {
    layer,
    account: { role, name, format, rows, usedRows: null, columns: [...layer.columns.keys()], used: {} },
  };
}

/** Records the columns that were taken, by the setting that would choose another. */
export function note({ account }: Opened, used: Record<string, string | null | undefined>): void {
  for (const [setting, column] of Object.entries(used)) if (column != null) account.used[setting] = column;
}

/** Only the settings that name a column which `layer` has. They were meant for another file otherwise. */
export function settingsFor(layer: Layer, settings: (keyof ReadOptions)[], context: Context): Context {
  const options = { ...context.options };
  for (const setting of settings) {
    const name = options[setting];
    if (name && findColumn(layer.columns.keys(), name) === undefined) options[setting] = null;
  }
  return { ...context, options };
}
