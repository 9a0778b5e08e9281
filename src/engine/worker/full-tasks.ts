import { CORE_TASKS } from "./tasks.js";

/** The core tasks, and those whose code is too large to send to every reader. */
export const FULL_TASKS = { ...CORE_TASKS };
