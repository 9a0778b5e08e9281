import { CORE_TASKS } from "./tasks.js";
import { openPack } from "./tasks/packs.js";
import { READING_TASKS } from "./tasks/reading.js";
import type { READER_TASK_NAMES } from "./tiers.js";

const ADDED = { ...READING_TASKS, openPack } satisfies Record<(typeof READER_TASK_NAMES)[number], unknown>;

/** The core tasks, and those that read a file. */
export const READER_TASKS = { ...CORE_TASKS, ...ADDED };
