import type { Level } from "../model.js";
import { choice, input, text, setting, type Input, type Table } from "./kinds.js";

export interface StateSettings {
  state: string | null;
  level: Level | null;
  source: string | null;
  cache: string | null;
  pack: Input | null;
}

// prettier-ignore
export const STATE_SETTINGS: Table<StateSettings> = {
  state: setting("dataset", text("XX"), null, "a state's public data, by its code or name; IA when no file is given"),
  level: setting("dataset", choice("county", "tract", "block-group"), null, "the units of a state; bundled counties where they serve, else tracts"),
  source: setting("dataset", text("DIR|URL"), null, "a mirror of the Census Bureau's files; the Bureau itself"),
  cache: setting("dataset", text("DIR"), null, "where downloads are kept; the platform's cache folder"),
  pack: setting("dataset", input(), null, "a state's units, people, plan and points in one file, in place of a state"),
};
