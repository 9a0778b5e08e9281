import { number, setting, type Table } from "./kinds.js";

export interface ClockSettings {
  timeLimit: number | null;
}

// prettier-ignore
export const CLOCK_SETTINGS: Table<ClockSettings> = {
  timeLimit: setting("clock", number("SECONDS", "a number of seconds above 0", (x) => x > 0), null, "stop a run after this long, and report what there is; no limit"),
};
