import { cutsOnLines } from "../../fit/true-lines.js";

/** States and packs need the heavy readers, so these are among the full worker's tasks. */
export const STATE_TASKS = { cutsOnLines };
