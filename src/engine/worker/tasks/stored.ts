import { unpackStudy } from "../../saved/unpack.js";

/** Among the core tasks, so that a baked page needs no second worker. */
export const STORED_TASKS = { unpackStudy };
