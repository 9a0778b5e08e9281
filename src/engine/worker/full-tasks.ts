import { packStudy } from "../saved/pack.js";
import { writeMap, writeSamples, writeSensitivity } from "../write/files.js";
import { writeFindings } from "../write/findings.js";
import { toLayer } from "../write/geojson.js";
import { READER_TASKS } from "./reader-tasks.js";
import { STATE_TASKS } from "./tasks/states.js";

/** Every task, with those whose code is too large to send to all who read a file. */
export const FULL_TASKS = {
  ...READER_TASKS,
  ...STATE_TASKS,
  packStudy,
  toLayer,
  writeFindings,
  writeMap,
  writeSamples,
  writeSensitivity,
};
