/**
 * The work that runs off the main thread. Every task is a function of its input alone and workers keep
 * nothing, so any worker can take any task, and can be ended between two.
 */

import { exampleDataset } from "../bundled/example.js";
import { NETWORK_TASKS } from "./tasks/network.js";
import { SAMPLING_TASKS } from "./tasks/sampling.js";
import { STORED_TASKS } from "./tasks/stored.js";

export const CORE_TASKS = { exampleDataset, ...NETWORK_TASKS, ...SAMPLING_TASKS, ...STORED_TASKS };
