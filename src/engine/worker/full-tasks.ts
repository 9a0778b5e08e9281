import { packStudy } from "../saved/pack.js";
import { writeMap, writeSamples, writeSensitivity } from "../write/files.js";
import { writeFindings } from "../write/findings.js";
import { toLayer } from "../write/geojson.js";
import { CORE_TASKS } from "./tasks.js";
import { STATE_TASKS } from "./tasks/states.js";

/** The core tasks, and those whose code is too large to send to every reader. */
export const FULL_TASKS = {
  ...CORE_TASKS,
  ...STATE_TASKS,
  packStudy,
  toLayer,
  writeFindings,
  writeMap,
  writeSamples,
  writeSensitivity,
};
