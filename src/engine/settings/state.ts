import { text, setting, type Table } from "./kinds.js";

export interface StateSettings {
  state: string | null;
}

// prettier-ignore
export const STATE_SETTINGS: Table<StateSettings> = {
  state: setting("dataset", text("XX"), null, "bundled counties and stand-in points of a state; IA when no file is given"),
};
